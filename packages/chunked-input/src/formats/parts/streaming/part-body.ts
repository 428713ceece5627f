import type { Bytes } from '../../../core/utf8.js';
import type { Pipeline } from '../../../input/pipeline.js';
import { type ChunkProvider, END, isEnd, isWait, WAIT } from '../../../pump/chunk-provider.js';
import type { Pump } from '../../../pump/pump.js';
import { ReadQueue } from '../../../pump/read-queue.js';
import type { PartError } from '../content/part-text.js';
import type { TransferDecoder } from '../content/transfer-encoding.js';
import type { StreamingScanner } from './streaming-scanner.js';

/** The bytes of the current part. They have a queue of their own, which reads through the input's pump. */
export class PartBody implements ChunkProvider {
  readonly queue: ReadQueue = new ReadQueue(this);
  readonly error: PartError;
  /** True once every byte has been taken. It stays false if the part fails. */
  hasEnded = false;
  readonly #pipeline: Pipeline<Pump>;
  readonly #scanner: StreamingScanner;
  /** The result that `isEmpty` took, and that the first read gets. */
  #peeked: unknown;
  #transfer: { readonly decoder: TransferDecoder; isFlushed: boolean } | undefined;

  constructor(pipeline: Pipeline<Pump>, scanner: StreamingScanner) {
    this.#pipeline = pipeline;
    this.#scanner = scanner;
    this.error = scanner.errorsOfPart();
  }

  /** Makes the reads give the bytes with their Content-Transfer-Encoding undone. Call it before the first. */
  decodeWith(decoder: TransferDecoder): void {
    this.#transfer = { decoder, isFlushed: false };
  }

  /** Waits for the first piece or the end. The piece is kept for the first read. */
  async isEmpty(): Promise<boolean> {
    const taken = this.queue.take();
    this.#peeked = isWait(taken) ? await this.queue.wait(false) : taken;
    return this.#peeked === undefined;
  }

  /** Ends the whole input with an error, and so this part too. */
  fail(error: unknown): void {
    this.#pipeline.queue.fail(error);
  }

  take(): unknown {
    const peeked = this.#peeked;
    this.#peeked = undefined;
    try {
      const taken = peeked ?? this.#takeDecoded();
      this.hasEnded = isEnd(taken);
      return taken;
    } catch (error) {
      this.fail(error);
      return WAIT;
    }
  }

  fill(wake: () => void): void {
    this.#pipeline.provider.fill(wake);
  }

  cancel(): void {
    // The input stays open, and skips the rest of this part when the next is asked for.
  }

  #takeDecoded(): unknown {
    const transfer = this.#transfer;
    if (transfer === undefined) return this.#takeAsSent();
    while (!transfer.isFlushed) {
      const piece = this.#takeAsSent();
      if (isWait(piece)) return WAIT;
      transfer.isFlushed = isEnd(piece);
      const bytes = transfer.decoder.decode(
        transfer.isFlushed ? new Uint8Array(0) : (piece as Bytes),
        transfer.isFlushed,
      );
      if (bytes === undefined) throw this.error('MALFORMED', transfer.decoder.failureReason);
      if (bytes.length > 0) return bytes;
    }
    return END;
  }

  #takeAsSent(): unknown {
    const piece = this.#scanner.nextPiece();
    if (piece !== undefined || !this.#scanner.isInBody) return piece ?? END;
    this.#pipeline.provider.checkSource();
    return WAIT;
  }
}
