'use client';

import { followEvents, type NamedEvent } from '@x/chunked-input';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { feedEvents } from '@/lib/feed-events';
import { send } from '@/lib/send';
import { formatSize } from '@/lib/uploads';
import { useDraft } from './use-draft';
import { useIsVisible } from './use-is-visible';

type Status = 'Connecting' | 'Live' | 'Reconnecting' | 'Failed';
type Item = NamedEvent<typeof feedEvents> & { readonly key: number };

const SHOWN_ITEMS = 50;

function useFeed(): { status: Status; items: readonly Item[] } {
  const [status, setStatus] = useState<Status>('Connecting');
  const [items, setItems] = useState<readonly Item[]>([]);
  const lastEventId = useRef<string>(undefined);
  const isVisible = useIsVisible();

  useEffect(() => {
    if (!isVisible) return;
    // `headers` has the Last-Event-ID from which the server resumes.
    const events = followEvents(({ headers, signal }) => fetch('/api/feed', { headers, signal }), {
      events: feedEvents,
      lastEventId: lastEventId.current,
      onOpen: () => setStatus('Live'),
      onRetry: () => setStatus('Reconnecting'),
    });
    async function show(): Promise<void> {
      for await (const event of events) {
        setItems((older) => [{ ...event, key: (older[0]?.key ?? 0) + 1 }, ...older].slice(0, SHOWN_ITEMS));
      }
    }
    show().catch(() => setStatus('Failed'));
    return () => {
      lastEventId.current = events.lastEventId;
      events.close();
      setStatus('Connecting');
    };
  }, [isVisible]);

  return { status, items };
}

function describe({ event, data }: Item): string {
  if (event === 'note') return data.text;
  return event === 'upload' ? `${data.name} (${formatSize(data.bytes)})` : data;
}

export function Feed(): ReactNode {
  const { status, items } = useFeed();
  const draft = useDraft((text) => send('/api/feed', { method: 'POST', body: JSON.stringify({ text }) }));
  const log = useRef<HTMLDivElement>(null);
  const newest = items[0];

  useEffect(() => {
    if (newest) log.current?.scrollTo({ top: 0 });
  }, [newest]);

  return (
    <section className="card feed" aria-label="Live feed">
      <header>
        <h2>Live feed</h2>
        <code>followEvents · Channels</code>
      </header>
      <div className="connection">
        <output data-status={status}>{status}</output>
        <button
          type="button"
          disabled={status !== 'Live'}
          onClick={() => fetch('/api/feed', { method: 'DELETE' }).catch(console.error)}
        >
          Drop the connection
        </button>
      </div>
      <div className="log" role="log" aria-label="Events" ref={log}>
        <ul className="rows">
          {items.map((item) => (
            <li key={item.key}>
              <span>{describe(item)}</span>
              <span className="hint">{item.event}</span>
            </li>
          ))}
        </ul>
        {items.length === 0 && <p className="empty">Notes and uploads from every open tab appear here.</p>}
      </div>
      {draft.failure && <p role="alert">{draft.failure}</p>}
      <form
        onSubmit={(event) => {
          event.preventDefault();
          draft.submit();
        }}
      >
        <input
          aria-label="Note"
          placeholder="Write a note"
          required
          maxLength={200}
          autoComplete="off"
          value={draft.text}
          onChange={(event) => draft.setText(event.target.value)}
        />
        <button type="submit" className="primary" disabled={draft.isSending || !draft.text}>
          Post
        </button>
      </form>
    </section>
  );
}
