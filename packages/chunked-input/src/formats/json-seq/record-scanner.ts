import { LF } from '../../core/ascii.js';
import { JsonValueSearch, opensValue } from '../../core/json-value-search.js';
import type { Pending } from '../../core/pending.js';
import type { Scanner, Span } from '../../core/span.js';

const RS = 0x1e;

/** Each record of RFC 7464 is a chunk. */
export function scanRecords(pending: Pending): Scanner {
  const search = new JsonValueSearch();
  /** The offset after the RS that opened the record in the making, or -1 if none did. */
  let openedAt = -1;
  let valueEnd = -1;
  let searched = 0;

  const next = (): Span | undefined => {
    while (pending.skipWhitespace() === RS) {
      pending.skip(1);
      openedAt = pending.offset;
    }
    if (pending.length === 0) {
      if (pending.ended && openedAt === pending.offset)
        throw pending.error('TRUNCATED', 'The stream ended after an RS');
      return undefined;
    }

    if (openedAt >= 0 && valueEnd < 0) {
      const separator = pending.indexOf(RS, searched);
      searched = separator < 0 ? pending.length : separator;
      valueEnd = search.findEnd(pending, searched);
      if (valueEnd >= 0) searched = valueEnd;
    }
    // Only after the value does an LF end the record.
    while (searched < pending.length && pending.at(searched) !== LF && pending.at(searched) !== RS) searched++;
    pending.limit(searched);
    const isAtEnd = searched === pending.length;
    if (isAtEnd && !pending.ended) return undefined;

    const hasLineFeed = pending.at(searched) === LF;
    const span = pending.chunk(0, searched, hasLineFeed ? searched + 1 : searched);
    // Section 2.4: a number or literal with no white space after it may be the start of another.
    const isCut = valueEnd < 0 || (valueEnd === searched && !hasLineFeed && !opensValue(pending.at(0)));
    if (openedAt < 0)
      span.remarks = { flaw: 'A record does not start with RS (0x1E)', hint: 'for lines of JSON, use readNdjson' };
    else if (isCut && isAtEnd) span.remarks = { cut: 'surely' };
    else if (isCut) span.remarks = { flaw: 'A record is cut short by the next' };
    search.reset();
    openedAt = valueEnd = -1;
    searched = 0;
    return span;
  };
  return { next };
}
