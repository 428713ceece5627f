/**
 * Finds the chunks of one format.
 *
 * `next` looks at the buffer, and gives the span of the next chunk, or `undefined` if it needs more bytes, or throws.
 * A scanner does no I/O and keeps its own state. It consumes the bytes that belong to no chunk, such as comments. The
 * bytes of a span are consumed by the caller, before it calls `next` again. Bytes that are still in the buffer when the
 * source ends make the input `TRUNCATED`.
 */
export interface Scanner {
  next(): Span | undefined;
  /** The fast path: the next chunks, all at once. It is called only right after a span was consumed. */
  decodeGroup?(options: GroupOptions): ChunkGroup | undefined;
  /** Called when the end marker has come. It throws if the stream had reported a failure before the marker. */
  onEndMarker?(): void;
  /**
   * Called when the scanner will not be used again, because the parser was replaced or the input closed. `reason` is
   * the error, if the input failed.
   */
  close?(reason: unknown): void;
  /** Between two chunks it has no state but `StreamState`, so a new scanner can start at a checkpoint's place. */
  readonly canStartMidBody?: boolean;
  /** The number of the line after the last chunk, from 1, or 0 if that is not known. */
  nextLine?(): number;
  /** What may still arrive of the last chunk's delimiter, for a scanner that would drop that itself. */
  pendingDelimiter?(): DelimiterSuffixes | undefined;
}

/**
 * Bytes that may still arrive as the rest of a delimiter that was already consumed, longest first: the LF after a CR,
 * for example. A chunk does not wait for them. The framer drops them when they come, even if the parser has changed.
 */
export type DelimiterSuffixes = readonly ArrayLike<number>[];

/** How a group must decode its chunks. A group is made only from UTF-8, and only if the caller gave no `readers`. */
export interface GroupOptions {
  /** Each chunk is parsed as JSON. Otherwise it is a string. */
  readonly isJson: boolean;
  /** The caller chose the chunk type, so it also holds for a chunk that has a type of its own. */
  readonly isTypeGiven: boolean;
  /** A group stops before a chunk with this text. */
  readonly endMarker: string | undefined;
}

/**
 * The next chunks in the buffer, decoded in one loop. They are exactly what the spans of `Scanner.next` would give,
 * before any schema. A group stops before the first chunk that needs more care, such as one that is malformed.
 *
 * Making a group changes neither the buffer nor the scanner.
 */
export interface ChunkGroup {
  readonly chunks: readonly unknown[];
  /** Each chunk is an `Envelope`, so the schema checks its `data`. */
  readonly hasEnvelopes?: boolean;
  /** Gives a chunk's own schema, as `Span.metadata` does. */
  readonly schemaOf?: ((chunk: unknown) => object | undefined) | undefined;
  /**
   * Moves the buffer and the scanner past the last of the chunks. They may have moved past some of the first already,
   * through `Scanner.next`, so this must go to a fixed place and not advance by a fixed amount.
   */
  commit(): void;
}

/** An event, a part or a frame: an object that carries a chunk's value. */
export interface Envelope {
  data: unknown;
}

/** What is wrong with a chunk, or may be. Few chunks have any, so these are kept out of the span itself. */
export interface Diagnostics {
  /** The source ended at this chunk. If it is `maybe` truncated, it counts as whole when its value can be decoded. */
  readonly truncated?: 'maybe' | 'surely' | undefined;
  /** Why the chunk is `MALFORMED`. Its end is known, so `onInvalid` can skip it. */
  readonly malformedReason?: string | undefined;
  /** Why the chunk is `INVALID`, which `onInvalid` can skip too. */
  readonly invalidReason?: string | undefined;
  /** The span is passed over, unless it is the end marker or is surely truncated. */
  readonly isIgnored?: boolean | undefined;
  /** Advice to add to the message, if the chunk turns out to be an error. */
  readonly hint?: string | undefined;
}

/** Where a chunk is in the buffer, and what its scanner already knows about it. */
export class Span {
  declare start: number;
  declare end: number;
  /** The position after the chunk's delimiter, where the search for the next chunk begins. */
  declare next: number;
  /** The bytes from `start` to `end` as text, if they are valid UTF-8 and the scanner had to decode them anyway. */
  text: string | undefined;
  /** What to decode in place of those bytes: an event's data without its field names, or a part's base64 undone. */
  content: string | Uint8Array | undefined;
  /** The finished value, if the scanner has made it and nothing is left to decode. */
  value: unknown;
  /** The event, part or frame to deliver. The decoded value becomes its `data`. */
  envelope: Envelope | undefined;
  /** The chunk's own media type and headers, if it has any: a `ChunkMetadata`, which only `values/` looks at. */
  metadata: object | undefined;
  diagnostics: Diagnostics | undefined;
  /**
   * Set if the span is not a chunk. It is decoded like one, but without the schema, and its value is passed to this
   * function. A promise that the function returns is awaited, and what it throws fails the read.
   */
  declare receiver: ((value: unknown) => unknown) | undefined;
  /** Set if the chunk's delimiter may go on in bytes that have not arrived yet. */
  declare delimiterSuffixes: DelimiterSuffixes | undefined;

  constructor(start: number, end: number, next: number) {
    this.start = start;
    this.end = end;
    this.next = next;
  }
}
