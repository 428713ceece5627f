import type { Piece } from '../bytes.js';

/**
 * How one output turns chunks into a body. A chunk takes two steps: `encode` does the work that a broadcast shares
 * between outputs, and `frame` adds what depends on this output, such as its boundary or what it sent before.
 */
export interface Format<T> {
  readonly name: string;
  readonly contentType: string;
  /** Formats of one name and one variant encode a chunk alike. */
  readonly variant: string;
  readonly opening?: string;
  /** What is sent after a silence. */
  readonly keepAlive?: KeepAlive | undefined;
  /** Throws a `TypeError` for a chunk that the format cannot carry. */
  encode(chunk: T): Piece;
  /** May throw as `encode` does. */
  frame?(encoded: Piece, chunk: T): readonly Piece[];
  /** What shows that the body is whole: the end marker, and the format's closing delimiter. */
  closing(): Piece;
}

export interface KeepAlive {
  readonly text: string;
  readonly afterMs: number;
}
