import { MediaType } from '@x/media-type';
import { HeaderMap, type HeaderSource } from '@x/multivalued';
import { type Checkpoint, checkCheckpoint } from '../checkpoints/checkpoint.js';
import { checkAtLeast, checkIsObject, checkSignal, checkTimeout, checkType } from '../core/arguments.js';
import { DEFAULT_MAX_CHUNK_BYTES } from '../core/byte-buffer.js';
import { charsetNamed } from '../core/charsets.js';
import type { ChunkedInputError } from '../core/error.js';
import { type ChunkParser, checkParser } from '../framing/chunk-parser.js';
import type { ConnectionSettings } from '../http/connection.js';
import { type RawHead, splitPseudoHeaders } from '../http/head.js';
import { type ChunkReader, checkReaders } from '../values/chunk-reader.js';
import type { ValueSettings } from '../values/decoder-selector.js';
import { isSchema, type Schema } from '../values/schema.js';

/**
 * The options that every reader takes. `Value` is what a chunk is decoded to, after the schema. `Chunk` is what is
 * delivered: that value, or the event, part or frame whose `data` it is.
 */
export interface ReadOptions<Value = unknown, Chunk = Value> {
  /** Replaces the source's Content-Type. */
  contentType?: string | MediaType | undefined;
  /** Replace the source's headers of the same names. Those of node:http2 may be given as they are, with `:status`. */
  headers?: HeaderSource | undefined;
  /** Replaces the Content-Type's charset. A byte-order mark still comes first. */
  charset?: string | undefined;
  /**
   * Undoes gzip and zstd, which it knows by their first bytes, and leaves other data alone. It works on any source,
   * after any Content-Encoding. A coding that the runtime lacks is `UNSUPPORTED`.
   */
  decompress?: boolean | undefined;
  /** The media type of each chunk, or of the `data` of each event, part or frame. */
  chunkType?: string | MediaType | undefined;
  /** Replaces the format's own parser. */
  parser?: ChunkParser | undefined;
  /** Your own readers. For each media type they are asked in order, before the built-in ones. */
  readers?: readonly ChunkReader[] | undefined;
  /** Anything that your readers need. They get it as `context.properties`. */
  properties?: Readonly<Record<string, unknown>> | undefined;
  /** A Standard Schema that checks each value. Its output is what you get. */
  schema?: Schema<Value> | undefined;
  /**
   * If set, a `MALFORMED` or `INVALID` chunk whose end is known is passed to this function and skipped. If it returns a
   * promise, reading waits for that. Throw or reject to stop reading.
   */
  onInvalid?: ((error: ChunkedInputError) => void) | undefined;
  /**
   * The text of the chunk that ends the stream, such as `[DONE]`. If set, a stream that ends without it throws
   * `TRUNCATED`. The marker is not delivered.
   */
  endMarker?: string | undefined;
  /**
   * Says whether a chunk is the last. If set, a stream that ends without such a chunk throws `TRUNCATED`. The last chunk
   * is delivered. The function must not be async.
   */
  isLast?: ((chunk: Chunk) => boolean) | undefined;
  /**
   * An earlier input's `checkpoint`, to go on with the chunk after it. The call must be the same, and the source must
   * give the same body from its start. `null` means the start.
   */
  checkpoint?: Checkpoint | null | undefined;
  /** The most bytes that one chunk may have: 64 MiB unless given. */
  maxChunkBytes?: number | undefined;
  /**
   * The most bytes that the whole body may have, after decompression and including bytes that are skipped. The chunks
   * that end within the limit are delivered, and then the read fails with `TOO_LARGE`. There is no limit unless given.
   */
  maxBytes?: number | undefined;
  /** Cancels the source, and rejects the next read with the signal's reason. */
  signal?: AbortSignal | undefined;
  /**
   * How long a read may wait for the source's next bytes before it fails with `IDLE_TIMEOUT`. The time that you spend on
   * a chunk does not count. There is no limit unless given.
   */
  idleTimeoutMs?: number | undefined;
}

/** Rules out the options that change a chunk's type, so that an overload can promise strings. */
export interface DefaultReading {
  chunkType?: undefined;
  readers?: undefined;
  schema?: undefined;
}

/** The options, checked and with their defaults. */
export interface Settings
  extends ValueSettings,
    ConnectionSettings,
    Pick<ReadOptions, 'parser' | 'onInvalid' | 'isLast' | 'signal'> {
  readonly checkpoint: Checkpoint | undefined;
  readonly maxChunkBytes: number;
  readonly maxBytes: number;
}

export function checkOptions(options: ReadOptions<unknown, never> = {}): Settings {
  checkIsObject(options);
  const { contentType, headers, charset, chunkType, parser, readers, properties, schema, onInvalid } = options;
  const { endMarker, isLast, signal, maxChunkBytes = DEFAULT_MAX_CHUNK_BYTES } = options;
  const { idleTimeoutMs, maxBytes = Infinity, decompress = false } = options;
  checkType('charset', charset, 'string');
  checkType('decompress', decompress, 'boolean');
  checkType('endMarker', endMarker, 'string');
  checkType('onInvalid', onInvalid, 'function');
  checkType('isLast', isLast, 'function');
  checkType('properties', properties, 'object');
  checkSignal(signal);
  if (charset !== undefined && !charsetNamed(charset)) {
    throw new RangeError(`The charset "${charset}" is unknown to this runtime's TextDecoder`);
  }
  if (schema !== undefined && !isSchema(schema)) throw new TypeError('schema must be a Standard Schema');
  return {
    contentType: contentType === undefined ? undefined : toMediaType(contentType, 'contentType'),
    headerOverrides: headers === undefined ? undefined : checkHeaders(headers),
    charset,
    decompress,
    chunkType: chunkType === undefined ? undefined : toMediaType(chunkType, 'chunkType'),
    parser: parser === undefined ? undefined : checkParser(parser),
    readers: readers === undefined ? undefined : checkReaders(readers),
    properties: properties ?? {},
    schema,
    onInvalid,
    endMarker,
    isLast: isLast as Settings['isLast'],
    checkpoint: checkCheckpoint(options.checkpoint),
    maxChunkBytes: checkAtLeast('maxChunkBytes', maxChunkBytes, 1),
    maxBytes: checkAtLeast('maxBytes', maxBytes, 0),
    signal,
    idleTimeoutMs: checkTimeout('idleTimeoutMs', idleTimeoutMs),
  };
}

function checkHeaders(source: HeaderSource): RawHead {
  const head = splitPseudoHeaders(source);
  return { ...head, headers: new HeaderMap(head.headers) };
}

export function toMediaType(value: string | MediaType, name: string): MediaType {
  if (value instanceof MediaType) return value;
  // A MediaType from another installed copy of its package is parsed from its text.
  if (typeof value !== 'string' && !(value as MediaType | null)?.essence) {
    throw new TypeError(`${name} must be a string or a MediaType`);
  }
  const mediaType = MediaType.tryParse(String(value));
  if (!mediaType) throw new RangeError(`${name} must be a media type, not ${JSON.stringify(value)}`);
  return mediaType;
}
