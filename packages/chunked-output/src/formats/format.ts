import type { LazyBytes, TextOrBytes } from '../bytes.js';

/** The part of a format that is the same for every output with the same options, so that a broadcast does it once. */
export interface Encoding<T> {
  readonly name: string;
  /** Stands for the options that affect `encode`. Formats with the same name and key encode a chunk the same way. */
  readonly encodingKey: string;
  /** Throws a `TypeError` for a chunk that the format cannot carry. */
  encode(chunk: T): TextOrBytes;
}

/**
 * How one output turns chunks into a body.
 *
 * A chunk takes two steps. After `encode`, `frame` adds what depends on this output, such as its boundary or what it
 * has sent before.
 */
export interface Format<T> extends Encoding<T> {
  readonly contentType: string;
  readonly fixedHead?: FixedHead | undefined;
  /** Sent before the first chunk. */
  readonly opening?: string | undefined;
  readonly keepAlive?: KeepAliveRule | undefined;
  readonly streams?: ChunkStreams<T> | undefined;
  /** Makes a Content-Type that came from elsewhere true of this body, for example by changing its charset. */
  correctType(contentType: string): string;
  /** May throw as `encode` does. */
  frame?(encoded: TextOrBytes, chunk: T): readonly TextOrBytes[];
  /** Sent last, and only if all went well: the end marker, and the format's closing delimiter. */
  closing(): TextOrBytes | LazyBytes;
}

/** For a format whose chunks may hold streams. */
export interface ChunkStreams<T> {
  /** Takes ownership of the streams of chunks that will be written later. */
  hold(chunks: Iterable<T>): void;
  /** In place of `encode` and `frame`, and throws as they do. It gives `undefined` for a chunk that has no stream. */
  open(chunk: T): readonly (TextOrBytes | LazyBytes)[] | undefined;
  /** Stops the stream of a chunk that will not be sent, and all that are held. */
  release(chunk: T, reason: unknown): void;
  releaseHeld(reason: unknown): void;
}

export interface KeepAliveRule {
  /** Text that clients ignore. It also starts a body that has nothing else to send. */
  readonly text: string;
  /** The silence after which it is sent. With 0, it only starts the body. */
  readonly intervalMs: number;
}

/** For a response that is sent in place of a stream. The application cannot change these, and no cache may store it. */
interface FixedHead {
  readonly status: number;
  /** It is `undefined` if there is no body. */
  readonly contentType: string | undefined;
}
