/** Whatever gives bytes or text piece by piece. */
export interface ByteSource {
  /** The next piece. Never called while an earlier call is unsettled. */
  read(): Promise<{ readonly done?: boolean | undefined; readonly value?: unknown }>;
  /** Lets the source go. It may be called at any time, and never fails. */
  cancel(): void;
}

export function ignore(): void {}

/** The bytes of a buffer or of any view, without a copy; `undefined` for anything else. */
export function toBytes(value: unknown): Uint8Array | undefined {
  if (value instanceof Uint8Array) return value;
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  // The tag, unlike `instanceof`, also knows a buffer from another realm.
  const tag = (value as ArrayBuffer | undefined)?.[Symbol.toStringTag];
  return tag?.endsWith('ArrayBuffer') ? new Uint8Array(value as ArrayBuffer) : undefined;
}

export function webStreamSource(stream: ReadableStream<unknown>): ByteSource {
  const reader = stream.getReader();
  return { read: () => reader.read(), cancel: () => void reader.cancel().catch(ignore) };
}

export function iteratorSource(iterator: AsyncIterator<unknown> | Iterator<unknown>): ByteSource {
  // A generator that is waiting answers `return` only after its next piece, so nobody waits for that.
  const finish = async (): Promise<unknown> => iterator.return?.();
  return { read: () => Promise.resolve(iterator.next()), cancel: () => void finish().catch(ignore) };
}
