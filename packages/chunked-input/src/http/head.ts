import { MediaType } from '@x/media-type';
import { HeaderMap, type HeaderSource } from '@x/multivalued';

/** What a client tells of a message before its body. */
export interface RawHead {
  readonly status?: number | undefined;
  readonly headers?: HeaderSource | undefined;
  /** It is a request, which a server received. */
  readonly isRequest?: boolean;
  /** The Content-Encoding that the headers name is still on the body. */
  readonly isEncoded?: boolean;
  /** The error in which a client reported the status. */
  readonly cause?: unknown;
}

/** What the caller puts in place of that. */
export interface HeadSettings {
  readonly given: RawHead | undefined;
  readonly contentType: MediaType | undefined;
}

/** What is known of a body before its first byte. Headers are copied only when asked for; events need none. */
export class Head {
  readonly status: number | undefined;
  readonly isRequest: boolean;
  readonly #raw: RawHead;
  readonly #settings: HeadSettings;
  #headers: HeaderMap | undefined;

  constructor(raw: RawHead, settings: HeadSettings) {
    this.status = raw.status ?? settings.given?.status;
    this.isRequest = Boolean(raw.isRequest || settings.given?.isRequest);
    this.#raw = raw;
    this.#settings = settings;
  }

  get headers(): HeaderMap {
    if (this.#headers === undefined) {
      const { given } = this.#settings;
      this.#headers = new HeaderMap(this.#raw.headers);
      if (given) this.#headers.putAll(new HeaderMap(given.headers));
    }
    return this.#headers;
  }

  get contentType(): MediaType | undefined {
    if (!this.#raw.headers && !this.#settings.given) return this.#settings.contentType;
    return this.#settings.contentType ?? MediaType.fromHeader(this.headers.get('Content-Type') ?? []);
  }
}

/** Takes HTTP/2's pseudo-headers, which are no headers, out of a record. */
export function splitPseudoHeaders(source: HeaderSource): RawHead {
  const { ':status': status, ':method': method } = Object(source);
  if (!status && !method) return { headers: source };
  const headers = Object.entries<string>(source as Record<string, string>).filter(([name]) => name[0] !== ':');
  return { status: Number(status) || undefined, headers, isRequest: method !== undefined };
}
