import { cached } from './cache.js';
import { comparableParameters, includesEssence, includesParameters, partsAgree } from './compare.js';
import { checkString, wrongType } from './errors.js';
import { hashText } from './hash.js';
import { type HeaderValue, splitHeader } from './header.js';
import { type AnyMediaType, isMediaType } from './is-media-type.js';
import { findValue, type ParameterList } from './parameter-list.js';
import { ParameterMap } from './parameter-map.js';
import { Parts, parseParameters, parseParts } from './parse.js';
import { lowerCaseToken, type ParametersInit, validateParts } from './validate.js';

/** The options of `MediaType.parse` and `MediaType.tryParse`. */
export interface ParseOptions {
  /**
   * Refuse a repeated parameter, and anything that RFC 9110 does not allow. By default such a parameter is repaired or
   * dropped.
   */
  readonly strict?: boolean | undefined;
}

/** Fetch's "get, decode, and split": a quote may open anywhere, and one that is never closed runs to the end. */
const CONTENT_TYPE_ITEM = /(?:"(?:[^"\\]|\\.?)*"?|[^",])+/gs;

/** Lenient parsing with a cache. The class sets it in a static block, because its constants need it at once. */
let read: (text: string) => MediaType | undefined;

/**
 * An immutable media type, such as `text/html;charset=utf-8`, or a range of them, such as `text/*`.
 *
 * @example
 * ```ts
 * import { MediaType } from '@x/media-type';
 *
 * const type = MediaType.parse('Application/LD+JSON; Charset=UTF-8; profile="a b"');
 * console.log(type.essence, type.charset); // application/ld+json UTF-8
 * console.log(type.parameters.get('profile')); // a b
 * console.log(MediaType.parse('application/*+json').includes(type)); // true
 * ```
 */
export class MediaType {
  static {
    read = cached((text) => {
      const parts = parseParts(text);
      // The constructor's public signature leaves this form out.
      return parts && new MediaType(parts as never);
    });
  }

  /**
   * Tells the maps of `@x/hashmap-core` that this class and its other copies are one class.
   * @internal
   */
  static readonly '@x/class' = 'MediaType';

  /** The range that includes every media type. */
  static readonly WILDCARD: MediaType = MediaType.parse('*/*');
  /** `application/atom+xml` */
  static readonly APPLICATION_ATOM_XML: MediaType = MediaType.parse('application/atom+xml');
  /** `application/x-www-form-urlencoded` */
  static readonly APPLICATION_FORM_URLENCODED: MediaType = MediaType.parse('application/x-www-form-urlencoded');
  /** `application/json` */
  static readonly APPLICATION_JSON: MediaType = MediaType.parse('application/json');
  /** `application/json-patch+json` */
  static readonly APPLICATION_JSON_PATCH_JSON: MediaType = MediaType.parse('application/json-patch+json');
  /** `application/octet-stream` */
  static readonly APPLICATION_OCTET_STREAM: MediaType = MediaType.parse('application/octet-stream');
  /** `application/svg+xml` */
  static readonly APPLICATION_SVG_XML: MediaType = MediaType.parse('application/svg+xml');
  /** `application/xhtml+xml` */
  static readonly APPLICATION_XHTML_XML: MediaType = MediaType.parse('application/xhtml+xml');
  /** `application/xml` */
  static readonly APPLICATION_XML: MediaType = MediaType.parse('application/xml');
  /** `multipart/form-data` */
  static readonly MULTIPART_FORM_DATA: MediaType = MediaType.parse('multipart/form-data');
  /** `text/event-stream` */
  static readonly SERVER_SENT_EVENTS: MediaType = MediaType.parse('text/event-stream');
  /** `text/html` */
  static readonly TEXT_HTML: MediaType = MediaType.parse('text/html');
  /** `text/plain` */
  static readonly TEXT_PLAIN: MediaType = MediaType.parse('text/plain');
  /** `text/xml` */
  static readonly TEXT_XML: MediaType = MediaType.parse('text/xml');

  // Formats that are read as streams.
  /** `application/connect+json` */
  static readonly APPLICATION_CONNECT_JSON: MediaType = MediaType.parse('application/connect+json');
  /** `application/connect+proto` */
  static readonly APPLICATION_CONNECT_PROTO: MediaType = MediaType.parse('application/connect+proto');
  /** `application/vnd.docker.multiplexed-stream` */
  static readonly APPLICATION_DOCKER_MULTIPLEXED_STREAM: MediaType = MediaType.parse(
    'application/vnd.docker.multiplexed-stream',
  );
  /** `application/grpc-web` */
  static readonly APPLICATION_GRPC_WEB: MediaType = MediaType.parse('application/grpc-web');
  /** `application/json-seq` */
  static readonly APPLICATION_JSON_SEQ: MediaType = MediaType.parse('application/json-seq');
  /** `application/x-ndjson` */
  static readonly APPLICATION_NDJSON: MediaType = MediaType.parse('application/x-ndjson');
  /** `multipart/mixed` */
  static readonly MULTIPART_MIXED: MediaType = MediaType.parse('multipart/mixed');
  /** `multipart/x-mixed-replace` */
  static readonly MULTIPART_X_MIXED_REPLACE: MediaType = MediaType.parse('multipart/x-mixed-replace');

  /** Makes media types the keys of a `KeyComparatorHashMap`, by `equals` and `hashCode`. */
  static readonly comparator: {
    readonly equals: (a: MediaType, b: MediaType) => boolean;
    readonly hash: (key: MediaType) => number;
  } = Object.freeze({
    equals: (a: MediaType, b: MediaType): boolean => a.equals(b),
    hash: (key: MediaType): number => key.hashCode(),
  });

  /** `type/subtype` in lower case, without the parameters. */
  declare readonly essence: string;
  /** The `charset` parameter, in the case in which it was written. */
  declare readonly charset: string | undefined;
  /** With `essence`, this is the whole value. Consoles show both fields, and deep equality compares both. */
  declare private readonly parameterText: string;
  /** The same parameters, ready for look-up. Nobody can change a private field, so the list needs no freezing. */
  readonly #list: ParameterList;

  /**
   * The type and the subtype are `*` unless given. They and the parameter names are put in lower case.
   * @throws RangeError if one of those is no HTTP token, a name is repeated, or no header could carry a value.
   */
  constructor(type?: string, subtype?: string, parameters?: ParametersInit);
  constructor(type?: string | Parts, subtype?: string, parameters?: ParametersInit) {
    const parts = type instanceof Parts ? type : validateParts(type, subtype, parameters);
    this.essence = parts.essence;
    this.charset = findValue(parts.list, 'charset');
    this.parameterText = parts.list ? parts.list.text : '';
    this.#list = parts.list;
    Object.freeze(this);
  }

  /**
   * Parses as browsers do (the WHATWG MIME Sniffing Standard), or by RFC 9110 with `strict`.
   * @throws MediaTypeParseError if the text is no media type, or is over 65,536 characters long.
   */
  static parse(text: string, options?: ParseOptions): MediaType {
    checkString('A media type', text);
    const parsed = read(text);
    if (!parsed || options?.strict) parseParts(text, true, options?.strict);
    return parsed as MediaType;
  }

  /** Like `parse`, but gives `undefined` where that throws. */
  static tryParse(text: string | null | undefined, options?: ParseOptions): MediaType | undefined {
    if (typeof text !== 'string') return undefined;
    try {
      // `read` reports failure without making an error, which is costly.
      return options?.strict ? MediaType.parse(text, options) : read(text);
    } catch {
      return undefined;
    }
  }

  /**
   * The type that Fetch extracts from a `Content-Type` header that may be absent, repeated or broken: its last usable
   * value, with the charset of an earlier value of the same type if it has none. `undefined` if no value is usable.
   * @throws MediaTypeParseError if the header is over 65,536 characters long.
   */
  static fromHeader(header: HeaderValue): MediaType | undefined {
    let last: MediaType | undefined;
    let charset: string | undefined;
    for (const item of splitHeader(header, CONTENT_TYPE_ITEM)) {
      const next = read(item);
      if (!next || next.essence === '*/*') continue;
      if (next.essence !== last?.essence) charset = next.charset;
      last = next;
    }
    return charset === undefined || last?.charset !== undefined ? last : last?.withParameter('charset', charset);
  }

  /** `application` in `application/ld+json`. */
  get type(): string {
    return this.essence.slice(0, this.essence.indexOf('/'));
  }

  /** `ld+json` in `application/ld+json`. */
  get subtype(): string {
    return this.essence.slice(this.essence.indexOf('/') + 1);
  }

  /** What follows the last `+` of the subtype: `json` in `application/ld+json`. */
  get suffix(): string | undefined {
    return /\+([^+/]+)$/.exec(this.essence)?.[1];
  }

  /** A new view of the parameters, in their order. Names are in lower case, and are found in any case. */
  get parameters(): ReadonlyMap<string, string> {
    try {
      return new ParameterMap(this.parameterText, this.#list);
    } catch {
      // A `Proxy` or a deep copy has no private field. Testing `#list in this` would slow down every other caller.
      return new ParameterMap(this.parameterText, parseParameters(this.parameterText, 0));
    }
  }

  /** This type with the given charset. As in JAX-RS, an absent or empty charset changes nothing. */
  withCharset(charset: string | null | undefined): MediaType {
    return (charset ?? '') === '' ? this : this.withParameter('charset', charset as string);
  }

  /** This type with a parameter added at the end, or replaced where it stands. Checked as by the constructor. */
  withParameter(name: string, value: string): MediaType {
    const parameters = new Map(this.parameters).set(lowerCaseToken('A parameter name', name), value);
    return new MediaType(this.type, this.subtype, parameters);
  }

  /** This type and subtype, with no parameters. */
  withoutParameters(): MediaType {
    return this.parameterText ? MediaType.parse(this.essence) : this;
  }

  /** Whether the type, the part before the slash, is `*`. */
  isWildcardType(): boolean {
    return this.essence.startsWith('*/');
  }

  /** Whether the subtype is `*` alone; `*+json` is not. */
  isWildcardSubtype(): boolean {
    return this.essence.endsWith('/*');
  }

  /** Whether type and subtype each agree, or are `*` on either side. Symmetric; parameters are ignored. */
  isCompatible(other: AnyMediaType | string | null | undefined): boolean {
    const that = operand(other);
    return that !== undefined && partsAgree(this.type, that.type) && partsAgree(this.subtype, that.subtype);
  }

  /**
   * Whether `other` falls within this range, and has each of its parameters. `application/*+json` includes
   * `application/ld+json`. Nothing includes an absent value, or text that is no media type.
   */
  includes(other: AnyMediaType | string | null | undefined): boolean {
    const that = operand(other);
    return that !== undefined && includesEssence(this, that) && (!this.parameterText || includesParameters(this, that));
  }

  /** Whether `other` is the same media type, whatever the order of the parameters and the case of the charset. */
  equals(other: unknown): boolean {
    return (
      isMediaType(other) &&
      this.essence === other.essence &&
      // Equal text is the usual case. Another release of this class may lack the field, and is compared in full.
      (this.parameterText === (other as MediaType).parameterText ||
        (this.parameters.size === other.parameters.size && includesParameters(this, other)))
    );
  }

  /** A 32-bit integer, the same for equal values. It differs from one process to the next, so do not store it. */
  hashCode(): number {
    return hashText(
      this.parameterText ? [this.essence, ...comparableParameters(this).sort()].join('\n') : this.essence,
    );
  }

  /** The text for a header, with values quoted and escaped where they need it. */
  toString(): string {
    return this.parameterText ? `${this.essence};${this.parameterText}` : this.essence;
  }

  /** The same text as `toString`. `parse` turns it back into an equal value. */
  toJSON(): string {
    return this.toString();
  }
}

// The constants are shared by the whole program, so nobody may replace one.
Object.freeze(MediaType);

function operand(other: AnyMediaType | string | null | undefined): AnyMediaType | undefined {
  if (isMediaType(other)) return other;
  if (typeof (other ?? '') !== 'string') throw wrongType('The other type', 'a MediaType or a string', other);
  return MediaType.tryParse(other);
}
