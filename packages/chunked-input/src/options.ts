import { MediaType } from '@x/media-type';
import { HeaderMap, type HeaderSource } from '@x/multivalued';
import { charsetNamed } from './bytes/charsets.js';
import type { ChunkedInputError } from './error.js';
import { type ChunkParser, checkParser } from './parsers/chunk-parser.js';
import { type ChunkReader, checkReaders } from './readers/chunk-reader.js';
import type { Schema } from './readers/schema.js';

/** `Value` is what the reader and the schema give. `Chunk` is what is delivered: the value, or what carries it. */
export interface ReadOptions<Value = unknown, Chunk = Value> {
  /** Replaces the source's Content-Type. */
  contentType?: string | MediaType | undefined;
  /** Replace the source's headers of the same names. */
  headers?: HeaderSource | undefined;
  /** Replaces the Content-Type's charset. A byte-order mark still comes first. */
  charset?: string | undefined;
  /** The media type of each chunk, or of the `data` of each event, part or frame. */
  chunkType?: string | MediaType | undefined;
  /** Replaces the format's own parser. */
  parser?: ChunkParser | undefined;
  /** Asked in order, before the built-in readers. */
  readers?: readonly ChunkReader[] | undefined;
  /** Passed on to the readers. */
  properties?: Readonly<Record<string, unknown>> | undefined;
  /** A Standard Schema that checks each value. Its output is what you get. */
  schema?: Schema<Value> | undefined;
  /** Called for a `MALFORMED` or `INVALID` chunk whose end is known, which is then skipped. Throw to stop. */
  onInvalid?: ((error: ChunkedInputError) => void) | undefined;
  /** The text of the chunk that ends the stream, such as `[DONE]`. It is required, and not delivered. */
  endMarker?: string | undefined;
  /** Says whether a chunk ends the stream. Such a chunk is required, and delivered. */
  isLast?: ((chunk: Chunk) => boolean) | undefined;
  /** The most bytes that one chunk may have: 64 MiB unless given. */
  maxChunkBytes?: number | undefined;
  /** Cancels the source, and rejects the next read with the signal's reason. */
  signal?: AbortSignal | undefined;
  /** How long a read may wait for the source's next bytes. The time that you spend on a chunk does not count. */
  idleTimeoutMs?: number | undefined;
}

/** Options that leave a chunk as its format's default reader gives it. */
export interface DefaultReading {
  chunkType?: undefined;
  readers?: undefined;
  schema?: undefined;
}

/** The options, checked and with their defaults. */
export interface Settings extends ReadOptions {
  contentType: MediaType | undefined;
  headers: HeaderMap;
  chunkType: MediaType | undefined;
  readers: readonly ChunkReader[];
  properties: Readonly<Record<string, unknown>>;
  maxChunkBytes: number;
}

/** The longest wait that `setTimeout` can hold. */
export const LONGEST_TIMEOUT_MS = 2_147_483_647;

const OPTION_TYPES = {
  charset: 'string',
  endMarker: 'string',
  onInvalid: 'function',
  isLast: 'function',
  properties: 'object',
  maxChunkBytes: 'number',
  idleTimeoutMs: 'number',
};

export function checkOptions(options: ReadOptions<unknown, never> = {}): Settings {
  checkTypes(options, OPTION_TYPES);
  const { contentType, chunkType, charset, parser, schema, signal } = options;
  const { maxChunkBytes = 67_108_864, idleTimeoutMs = Number.POSITIVE_INFINITY } = options;
  if (!(maxChunkBytes >= 1)) throw new RangeError(`maxChunkBytes must be 1 or more, not ${maxChunkBytes}`);
  if (!(idleTimeoutMs > 0)) throw new RangeError(`idleTimeoutMs must be above 0, not ${idleTimeoutMs}`);
  if (charset !== undefined && !charsetNamed(charset)) throw new RangeError(`The charset "${charset}" is unknown`);
  if (schema !== undefined && !schema?.['~standard']?.validate) throw new TypeError('schema must be a Standard Schema');
  if (signal != null && !signal.addEventListener) throw new TypeError('signal must be an AbortSignal');
  return {
    ...(options as ReadOptions),
    contentType: contentType === undefined ? undefined : toMediaType(contentType, 'contentType'),
    chunkType: chunkType === undefined ? undefined : toMediaType(chunkType, 'chunkType'),
    headers: new HeaderMap(options.headers),
    parser: parser === undefined ? undefined : checkParser(parser),
    readers: checkReaders(options.readers),
    properties: options.properties ?? {},
    maxChunkBytes,
    idleTimeoutMs: idleTimeoutMs > LONGEST_TIMEOUT_MS ? undefined : idleTimeoutMs,
  };
}

/** Checks each option that is given against its `typeof`. */
export function checkTypes(options: object, types: Readonly<Record<string, string>>): void {
  if (typeof options !== 'object' || options === null) throw new TypeError('The options must be an object');
  for (const [name, type] of Object.entries(types)) {
    const actual = typeof (options as Record<string, unknown>)[name];
    if (actual !== type && actual !== 'undefined')
      throw new TypeError(`${name} must be of type ${type}, not ${actual}`);
  }
}

export function toMediaType(value: string | MediaType, name: string): MediaType {
  if (value instanceof MediaType) return value;
  // A MediaType from another copy of its package is welcome too.
  if (typeof value !== 'string' && !(value as MediaType | null)?.essence) {
    throw new TypeError(`${name} must be a string or a MediaType`);
  }
  const mediaType = MediaType.tryParse(String(value));
  if (!mediaType) throw new RangeError(`${name} must be a media type, not ${JSON.stringify(value)}`);
  return mediaType;
}
