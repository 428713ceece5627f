'use client';

import { type ReactNode, useEffect, useRef, useState } from 'react';
import { Plan } from './plan';
import { useChat } from './use-chat';
import { useDraft } from './use-draft';

const SUGGESTIONS = ['Plan a weekend in Lisbon', 'Count to 1,000', 'Get cut off'];

export function Chat(): ReactNode {
  const { turns, ask, stop, clear } = useChat();
  const draft = useDraft(ask);
  const [unstoppedId, setUnstoppedId] = useState<string>();
  const transcript = useRef<HTMLDivElement>(null);
  const lastId = turns.at(-1)?.id;
  const isAnswering = turns.some(({ status }) => status === 'answering');
  const isBusy = isAnswering || draft.isSending;

  useEffect(() => {
    if (!lastId) return;
    // The box is laid out in reverse, so 0 is its end.
    transcript.current?.scrollTo({ top: 0 });
    transcript.current?.scrollIntoView({ block: 'nearest' });
  }, [lastId]);

  return (
    <section className="card chat" aria-label="Chat">
      <header>
        <h2>Chat</h2>
        <code>ResumableStreams · followEvents · PartialJsonParser</code>
      </header>
      <div className="transcript" ref={transcript}>
        <div role="log" aria-label="Conversation">
          {turns.length === 0 && <p className="empty">Ask something, or try a suggestion below.</p>}
          {turns.map(({ id, question, text, calls, status, failure }) => (
            // A screen reader waits while this is busy, and does not read out each word as it comes.
            <article key={id} data-status={status} aria-busy={status === 'answering'}>
              <p className="question">{question}</p>
              <p className="answer">{text}</p>
              {calls.map((call) => (
                <Plan key={call.index} call={call} />
              ))}
              {status === 'stopped' && <p className="hint">You stopped this answer.</p>}
              {status === 'failed' && <p role="alert">{failure}</p>}
            </article>
          ))}
        </div>
      </div>
      {draft.failure && <p role="alert">{draft.failure}</p>}
      {isAnswering && unstoppedId === lastId && <p role="alert">The answer could not be stopped. Try again.</p>}
      <div className="suggestions">
        {SUGGESTIONS.map((suggestion) => (
          <button key={suggestion} type="button" disabled={isBusy} onClick={() => draft.submit(suggestion)}>
            {suggestion}
          </button>
        ))}
        <button type="button" disabled={isBusy || turns.length === 0} onClick={clear}>
          New chat
        </button>
      </div>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          draft.submit();
        }}
      >
        <input
          aria-label="Question"
          placeholder="Ask the model"
          required
          value={draft.text}
          onChange={(event) => draft.setText(event.target.value)}
        />
        {/* Stop does not take Send's place, where the second half of a double click would land on it. */}
        {isAnswering && (
          <button type="button" className="stop" onClick={() => stop().catch(() => setUnstoppedId(lastId))}>
            Stop
          </button>
        )}
        <button type="submit" className="primary" disabled={isBusy}>
          Send
        </button>
      </form>
    </section>
  );
}
