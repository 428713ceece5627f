import { toBytes, toText } from '../bytes.js';
import type { Member } from '../flow/member.js';
import type { Encoding } from '../formats/format.js';
import { toPayload } from '../formats/payload.js';

/** One chunk for many outputs. It is encoded once for each distinct format among them, which is usually one. */
export class Message<T> {
  readonly chunk: T;
  readonly #encodings: { readonly name: string; readonly encodingKey: string; readonly bytes: Uint8Array }[] = [];

  constructor(chunk: T) {
    this.chunk = chunk;
  }

  /** Throws a `TypeError` if the format cannot carry the chunk. */
  encodeFor(format: Encoding<T>): Uint8Array {
    const { name, encodingKey } = format;
    for (const known of this.#encodings) {
      if (known.name === name && known.encodingKey === encodingKey) return known.bytes;
    }
    const bytes = toBytes(format.encode(this.chunk));
    this.#encodings.push({ name, encodingKey, bytes });
    return bytes;
  }

  /** Whether the format can carry the chunk. The encoding is kept, so a delivery afterwards does not repeat it. */
  fits(format: Encoding<T>): boolean {
    try {
      this.encodeFor(format);
      return true;
    } catch {
      return false;
    }
  }

  /** Queues the chunk for an open output. If that output's format cannot carry it, only that output fails. */
  deliverTo(member: Member<T>): void {
    try {
      member.push(this.encodeFor(member.format), this.chunk);
    } catch (error) {
      member.fail(error);
    }
  }
}

/**
 * Copies an event's data, so that it can be sent later even if the caller changes the original.
 *
 * A string stays a string, because each output decides whether to send strings as JSON. Anything else becomes UTF-8
 * bytes, which every output sends unchanged. Throws a `TypeError` for data that an event cannot carry.
 */
export function snapshotData(data: unknown): string | Uint8Array {
  return typeof data === 'string' ? data : toBytes(toText(toPayload(data, false)));
}
