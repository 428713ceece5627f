import { assemble, type ChunkedInput } from '../chunked-input.js';
import type { Framing } from '../flow/decoder.js';
import type { ReadOptions } from '../options.js';
import { JsonValueSearch, opensValue } from '../parsers/json-value-search.js';
import type { Pending, Scanner } from '../parsers/pending.js';
import type { ChunkSource, Head } from '../sources/connection.js';
import { jsonFraming } from './json-framing.js';

/** Reads top-level JSON values that follow one another, however they are spaced. An array is one chunk. */
export function readJsonValues<T = unknown>(source: ChunkSource, options?: ReadOptions<T>): ChunkedInput<T> {
  return assemble(source, options, jsonValuesFraming).toInput();
}

export function jsonValuesFraming(head: Head): Framing {
  return jsonFraming(head, scanValues);
}

function scanValues(pending: Pending): Scanner {
  const search = new JsonValueSearch();
  return () => {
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
}
