import { excerpt, MediaTypeParseError } from './errors.js';
import { checked, lowerCaseToken, QUOTABLE, TOKEN } from './grammar.js';
import { type HeaderValue, joinLines, splitValues } from './header.js';
import { parseParts } from './parse.js';

export class MediaType {
  static readonly WILDCARD: MediaType = MediaType.parse('*/*');
  static readonly APPLICATION_ATOM_XML: MediaType = MediaType.parse('application/atom+xml');
  static readonly APPLICATION_FORM_URLENCODED: MediaType = MediaType.parse('application/x-www-form-urlencoded');
  static readonly APPLICATION_JSON: MediaType = MediaType.parse('application/json');
  static readonly APPLICATION_JSON_PATCH_JSON: MediaType = MediaType.parse('application/json-patch+json');
  static readonly APPLICATION_OCTET_STREAM: MediaType = MediaType.parse('application/octet-stream');
  static readonly APPLICATION_SVG_XML: MediaType = MediaType.parse('application/svg+xml');
  static readonly APPLICATION_XHTML_XML: MediaType = MediaType.parse('application/xhtml+xml');
  static readonly APPLICATION_XML: MediaType = MediaType.parse('application/xml');
  static readonly MULTIPART_FORM_DATA: MediaType = MediaType.parse('multipart/form-data');
  static readonly SERVER_SENT_EVENTS: MediaType = MediaType.parse('text/event-stream');
  static readonly TEXT_HTML: MediaType = MediaType.parse('text/html');
  static readonly TEXT_PLAIN: MediaType = MediaType.parse('text/plain');
  static readonly TEXT_XML: MediaType = MediaType.parse('text/xml');
  static readonly APPLICATION_CONNECT_JSON: MediaType = MediaType.parse('application/connect+json');
  static readonly APPLICATION_CONNECT_PROTO: MediaType = MediaType.parse('application/connect+proto');
  static readonly APPLICATION_DOCKER_MULTIPLEXED_STREAM: MediaType = MediaType.parse(
    'application/vnd.docker.multiplexed-stream',
  );
  static readonly APPLICATION_GRPC_WEB: MediaType = MediaType.parse('application/grpc-web');
  static readonly APPLICATION_JSON_SEQ: MediaType = MediaType.parse('application/json-seq');
  static readonly APPLICATION_NDJSON: MediaType = MediaType.parse('application/x-ndjson');
  static readonly MULTIPART_BYTERANGES: MediaType = MediaType.parse('multipart/byteranges');
  static readonly MULTIPART_MIXED: MediaType = MediaType.parse('multipart/mixed');
  static readonly MULTIPART_RELATED: MediaType = MediaType.parse('multipart/related');
  static readonly MULTIPART_X_MIXED_REPLACE: MediaType = MediaType.parse('multipart/x-mixed-replace');

  readonly type: string;
  readonly subtype: string;
  readonly essence: string;
  readonly parameters: ReadonlyMap<string, string>;

  constructor(
    type: string = '*',
    subtype: string = '*',
    parameters: Iterable<readonly [string, string]> | Readonly<Record<string, string>> = [],
  ) {
    this.type = lowerCaseToken('A type', type);
    this.subtype = lowerCaseToken('A subtype', subtype);
    this.essence = `${this.type}/${this.subtype}`;
    const pairs = Symbol.iterator in parameters ? [...parameters] : Object.entries(parameters);
    this.parameters = new Map(
      pairs.map(([name, value]) => [
        lowerCaseToken('A parameter name', name),
        checked('A parameter value', value, QUOTABLE, 'Latin-1 text'),
      ]),
    );
    Object.freeze(this);
  }

  static parse(text: string): MediaType {
    const parsed = MediaType.tryParse(text);
    if (!parsed) throw new MediaTypeParseError(`Invalid media type ${excerpt(text)}`, 0);
    return parsed;
  }

  static tryParse(text: string): MediaType | undefined {
    const parts = parseParts(text);
    return parts && new MediaType(...parts);
  }

  static fromHeader(header: HeaderValue): MediaType | undefined {
    let result: MediaType | undefined;
    let charset: string | undefined;
    for (const value of splitValues(joinLines(header))) {
      const next = MediaType.tryParse(value);
      if (!next || next.essence === '*/*') continue;
      if (next.essence !== result?.essence) charset = next.charset;
      result = next;
    }
    return charset === undefined || result?.charset !== undefined ? result : result?.withCharset(charset);
  }

  get suffix(): string | undefined {
    return /\+([^+]+)$/.exec(this.subtype)?.[1];
  }

  get charset(): string | undefined {
    return this.parameters.get('charset');
  }

  withCharset(charset: string): MediaType {
    return new MediaType(this.type, this.subtype, new Map(this.parameters).set('charset', charset));
  }

  includes(other: MediaType): boolean {
    const { type, subtype } = this;
    return (
      (type === '*' || type === other.type) &&
      (subtype === '*' ||
        subtype === other.subtype ||
        (subtype.startsWith('*+') && other.subtype.endsWith(subtype.slice(1)))) &&
      [...this.parameters].every(([name, value]) =>
        name === 'charset'
          ? value.toLowerCase() === other.charset?.toLowerCase()
          : value === other.parameters.get(name),
      )
    );
  }

  toString(): string {
    let text = this.essence;
    for (const [name, value] of this.parameters)
      text += `;${name}=${TOKEN.test(value) ? value : `"${value.replace(/["\\]/g, '\\$&')}"`}`;
    return text;
  }
}
