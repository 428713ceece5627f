import { Pending } from '../core/pending.js';
import { type ChunkSource, messageIn } from '../http/clients.js';
import { Connection } from '../http/connection.js';
import { Feed } from '../pump/feed.js';
import { ReadQueue } from '../pump/read-queue.js';
import type { Supply } from '../pump/supply.js';
import { Decoder } from './decoder.js';
import type { Format } from './format.js';
import { checkOptions, type ReadOptions, type Settings } from './options.js';

/** The working parts of an input: reads go to the queue, which takes from the supply, which drives the decoder. */
export class Assembly<Source extends Supply = Supply> {
  readonly decoder: Decoder;
  readonly supply: Source;
  readonly queue: ReadQueue;

  constructor(decoder: Decoder, supply: Source, { signal }: Settings) {
    this.decoder = decoder;
    this.supply = supply;
    this.queue = new ReadQueue(supply, signal, (reason) => decoder.close(reason));
  }
}

/** The parts for one body. */
export function assemble(
  source: ChunkSource | null,
  options: ReadOptions<unknown, never> | undefined,
  format: Format,
): Assembly<Feed> {
  // Wrong options must throw before the source is locked.
  const settings = checkOptions(options);
  const connection = new Connection(messageIn(source), settings);
  const pending = new Pending(settings.maxChunkBytes);
  const decoder = new Decoder(pending, format(connection.head), connection.head, settings);
  if (connection.isInDoubt) connection.onHead = (head) => decoder.reframe(format(head), head);
  return new Assembly(decoder, new Feed(connection, pending, decoder, settings.idleTimeoutMs), settings);
}
