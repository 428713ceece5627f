import { useEffect, useState } from 'react';
import { send } from '@/lib/send';
import { type Answer, EMPTY_ANSWER, followAnswer } from './follow-answer';
import { useIsVisible } from './use-is-visible';

interface Turn extends Answer {
  readonly id: string;
  readonly question: string;
}

interface Chat {
  readonly turns: readonly Turn[];
  ask(question: string): Promise<void>;
  stop(): Promise<unknown>;
  clear(): void;
}

// The conversation is kept in localStorage, which a reload and other tabs also see. An answer is saved there when it
// has ended. Until then only its id is, and each tab follows it from the server.
const STORAGE_KEY = 'chat';
const KEPT_TURNS = 50;

const load = (): Turn[] => JSON.parse(localStorage.getItem(STORAGE_KEY) ?? '[]');

function save(turns: readonly Turn[]): readonly Turn[] {
  localStorage.setItem(STORAGE_KEY, JSON.stringify(turns));
  return turns;
}

export function useChat(): Chat {
  const [saved, setSaved] = useState<readonly Turn[]>([]);
  const [live, setLive] = useState<Answer & { id: string }>();
  const openId = saved.find(({ status }) => status === 'answering')?.id;
  const isVisible = useIsVisible();

  useEffect(() => {
    const reload = (): void => setSaved(load());
    reload();
    window.addEventListener('storage', reload);
    return () => window.removeEventListener('storage', reload);
  }, []);

  useEffect(() => {
    if (!openId || !isVisible) return;
    const controller = new AbortController();
    async function show(id: string): Promise<void> {
      for await (const answer of followAnswer(id, controller.signal)) {
        if (answer.status === 'answering') setLive({ ...answer, id });
        else setSaved(save(load().map((turn) => (turn.id === id ? { ...turn, ...answer } : turn))));
      }
    }
    show(openId);
    return () => controller.abort();
  }, [openId, isVisible]);

  async function ask(question: string): Promise<void> {
    const id = crypto.randomUUID();
    const earlier = saved
      .filter(({ status }) => status === 'done')
      .flatMap((turn) => [
        { role: 'user', content: turn.question },
        { role: 'assistant', content: turn.text || JSON.stringify(turn.calls) },
      ]);
    const body = JSON.stringify([...earlier, { role: 'user', content: question }]);
    await send(`/api/chat/${id}`, { method: 'PUT', body });
    setSaved(save([...load(), { ...EMPTY_ANSWER, id, question }].slice(-KEPT_TURNS)));
  }

  return {
    turns: saved.map((turn) => (turn.id === openId && turn.id === live?.id ? { ...turn, ...live } : turn)),
    ask,
    stop: () => send(`/api/chat/${openId}`, { method: 'DELETE' }),
    clear: () => setSaved(save([])),
  };
}
