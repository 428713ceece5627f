import { CHECKPOINT_VERSION, type Checkpoint, checkSameFormat, type FormatId } from '../checkpoints/checkpoint.js';
import { HASHED_BYTES, ReadBuffer } from '../core/read-buffer.js';
import { type ChunkSource, type Message, messageIn } from '../http/clients.js';
import { Connection } from '../http/connection.js';
import { type DownloadSource, hasValidator, isDownload, START_DOWNLOAD } from '../http/download-body.js';
import { Head } from '../http/head.js';
import type { InputProvider } from '../pump/chunk-provider.js';
import { Pump } from '../pump/pump.js';
import { ReadQueue } from '../pump/read-queue.js';
import { ChunkDecoder } from './chunk-decoder.js';
import type { Format } from './format.js';
import { checkOptions, type ReadOptions, type Settings } from './options.js';

/** Names a body's format for its checkpoints. It gives `undefined` for a body whose format is not known. */
export type IdentifyFormat = (head: Head) => FormatId | undefined;

/** The body that an input reads. `followEvents` has none, as it reads many. */
interface Body {
  readonly connection: Connection;
  readonly identify: IdentifyFormat | undefined;
}

/** The objects behind a `ChunkedInput`. A read goes to the queue, which asks the provider, which drives the decoder. */
export class Pipeline<Provider extends InputProvider = InputProvider> {
  readonly decoder: ChunkDecoder;
  readonly provider: Provider;
  readonly queue: ReadQueue;
  readonly #body: Body | undefined;
  readonly #firstCheckpoint: Checkpoint | null;
  /** Set while a batch is filling, to the checkpoint before its first chunk. */
  #heldCheckpoint: Checkpoint | null | undefined;

  constructor(decoder: ChunkDecoder, provider: Provider, { signal, checkpoint }: Settings, body?: Body) {
    this.decoder = decoder;
    this.provider = provider;
    this.queue = new ReadQueue(provider, signal, (reason) => decoder.close(reason));
    this.#body = body;
    this.#firstCheckpoint = checkpoint ?? null;
  }

  get head(): Head | undefined {
    return this.#body?.connection.head;
  }

  checkpoint(): Checkpoint | null {
    if (this.#heldCheckpoint !== undefined) return this.#heldCheckpoint;
    const { connection, identify } = this.#body ?? {};
    if (connection === undefined || identify === undefined) return null;
    const place = this.decoder.place();
    if (place === undefined) return this.#firstCheckpoint;
    const { version } = connection.download ?? {};
    const isValidated = hasValidator(version);
    // A range counts the file's own bytes, and a place counts those after decompression.
    const skip = place.skip === 'bytes' && isValidated && !connection.wasCompressed ? 'range' : place.skip;
    const format = identify(connection.head) ?? { format: 'unknown' };
    const fields = { version: CHECKPOINT_VERSION, ...format, ...place, skip, ...(isValidated && version) };
    return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Checkpoint;
  }

  /** Until `releaseCheckpoint`, the chunks that are taken do not count as delivered. */
  holdCheckpoint(): void {
    this.#heldCheckpoint = this.checkpoint();
  }

  releaseCheckpoint(): void {
    this.#heldCheckpoint = undefined;
  }
}

/** Makes the pipeline that reads one body. Without `identify`, it has no checkpoints, and refuses one. */
export function createPipeline(
  source: ChunkSource | null,
  options: ReadOptions<unknown, never> | undefined,
  format: Format,
  identify?: IdentifyFormat,
): Pipeline<Pump> {
  // Wrong options must throw before the source is locked.
  let settings = checkOptions(options);
  const { checkpoint } = settings;
  if (checkpoint && !identify) throw new TypeError('An upload cannot go on from a checkpoint');
  const checkFormat = (head: Head): void => {
    const id = checkpoint && identify?.(head);
    if (id) checkSameFormat(checkpoint, id);
  };
  let message = messageIn(source);
  if (checkpoint) checkFormat(new Head(message, settings));

  const buffer = new ReadBuffer(settings.maxChunkBytes);
  if (isDownload(source)) {
    message = startDownload(source, settings, buffer);
    // A download times its own waits. And a range is asked for only if the file is not compressed.
    settings = { ...settings, idleTimeoutMs: undefined, decompress: settings.decompress && buffer.offset === 0 };
  }
  const connection = new Connection(message, settings);
  const decoder = new ChunkDecoder(buffer, format(connection.head), connection.head, settings);
  if (connection.awaitingHead) {
    connection.onHead = (head) => {
      checkFormat(head);
      decoder.startBody(format(head), head);
    };
  }
  return new Pipeline(decoder, new Pump(connection, buffer, decoder, settings), settings, { connection, identify });
}

/** Starts at the checkpoint's place if it can. The bytes just before that are read again, for their hash. */
function startDownload(source: DownloadSource, { checkpoint, idleTimeoutMs }: Settings, buffer: ReadBuffer): Message {
  const { etag, lastModified, weakEtag, totalBytes } = checkpoint ?? {};
  const version = hasValidator(checkpoint) ? { etag, lastModified, weakEtag, totalBytes } : undefined;
  const offset = version && checkpoint?.skip === 'range' ? Math.max(checkpoint.offset - HASHED_BYTES, 0) : 0;
  buffer.startAt(offset);
  return { body: undefined, download: source[START_DOWNLOAD]({ offset, version, idleTimeoutMs }) };
}
