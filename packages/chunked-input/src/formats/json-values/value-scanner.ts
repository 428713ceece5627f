import { JsonValueSearch, opensValue } from '../../core/json-value-search.js';
import type { Pending } from '../../core/pending.js';
import type { Scanner, Span } from '../../core/span.js';

/** Each top-level JSON value is a chunk. */
export function scanValues(pending: Pending): Scanner {
  const search = new JsonValueSearch();
  const next = (): Span | undefined => {
    if (pending.skipWhitespace() < 0) return undefined;
    const end = search.findEnd(pending);
    if (end >= 0) return pending.chunk(0, end);
    pending.limit(pending.length);
    if (!pending.ended) return undefined;

    search.reset();
    const first = pending.at(0);
    if (opensValue(first)) return pending.tail('surely');
    return pending.tail(/[-\dtfn]/.test(String.fromCharCode(first)) ? 'maybe' : undefined);
  };
  return { next };
}
