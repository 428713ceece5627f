// After `setEncoding`, a Node stream gives strings, which the reader encodes as UTF-8. Text survives that, and other
// bytes do not. These functions find the first byte that did not.
import { FIRST_NON_ASCII } from '../../../core/ascii.js';
import type { ChunkedInputError } from '../../../core/error.js';
import type { ReadBuffer } from '../../../core/read-buffer.js';
import type { Head } from '../../../http/head.js';
import { nodeStreamOf } from './used-source.js';

/** The encodings under which a lost byte leaves a trace. */
export type SourceEncoding = 'utf8' | 'latin1';

/** U+FFFD, which Node's UTF-8 decoder puts in place of bytes that are not valid. */
const REPLACEMENT_BYTES = [0xef, 0xbf, 0xbd] as const;

/** The encoding that was set on the source, if any. It throws for one that would lose bytes without a trace. */
export function encodingSetOn(head: Head, buffer: ReadBuffer): SourceEncoding | undefined {
  const stream = nodeStreamOf(head);
  const encoding = stream?.readableEncoding;
  if (!encoding) return undefined;
  if (encoding === 'utf8' || encoding === 'latin1') return encoding;
  // 'ascii' drops each byte's top bit. 'latin1' gives the same text for ASCII, and shows when a byte was not.
  if (encoding === 'ascii' && !stream.readableLength && !stream.readableDidRead && stream.setEncoding) {
    stream.setEncoding('latin1');
    return 'latin1';
  }
  throw lostBytesError(buffer, 0);
}

/**
 * The position of the first byte from `start` on that is not as it was sent, or `end` if there is none before that.
 * It also stops at a character that is not yet whole in the buffer; `isLostAt` tells the two apart.
 */
export function endOfIntactBytes(buffer: ReadBuffer, encoding: SourceEncoding, start: number, end: number): number {
  let at = start;
  while (at < end && (buffer.at(at) < FIRST_NON_ASCII || isLostAt(buffer, encoding, at) === false)) at++;
  return at;
}

/** For a byte beyond ASCII. It gives `undefined` if the answer depends on bytes that are not yet in the buffer. */
export function isLostAt(buffer: ReadBuffer, encoding: SourceEncoding, position: number): boolean | undefined {
  return encoding === 'latin1' || buffer.matches(REPLACEMENT_BYTES, position);
}

/** Throws if any byte from `start` to `end` is not as it was sent. */
export function checkNoBytesLost(buffer: ReadBuffer, encoding: SourceEncoding, start: number, end: number): void {
  const position = endOfIntactBytes(buffer, encoding, start, end);
  if (position < end) throw lostBytesError(buffer, position);
}

export function lostBytesError(buffer: ReadBuffer, position: number): ChunkedInputError {
  const reason = 'Bytes were lost, because setEncoding was called on the stream; remove that call';
  return buffer.error('SOURCE', reason, position, position);
}
