import type { ReadBuffer } from '../core/read-buffer.js';
import type { Scanner, Span } from '../core/scanner.js';
import { encodeUtf8, UTF_8 } from '../core/utf8.js';
import { type ChunkParser, parserOf } from './chunk-parser.js';

/** A chunk ends at the earliest of the boundaries. If several start at that place, the longest is consumed. */
export function boundaryParser(boundaries: readonly (string | Uint8Array)[]): ChunkParser {
  const patterns = boundaries.map(toPattern).sort((a, b) => b.length - a.length);
  if (patterns.length === 0) throw new RangeError('At least one boundary is needed');
  const textual = boundaries.every((boundary) => typeof boundary === 'string');
  const needsUtf8 = textual && patterns.some((pattern) => pattern.some((byte) => byte > 0x7f));
  return parserOf((buffer) => {
    if (!needsUtf8 || buffer.charset === UTF_8) return scanBoundaries(buffer, patterns);
    throw buffer.error('UNSUPPORTED', `In ${buffer.charset}, pass a boundary beyond ASCII as bytes`, 0, 0);
  }, textual);
}

function toPattern(boundary: string | Uint8Array): Uint8Array {
  const isText = typeof boundary === 'string';
  if (!isText && !ArrayBuffer.isView(boundary)) throw new TypeError('A boundary must be a string or a Uint8Array');
  if (boundary.length === 0) throw new RangeError('A boundary must not be empty');
  return isText ? encodeUtf8(boundary) : new Uint8Array(boundary);
}

function scanBoundaries(buffer: ReadBuffer, longestFirst: readonly Uint8Array[]): Scanner {
  // Each search remembers its place as an offset in the body, so a rare boundary is not searched for at every chunk.
  const searches = longestFirst.map((pattern) => ({ pattern, found: -1, resumeAt: 0 }));
  const next = (): Span | undefined => {
    for (;;) {
      const { offset, length } = buffer;
      let end = length;
      let size = 0;
      // The first position where the buffer ends in what may be the start of a boundary.
      let undecided = length;
      for (const search of searches) {
        const { pattern } = search;
        if (search.found < offset) {
          const at = buffer.indexOf(pattern, Math.max(search.resumeAt - offset, 0));
          if (at >= 0) search.found = offset + at;
          else {
            search.resumeAt = offset + length - pattern.length + 1;
            undecided = Math.min(undecided, buffer.partialMatch(pattern));
            continue;
          }
        }
        if (search.found - offset < end) {
          end = search.found - offset;
          size = pattern.length;
        }
      }
      if (size === 0 && buffer.ended) return length > 0 ? buffer.tail('maybe') : undefined;
      if (size === 0 || undecided < end || undecided === 0) {
        buffer.checkSize(undecided);
        return undefined;
      }
      if (end > 0) {
        const span = buffer.chunk(0, end, end + size);
        if (undecided === end) {
          span.delimiterSuffixes = longestFirst
            .filter((pattern) => buffer.matches(pattern, end) === undefined)
            .map((pattern) => pattern.subarray(size));
        }
        return span;
      }
      buffer.skip(size);
    }
  };
  return { next, canStartMidBody: true };
}
