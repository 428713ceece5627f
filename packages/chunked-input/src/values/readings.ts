import type { MediaType } from '@x/media-type';
import type { HeaderMap } from '@x/multivalued';
import { charsetNamed } from '../core/charsets.js';
import type { Pending } from '../core/pending.js';
import type { Taste } from '../core/span.js';
import { UTF_8 } from '../core/utf8.js';
import type { Consumer } from '../framing/framer.js';
import type { ChunkReader } from './chunk-reader.js';
import { type Chosen, Reading } from './reading.js';
import type { Schema } from './schema.js';

/** What a scanner puts in a span's `label`. */
export interface Label {
  readonly mediaType: MediaType;
  readonly headers?: HeaderMap;
}

/** What the caller has asked for. */
export interface ReadingSettings {
  readonly chunkType: MediaType | undefined;
  readonly charset: string | undefined;
  readonly readers: readonly ChunkReader[] | undefined;
  readonly properties: Readonly<Record<string, unknown>>;
  readonly schema: Schema<unknown> | undefined;
  readonly endMarker: string | undefined;
}

/** What the format and the body say, where neither the caller nor a chunk's label does. */
export interface Defaults {
  readonly chunkType: MediaType;
  readonly charset?: string | undefined;
}

/** Picks the reading for each chunk, and keeps it for as long as the chunks are alike. */
export class Readings implements Consumer {
  readonly #pending: Pending;
  readonly #settings: ReadingSettings;
  #defaults: Defaults;
  #head: { readonly headers: HeaderMap };
  #chunkType: MediaType | undefined;
  #current: Reading | undefined;
  /** The type on the label that `#current` was made for. */
  #labelType: MediaType | undefined;

  constructor(pending: Pending, settings: ReadingSettings, defaults: Defaults, head: { readonly headers: HeaderMap }) {
    this.#pending = pending;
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

  /** For a head that came late, or with a new connection. */
  setBody(defaults: Defaults, head: { readonly headers: HeaderMap }): void {
    this.#defaults = defaults;
    this.#head = head;
    this.#current = undefined;
  }

  of(label: Label | undefined): Reading {
    const labelType = label?.mediaType;
    // Only the caller's readers look at a part's headers, so without them parts of one type share a reading.
    const isAlike = labelType === this.#labelType && (labelType === undefined || this.#settings.readers === undefined);
    return isAlike && this.#current !== undefined ? this.#current : this.#create(label);
  }

  textCharset(): string | undefined {
    const { takesText, isJson, mediaType, declaredCharset } = this.of(undefined);
    return takesText || isJson || mediaType.type === 'text' ? declaredCharset : undefined;
  }

  taste(): Taste | undefined {
    const { readers, schema, endMarker } = this.#settings;
    if (readers !== undefined || schema !== undefined) return undefined;
    const { takesText, isJson, declaredCharset } = this.of(undefined);
    const { charset, knownCharset } = this.#pending;
    const isUtf8 = charset === UTF_8 && charsetNamed(knownCharset ?? declaredCharset) === UTF_8;
    return takesText && isUtf8 ? { isJson, endMarker } : undefined;
  }

  #create(label: Label | undefined): Reading {
    const { charset, schema } = this.#settings;
    const mediaType = this.#chunkType ?? label?.mediaType ?? this.#defaults.chunkType;
    const declared = this.#chunkType?.charset ?? label?.mediaType.charset ?? charset ?? this.#defaults.charset ?? UTF_8;
    this.#labelType = label?.mediaType;
    this.#current = new Reading(this.#pending, mediaType, declared, this.#choose(mediaType, label), schema);
    return this.#current;
  }

  #choose(mediaType: MediaType, label: Label | undefined): Chosen | undefined {
    const { readers, properties } = this.#settings;
    if (readers === undefined) return undefined;
    const context = { mediaType, headers: label?.headers ?? this.headers, properties };
    const reader = readers.find((reader) => reader.canRead(context));
    return reader && [reader, context];
  }
}
