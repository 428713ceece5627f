import { useState } from 'react';

interface Draft {
  readonly text: string;
  readonly isSending: boolean;
  /** Why the last attempt failed, or `''`. */
  readonly failure: string;
  setText(text: string): void;
  /** Sends the draft, or some other text in its place. */
  submit(other?: string): Promise<void>;
}

/** The text of a form's input. It is removed only once it has been sent, and what was typed meanwhile stays. */
export function useDraft(send: (text: string) => Promise<unknown>): Draft {
  const [text, setText] = useState('');
  const [isSending, setIsSending] = useState(false);
  const [failure, setFailure] = useState('');

  async function submit(other?: string): Promise<void> {
    setIsSending(true);
    setFailure('');
    try {
      await send(other ?? text);
      if (other === undefined) setText((now) => (now.startsWith(text) ? now.slice(text.length) : now));
    } catch (error) {
      setFailure((error as Error).message);
    }
    setIsSending(false);
  }

  return { text, isSending, failure, setText, submit };
}
