import { indexOf, type TextOrBytes, toBytes } from '../bytes.js';
import { stringify } from './stringify.js';

export const TEXT_TYPE = 'text/plain;charset=utf-8';

const UNREAD_TAGS: readonly unknown[] = ['Promise', 'ReadableStream', 'AsyncGenerator', 'Generator', 'Response'];

export function isJsonType(mediaType: string | undefined): boolean {
  return /^[^;]*[/+]json\s*(;|$)/i.test(mediaType ?? '');
}

/** Bytes are sent unchanged. So is a string, unless `quotesStrings` is set. Anything else is sent as JSON. */
export function toPayload(data: unknown, quotesStrings: boolean): TextOrBytes {
  if (typeof data === 'string' && !quotesStrings) return data;
  return asBytes(data) ?? jsonOf(data);
}

/** A view of the data, if it is bytes of any kind. */
export function asBytes(data: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(data)) return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  const tag = tagOf(data);
  return tag === 'ArrayBuffer' || tag === 'SharedArrayBuffer' ? new Uint8Array(data as ArrayBufferLike) : undefined;
}

/** In workerd with an old compatibility date, a `Blob` has no tag. */
export function isBlob(data: unknown): data is Blob {
  return tagOf(data) === 'Blob' || tagOf(data) === 'File' || (typeof Blob === 'function' && data instanceof Blob);
}

/** Unlike `instanceof`, the tag also recognises a value from another realm, such as from outside Jest's sandbox. */
function tagOf(value: unknown): unknown {
  return (value as { [Symbol.toStringTag]?: unknown } | null | undefined)?.[Symbol.toStringTag];
}

/**
 * Whether the value is a promise, a `Blob` or a stream, whose content has still to be awaited or read. `JSON.stringify`
 * would lose that content: it gives `{}`, or a Node stream's internal state.
 */
function isUnread(value: unknown): boolean {
  if (typeof value !== 'object' || value === null || 'toJSON' in value) return false;
  // Most chunks are plain objects, and this spares them the slower tests.
  if (value.constructor === Object) return false;
  return '_readableState' in value || isBlob(value) || UNREAD_TAGS.includes(tagOf(value));
}

export function jsonOf(value: unknown): string {
  if (isUnread(value))
    throw new TypeError('A promise, Blob, Response, generator or stream has no JSON; await it or read it first');
  const json = stringify(value);
  if (json === undefined) throw new TypeError(`A value of type ${typeof value} has no JSON`);
  return json;
}

/** A reader would take such a chunk for the end, and miss all that follows. */
export function refuseEndMarker(payload: TextOrBytes, endMarker: string | undefined): void {
  if (endMarker === undefined) return;
  const marker = typeof payload === 'string' ? endMarker : toBytes(endMarker);
  if (payload.length === marker.length && (marker.length === 0 || indexOf(payload, marker) === 0)) {
    throw new TypeError(`A chunk must not be the end marker, ${JSON.stringify(endMarker)}; close() sends that`);
  }
}

export function refuseLineEnds(payload: TextOrBytes): void {
  if (indexOf(payload, '\n') >= 0 || indexOf(payload, '\r') >= 0) throw new TypeError('A line must hold no CR or LF');
}
