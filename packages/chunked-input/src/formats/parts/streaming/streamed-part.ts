import type { MediaType } from '@x/media-type';
import { HeaderMap } from '@x/multivalued';
import { ChunkedInputError, messageOf } from '../../../core/error.js';
import type { Bytes } from '../../../core/utf8.js';
import { ChunkIterator, streamOf } from '../../../pump/chunk-iterator.js';
import type { PartHead } from '../content/part-head.js';
import { type PartCharsets, textOfPart } from '../content/part-text.js';
import { ByteCollector } from './byte-collector.js';
import type { PartBody } from './part-body.js';

/**
 * A part whose bytes are still arriving. Loop over it, or use `body`, `bytes()`, `text()` or `json()`. The bytes can be
 * read only once, and only until the next part is asked for.
 */
export interface StreamedPart extends AsyncIterable<Bytes> {
  /** All the part's headers. */
  readonly headers: HeaderMap;
  /** The part's Content-Type, which is `text/plain` if it gave none. */
  readonly mediaType: MediaType;
  /** The name of the form's field, as it was typed. */
  readonly name: string | undefined;
  /** The file's name, without a directory. It is `''` for a file input that was left empty, or a broken name. */
  readonly filename: string | undefined;
  /** The bytes, as a web stream. Its pieces may be views of the source's reads. */
  readonly body: ReadableStream<Bytes>;
  /** All the bytes, within `maxChunkBytes`. */
  bytes(): Promise<Bytes>;
  /** The same as text, in the part's charset. */
  text(): Promise<string>;
  /** That text, parsed as JSON. */
  json(): Promise<unknown>;
}

export class IncomingPart implements StreamedPart {
  readonly mediaType: MediaType;
  readonly name: string | undefined;
  readonly filename: string | undefined;
  readonly #source: PartBody;
  readonly #charsets: PartCharsets;
  readonly #maxChunkBytes: number;
  readonly #fields: readonly string[];
  #headers: HeaderMap | undefined;
  #body: ReadableStream<Bytes> | undefined;
  #isClaimed = false;

  constructor(
    { fields, mediaType, name, filename }: PartHead,
    source: PartBody,
    charsets: PartCharsets,
    maxChunkBytes: number,
  ) {
    this.mediaType = mediaType;
    this.name = name;
    this.filename = filename;
    this.#fields = fields;
    this.#source = source;
    this.#charsets = charsets;
    this.#maxChunkBytes = maxChunkBytes;
  }

  get headers(): HeaderMap {
    this.#headers ??= new HeaderMap(this.#fields);
    return this.#headers;
  }

  get body(): ReadableStream<Bytes> {
    let pieces: AsyncIterator<Bytes> | undefined;
    // The bytes are claimed at the stream's first read, so `text()` still works after a logger has touched `body`.
    this.#body ??= streamOf({
      next: () => {
        pieces ??= this[Symbol.asyncIterator]();
        return pieces.next();
      },
      return: async () =>
        (await (pieces ?? this[Symbol.asyncIterator]()).return?.()) ?? { done: true, value: undefined },
    });
    return this.#body;
  }

  [Symbol.asyncIterator](): AsyncIterator<Bytes> {
    // Two readers would each get some of the pieces, and neither would know.
    if (this.#isClaimed)
      return { next: () => Promise.reject(new ChunkedInputError('CLOSED', 'The part has been read')) };
    this.#isClaimed = true;
    return new ChunkIterator<Bytes>(this.#source.queue);
  }

  async bytes(): Promise<Bytes> {
    const maxBytes = this.#maxChunkBytes;
    const collector = new ByteCollector(maxBytes);
    for await (const piece of this) {
      if (collector.size + piece.length > maxBytes) {
        const reason = `A part is longer than maxChunkBytes, which is ${maxBytes}; read it as a stream`;
        const error = this.#source.error('TOO_LARGE', reason);
        this.#source.fail(error);
        throw error;
      }
      collector.append(piece);
    }
    return collector.toArray();
  }

  async text(): Promise<string> {
    return textOfPart(await this.bytes(), this.mediaType, this.#charsets, this.#source.error);
  }

  async json(): Promise<unknown> {
    const text = await this.text();
    try {
      return JSON.parse(text);
    } catch (cause) {
      throw this.#source.error('MALFORMED', `A part cannot be read as JSON: ${messageOf(cause)}`, cause);
    }
  }

  /** Also keeps Vue from wrapping a part in a proxy. */
  get [Symbol.toStringTag](): string {
    return 'StreamedPart';
  }
}
