import type { ReactNode } from 'react';
import type { ToolCall } from './follow-answer';

/** A partial value has not been checked against its schema yet, so a model may have put anything in it. */
const textOf = (value: unknown): string => (typeof value === 'string' ? value : '');
const listOf = <T,>(value: readonly T[] | undefined): readonly T[] => (Array.isArray(value) ? value : []);

/** A tool call's arguments, as far as they have arrived. */
export function Plan({ call: { name, plan } }: { call: ToolCall }): ReactNode {
  return (
    <figure className="plan">
      <figcaption>
        <code>{name}</code> <strong>{textOf(plan?.city)}</strong>
      </figcaption>
      <div className="days">
        {listOf(plan?.days).map((day, index) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: the list only grows at its end.
          <div key={index}>
            <h3>{textOf(day?.title)}</h3>
            <ol>
              {listOf(day?.stops).map((stop, index) => (
                // biome-ignore lint/suspicious/noArrayIndexKey: as above.
                <li key={index}>{textOf(stop)}</li>
              ))}
            </ol>
          </div>
        ))}
      </div>
    </figure>
  );
}
