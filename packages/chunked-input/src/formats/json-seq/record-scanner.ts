import { LF } from '../../core/ascii.js';
import { JsonValueSearch, opensValue } from '../../core/json-value-search.js';
import type { ReadBuffer } from '../../core/read-buffer.js';
import type { Scanner, Span } from '../../core/scanner.js';

/** The ASCII record separator, which starts each record. */
const RS = 0x1e;

/** Finds the records of a JSON text sequence (RFC 7464). Each record is a chunk. */
export function scanRecords(buffer: ReadBuffer): Scanner {
  const search = new JsonValueSearch();
  /** The offset after the RS that started the current record, or -1 if the record has no RS. */
  let openedAt = -1;
  /** The position at which the record's JSON value ends, or -1 if that has not been found. */
  let valueEnd = -1;
  /** The position up to which the record's end has been searched for. */
  let searched = 0;

  const next = (): Span | undefined => {
    while (buffer.skipWhitespace() === RS) {
      buffer.skip(1);
      openedAt = buffer.offset;
    }
    if (buffer.length === 0) {
      if (buffer.ended && openedAt === buffer.offset) throw buffer.error('TRUNCATED', 'The stream ended after an RS');
      return undefined;
    }

    if (openedAt >= 0 && valueEnd < 0) {
      const separator = buffer.indexOf(RS, searched);
      searched = separator < 0 ? buffer.length : separator;
      valueEnd = search.findEnd(buffer, searched);
      if (valueEnd >= 0) searched = valueEnd;
    }
    // An LF inside the value is only white space. The first LF or RS after the value ends the record.
    while (searched < buffer.length && buffer.at(searched) !== LF && buffer.at(searched) !== RS) searched++;
    buffer.checkSize(searched);
    const isAtEnd = searched === buffer.length;
    if (isAtEnd && !buffer.ended) return undefined;

    const hasLineFeed = buffer.at(searched) === LF;
    const span = buffer.chunk(0, searched, hasLineFeed ? searched + 1 : searched);
    // RFC 7464, section 2.4: a number or literal with no white space after it may have been truncated.
    const isTruncated = valueEnd < 0 || (valueEnd === searched && !hasLineFeed && !opensValue(buffer.at(0)));
    if (openedAt < 0)
      span.diagnostics = {
        malformedReason: 'A record does not start with RS (0x1E)',
        hint: 'for lines of JSON, use readNdjson',
      };
    else if (isTruncated && isAtEnd) span.diagnostics = { truncated: 'surely' };
    else if (isTruncated) span.diagnostics = { malformedReason: 'A record is cut short by the next' };
    search.reset();
    openedAt = valueEnd = -1;
    searched = 0;
    return span;
  };
  return { next, canStartMidBody: true };
}
