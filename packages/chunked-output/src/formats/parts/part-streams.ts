import { joinBytes, type LazyBytes, type TextOrBytes, toBytes } from '../../bytes.js';
import { type Chunks, openSource, type Source, stopSource } from '../../flow/source.js';
import type { ChunkStreams } from '../format.js';
import { asBytes, isBlob, refuseEndMarker } from '../payload.js';
import { BoundaryGuard } from './boundary-guard.js';
import type { OutgoingPart } from './part.js';

type StreamedData = Blob | Chunks<unknown>;

interface Framing {
  readonly boundary: string;
  readonly endMarker: string | undefined;
  /** The text before and after a part's data. It throws for a part that cannot be sent. */
  around(part: OutgoingPart): [before: TextOrBytes, after: TextOrBytes];
}

/** Owns the streams of one output's parts, from when it learns of each until that has ended or is stopped. */
export class PartStreams implements ChunkStreams<OutgoingPart> {
  readonly #framing: Framing;
  /** The streams of parts that have not been written yet. They are open, so that an early error is caught and kept. */
  readonly #held = new Map<StreamedData, Source<unknown>>();

  constructor(framing: Framing) {
    this.#framing = framing;
  }

  hold(parts: Iterable<OutgoingPart>): void {
    for (const part of parts) {
      try {
        const data = streamedDataOf(part);
        if (data && !isBlob(data) && !this.#held.has(data)) this.#held.set(data, openSource(data));
      } catch {
        // A stream that cannot be opened, such as a locked one, fails the output in its turn.
      }
    }
  }

  open(part: OutgoingPart): (TextOrBytes | LazyBytes)[] | undefined {
    const data = streamedDataOf(part);
    if (!data) return undefined;
    const [before, after] = this.#framing.around(part);
    return [before, this.#bytesOf(data), after];
  }

  release(part: OutgoingPart, reason: unknown): void {
    this.hold([part]);
    this.releaseHeld(reason);
  }

  releaseHeld(reason: unknown): void {
    for (const source of this.#held.values()) stopSource(source, reason);
    this.#held.clear();
  }

  #bytesOf(data: StreamedData): LazyBytes {
    const { boundary, endMarker } = this.#framing;
    // A `Blob` is opened only in its turn, so that a long list of files does not use up the file descriptors.
    let source = isBlob(data) ? undefined : (this.#held.get(data) ?? openSource(data));
    this.#held.delete(data);
    // A stream hands its bytes over. A generator may fill the same buffer again.
    const needsCopy = !isBlob(data) && !('getReader' in data || 'pipe' in data);
    const markerBytes = endMarker === undefined ? -1 : toBytes(endMarker).length;
    /** All the data so far, while it is short enough to be the end marker. */
    let whole: Uint8Array | undefined = new Uint8Array();
    let guard: BoundaryGuard | undefined;
    const encoder = new PieceEncoder(needsCopy);
    return {
      async next() {
        if (!guard) claimUnread(data);
        guard ??= new BoundaryGuard(boundary);
        source ??= openSource((data as Blob).stream());
        const step = await source.next();
        const piece = step.done ? encoder.flush() : encoder.encode(step.value);
        if (!piece) {
          if (whole) refuseEndMarker(whole, endMarker);
          return undefined;
        }
        guard.check(piece);
        whole = whole && whole.length + piece.length <= markerBytes ? joinBytes([whole, piece]) : undefined;
        return piece;
      },
      stop: (reason) => stopSource(source, reason),
    };
  }
}

/** The `Blob` or stream of a part that has one. A part from `streamParts` is itself the stream. */
function streamedDataOf(part: OutgoingPart): StreamedData | undefined {
  if (typeof part !== 'object' || part === null) return undefined;
  const data = part.data === undefined && 'headers' in part ? part : part.data;
  if (typeof data !== 'object' || data === null || 'toJSON' in data) return undefined;
  return isBlob(data) || 'getReader' in data || Symbol.asyncIterator in data ? (data as StreamedData) : undefined;
}

/** Generators that a part has used. One that is used again gives nothing, so a retried upload would send an empty file. */
const usedIterators = /* @__PURE__ */ new WeakSet<object>();

function claimUnread(data: StreamedData): void {
  if (usedIterators.has(data) || (data as { readableEnded?: boolean }).readableEnded) {
    throw new TypeError("A part's stream has already been read");
  }
  if ('next' in data) usedIterators.add(data);
}

/** Makes bytes of a stream's pieces. A character whose two halves come in two strings stays whole. */
class PieceEncoder {
  readonly #needsCopy: boolean;
  #firstHalf = '';

  constructor(needsCopy: boolean) {
    this.#needsCopy = needsCopy;
  }

  encode(piece: unknown): Uint8Array {
    if (typeof piece === 'string') {
      const text = this.#firstHalf + piece;
      this.#firstHalf = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : '';
      return toBytes(this.#firstHalf ? text.slice(0, -1) : text);
    }
    const bytes = asBytes(piece);
    if (!bytes) throw new TypeError(`A part's stream must give bytes or strings, not a value of type ${typeof piece}`);
    const held = this.flush();
    if (held) return joinBytes([held, bytes]);
    return this.#needsCopy ? bytes.slice() : bytes;
  }

  /** A first half that no second has followed. */
  flush(): Uint8Array | undefined {
    const held = this.#firstHalf;
    this.#firstHalf = '';
    return held ? toBytes(held) : undefined;
  }
}
