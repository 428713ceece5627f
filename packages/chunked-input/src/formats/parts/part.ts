import type { MediaType } from '@x/media-type';
import { HeaderMap } from '@x/multivalued';
import type { PartHead } from './part-head.js';

export interface Part<Data = unknown> {
  readonly headers: HeaderMap;
  /** The part's Content-Type, which is `text/plain` if it gave none. */
  readonly mediaType: MediaType;
  /** The name of the form's field, as it was typed. */
  readonly name?: string | undefined;
  /** The file's name, without a directory. */
  readonly filename?: string | undefined;
  readonly data: Data;
}

/** Not a private field, which a proxy such as Vue's could not reach. */
const HOLDER = /* @__PURE__ */ Symbol();

type Unfinished = { -readonly [Key in keyof Part]?: Part[Key] } & { [HOLDER]?: () => HeaderMap };

/** The part's own property, so that a spread copies it. All parts share these functions, and so one shape. */
const LAZY_HEADERS: PropertyDescriptor = {
  enumerable: true,
  configurable: true,
  get(this: Unfinished) {
    return this[HOLDER]?.();
  },
  set(this: Unfinished, value: unknown) {
    Object.defineProperty(this, 'headers', { value, writable: true });
  },
};

/** A plain object, whose `data` is still to be filled in. */
export function createPart({ fields, mediaType, name, filename }: PartHead): Part {
  let headers: HeaderMap | undefined;
  const part: Unfinished = { mediaType, name, filename, data: undefined };
  Object.defineProperty(part, HOLDER, { value: () => (headers ??= new HeaderMap(fields)) });
  return Object.defineProperty(part, 'headers', LAZY_HEADERS) as Part;
}
