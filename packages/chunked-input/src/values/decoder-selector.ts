import type { MediaType } from '@x/media-type';
import type { HeaderMap } from '@x/multivalued';
import { checkNotAsync } from '../core/callbacks.js';
import { charsetNamed } from '../core/charsets.js';
import { messageOf } from '../core/error.js';
import type { ReadBuffer } from '../core/read-buffer.js';
import type { GroupOptions } from '../core/scanner.js';
import { UTF_8 } from '../core/utf8.js';
import type { DecodingOptions } from '../framing/framer.js';
import type { ChunkReader } from './chunk-reader.js';
import type { Schema } from './schema.js';
import { type ChosenReader, ValueDecoder } from './value-decoder.js';

/** What a scanner puts in a span's `metadata`, for a chunk that has a type of its own. */
export interface ChunkMetadata {
  readonly mediaType: MediaType;
  readonly headers?: HeaderMap;
  /** The schema for this kind of chunk: that of an event's name, in the `events` option. */
  readonly schema?: Schema<unknown> | undefined;
}

/** The options that say how a chunk becomes a value. */
export interface ValueSettings {
  readonly chunkType: MediaType | undefined;
  readonly charset: string | undefined;
  readonly readers: readonly ChunkReader[] | undefined;
  readonly properties: Readonly<Record<string, unknown>>;
  readonly schema: Schema<unknown> | undefined;
  readonly endMarker: string | undefined;
}

/** The type and charset that the format and the body give. The caller's options and a chunk's metadata come first. */
export interface Defaults {
  readonly chunkType: MediaType;
  readonly charset?: string | undefined;
}

/** Selects the `ValueDecoder` for each chunk, and reuses it for as long as the chunks have the same type. */
export class DecoderSelector implements DecodingOptions {
  readonly #buffer: ReadBuffer;
  readonly #settings: ValueSettings;
  #defaults: Defaults;
  #head: { readonly headers: HeaderMap };
  /** The type that the caller gave, by the option or by `setChunkType`. */
  #chunkType: MediaType | undefined;
  #current: ValueDecoder | undefined;
  /** The type in the metadata that `#current` was made for. */
  #metadataType: MediaType | undefined;

  constructor(buffer: ReadBuffer, settings: ValueSettings, defaults: Defaults, head: { readonly headers: HeaderMap }) {
    this.#buffer = buffer;
    this.#settings = settings;
    this.#defaults = defaults;
    this.#head = head;
    this.#chunkType = settings.chunkType;
  }

  get headers(): HeaderMap {
    return this.#head.headers;
  }

  get chunkType(): MediaType {
    return this.#chunkType ?? this.#defaults.chunkType;
  }

  set chunkType(mediaType: MediaType) {
    this.#chunkType = mediaType;
    this.#current = undefined;
  }

  /** Starts on a body whose head came after the input was made. */
  setBody(defaults: Defaults, head: { readonly headers: HeaderMap }): void {
    this.#defaults = defaults;
    this.#head = head;
    this.#current = undefined;
  }

  decoderFor(metadata: ChunkMetadata | undefined): ValueDecoder {
    const type = metadata?.mediaType;
    // The caller's readers are given each part's own headers, so with readers every part needs a decoder of its own.
    const isSame = type === this.#metadataType && (type === undefined || this.#settings.readers === undefined);
    return isSame && this.#current !== undefined ? this.#current : this.#create(metadata);
  }

  textCharset(): string | undefined {
    const { takesText, isJson, mediaType, declaredCharset } = this.decoderFor(undefined);
    return takesText || isJson || mediaType.type === 'text' ? declaredCharset : undefined;
  }

  groupOptions(): GroupOptions | undefined {
    const { readers, endMarker } = this.#settings;
    if (readers !== undefined) return undefined;
    const { takesText, isJson, declaredCharset } = this.decoderFor(undefined);
    const { charset, knownCharset } = this.#buffer;
    const isUtf8 = charset === UTF_8 && charsetNamed(knownCharset ?? declaredCharset) === UTF_8;
    return takesText && isUtf8 ? { isJson, isTypeGiven: this.#chunkType !== undefined, endMarker } : undefined;
  }

  #create(metadata: ChunkMetadata | undefined): ValueDecoder {
    const given = this.#chunkType;
    const own = metadata?.mediaType;
    const mediaType = given ?? own ?? this.#defaults.chunkType;
    const charset = given?.charset ?? own?.charset ?? this.#settings.charset ?? this.#defaults.charset ?? UTF_8;
    this.#current = new ValueDecoder(this.#buffer, mediaType, charset, this.#chooseReader(mediaType, metadata));
    this.#metadataType = own;
    return this.#current;
  }

  #chooseReader(mediaType: MediaType, metadata: ChunkMetadata | undefined): ChosenReader | undefined {
    const { readers, properties } = this.#settings;
    if (readers === undefined) return undefined;
    const context = { mediaType, headers: metadata?.headers ?? this.headers, properties };
    try {
      const reader = readers.find((reader) => checkNotAsync('canRead()', reader.canRead(context)));
      return reader && [reader, context];
    } catch (cause) {
      throw this.#buffer.error('MALFORMED', `A reader's canRead failed: ${messageOf(cause)}`, 0, 0, { cause });
    }
  }
}
