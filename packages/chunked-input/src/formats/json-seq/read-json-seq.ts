import type { ChunkSource } from '../../http/clients.js';
import type { Head } from '../../http/head.js';
import { type ChunkedInput, readAs } from '../../input/chunked-input.js';
import { type Framing, jsonFraming } from '../../input/format.js';
import type { ReadOptions } from '../../input/options.js';
import { scanRecords } from './record-scanner.js';

/** Reads a JSON text sequence (RFC 7464): each record starts with RS and ends with LF, and may span lines. */
export function readJsonSeq<T = unknown>(source: ChunkSource | null, options?: ReadOptions<T>): ChunkedInput<T> {
  return readAs(source, options, jsonSeqFraming);
}

export function jsonSeqFraming(head: Head): Framing {
  return jsonFraming(head, scanRecords);
}
