import { MediaType } from '@x/media-type';
import { HeaderMap, type HeaderSource } from '@x/multivalued';

/** A message's status and headers, in the form that its client or server gave them. */
export interface RawHead {
  readonly status?: number | undefined;
  readonly headers?: HeaderSource | undefined;
  /** It is a request, which a server received. */
  readonly isRequest?: boolean;
  /** The Content-Encoding that the headers name is still on the body. */
  readonly isEncoded?: boolean;
  /** The client has undone a Content-Encoding, and removed that header. */
  readonly hidesCoding?: boolean;
  readonly body?: unknown;
  /** The error in which a client reported the status. */
  readonly cause?: unknown;
}

/** The caller's `headers` and `contentType` options, which overrule the message's own. */
export interface HeadSettings {
  readonly headerOverrides: RawHead | undefined;
  readonly contentType: MediaType | undefined;
}

/** A message's status and headers, with the caller's options applied. Headers are copied only when first used. */
export class Head {
  readonly status: number | undefined;
  readonly isRequest: boolean;
  readonly raw: RawHead;
  /** The `Connection` sets this if it may decompress the body. `bytesSent` stays 0 if it does not. */
  compression: { readonly bytesSent: number } | undefined;
  readonly #settings: HeadSettings;
  #headers: HeaderMap | undefined;

  constructor(raw: RawHead, settings: HeadSettings) {
    this.status = raw.status ?? settings.headerOverrides?.status;
    this.isRequest = Boolean(raw.isRequest || settings.headerOverrides?.isRequest);
    this.raw = raw;
    this.#settings = settings;
  }

  get headers(): HeaderMap {
    if (this.#headers === undefined) {
      const { headerOverrides } = this.#settings;
      this.#headers = new HeaderMap(this.raw.headers);
      if (headerOverrides) this.#headers.putAll(new HeaderMap(headerOverrides.headers));
    }
    return this.#headers;
  }

  /** The codings that the Content-Encoding names, in lower case and without `identity`. */
  get codings(): string[] {
    const codings = this.headers.getList('Content-Encoding').map((coding) => coding.toLowerCase());
    return codings.filter((coding) => coding !== 'identity');
  }

  /** The client has undone a Content-Encoding, so the body is not what the Content-Length counts. */
  get isDecoded(): boolean {
    return Boolean(this.raw.hidesCoding) || (!this.raw.isEncoded && this.codings.length > 0);
  }

  get contentLength(): number | undefined {
    const [length = ''] = this.headers.getList('Content-Length');
    return /^\d+$/.test(length) ? Number(length) : undefined;
  }

  get contentType(): MediaType | undefined {
    if (!this.raw.headers && !this.#settings.headerOverrides) return this.#settings.contentType;
    return this.#settings.contentType ?? MediaType.fromHeader(this.headers.get('Content-Type') ?? []);
  }
}

/** Separates HTTP/2's `:status` and `:method` from the real headers, because a `HeaderMap` refuses such names. */
export function splitPseudoHeaders(source: HeaderSource): RawHead {
  const { ':status': status, ':method': method } = Object(source);
  if (!status && !method) return { headers: source };
  const headers = Object.entries<string>(source as Record<string, string>).filter(([name]) => name[0] !== ':');
  return { status: Number(status) || undefined, headers, isRequest: method !== undefined };
}
