import type { MediaType } from '@x/media-type';
import { HeaderMap } from '@x/multivalued';
import type { PartHead } from '../content/part-head.js';

/** One part of a multipart body, as `readParts` delivers it. */
export interface Part<Data = unknown> {
  /** The part's own headers. */
  readonly headers: HeaderMap;
  /** The part's Content-Type, which is `text/plain` if it gave none. */
  readonly mediaType: MediaType;
  /** The name of the form's field, as it was typed. */
  readonly name?: string | undefined;
  /** The file's name, without a directory. */
  readonly filename?: string | undefined;
  /** The part's body: parsed if it is JSON, a string if it is other text, and otherwise bytes. */
  readonly data: Data;
}

/** The key of the function that makes a part's headers. A private field would be out of reach through Vue's proxies. */
const GET_HEADERS = /* @__PURE__ */ Symbol();

type WritablePart = { -readonly [Key in keyof Part]?: Part[Key] } & { [GET_HEADERS]?: () => HeaderMap };

/**
 * A `HeaderMap` is made only when `headers` is read, since few callers do. The accessor is the part's own property, so
 * that a spread copies it. All parts share the same two functions, which lets the engine give them one shape.
 */
const LAZY_HEADERS: PropertyDescriptor = {
  enumerable: true,
  configurable: true,
  get(this: WritablePart) {
    return this[GET_HEADERS]?.();
  },
  set(this: WritablePart, value: unknown) {
    Object.defineProperty(this, 'headers', { value, writable: true });
  },
};

/** Makes a part as a plain object. Without `data`, that is filled in later. */
export function createPart({ fields, mediaType, name, filename }: PartHead, data?: unknown): Part {
  let headers: HeaderMap | undefined;
  const part: WritablePart = { mediaType, name, filename, data };
  Object.defineProperty(part, GET_HEADERS, { value: () => (headers ??= new HeaderMap(fields)) });
  return Object.defineProperty(part, 'headers', LAZY_HEADERS) as Part;
}
