/** What we use of node:http2's streams. */
interface Http2Stream {
  push(...piece: unknown[]): boolean;
  readonly closed: boolean;
  readonly destroyed: boolean;
  readonly aborted: boolean;
  readonly readableAborted: boolean;
  readonly rstCode: number;
  /** Only a server's stream has it. */
  readonly respond?: unknown;
  readonly _readableState?: { readonly ended: boolean };
}

export function isHttp2Stream(value: object | undefined): value is Http2Stream {
  return (value as Http2Stream | undefined)?.rstCode !== undefined;
}

/**
 * Gives a test of whether the peer has sent END_STREAM. Node has no field or event for that: a reset stream may end
 * with no error, and a whole one be destroyed before it is read. But only END_STREAM pushes the end into a stream
 * that is still open.
 */
export function watchEnding(stream: Http2Stream): () => boolean | undefined {
  // If the end has come already, the way in which the stream closed is all that is left to go by. A client is
  // `aborted` also by a server that answers in full before the request has ended: RFC 9113, 8.1.
  const wasCut = stream.rstCode || stream.readableAborted || (stream.respond && stream.aborted);
  let isWhole = stream._readableState?.ended ? !wasCut : undefined;
  const { push } = stream;
  stream.push = (...piece) => {
    // Bun marks a stream as closed only afterwards.
    if (piece[0] === null) isWhole ??= !(stream.closed || stream.destroyed || stream.rstCode);
    return push.apply(stream, piece);
  };
  return () => isWhole;
}
