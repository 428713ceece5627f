import type { ReadBuffer } from '../core/read-buffer.js';
import type { ChunkGroup, Span } from '../core/scanner.js';
import type { Framer } from './framer.js';

const NO_CHUNKS: readonly unknown[] = [];
/** With fewer bytes in the buffer, a group saves less than it costs. */
const MIN_BYTES = 64;

/**
 * Hands out the chunks of a scanner's groups, one at a time.
 *
 * A group does not know where each of its chunks is, so the buffer and the scanner stay behind at its start until all
 * are taken. When the exact place is needed sooner, as for an error or `lastEventId`, they catch up: the scanner finds
 * the spans of the chunks that were taken. No chunk is scanned twice in that way, so the time stays linear.
 */
export class GroupReader {
  /** The current group, if there is one. */
  group: ChunkGroup | undefined;
  readonly #buffer: ReadBuffer;
  readonly #framer: Framer;
  readonly #hasChecks: boolean;
  readonly #recordPlace: () => void;
  #chunks = NO_CHUNKS;
  /** How many of the chunks need no check: all of them, or none. */
  #ready = 0;
  /** How many of the chunks were taken, and how many of those the scanner has caught up with. */
  #taken = 0;
  #scanned = 0;
  #isAllowed = false;
  /** The offset of the buffer's end when a group was last dropped. */
  #droppedAt = 0;
  /** True between `beginValidation` and `endValidation`. */
  #isValidating = false;
  /** The span of the chunk that is being validated, if something needed it. */
  #validatedSpan: Span | undefined;
  /** True from `beginDelivery` on. It stays true if the last chunk that was taken never reaches the caller. */
  #isDelivering = false;

  /**
   * `hasChecks` says that the caller gave a schema or `isLast`, which must see each chunk. `recordPlace` is called
   * whenever the scanner comes to stand right after the last chunk that was delivered.
   */
  constructor(buffer: ReadBuffer, framer: Framer, hasChecks: boolean, recordPlace: () => void) {
    this.#recordPlace = recordPlace;
    this.#hasChecks = hasChecks;
    this.#buffer = buffer;
    this.#framer = framer;
  }

  /** Says that a span has just been consumed. Only then is the scanner between two chunks, where a group can start. */
  allow(): void {
    this.#isAllowed = true;
  }

  /** The current group has a next chunk, and that can be delivered as it is. */
  get isReady(): boolean {
    return this.#taken < this.#ready;
  }

  /** Says whether there is a next chunk. At the end of a group, this commits it and tries to make another. */
  prepareNext(): boolean {
    return this.#taken < this.#chunks.length || this.#nextGroup();
  }

  next(): unknown {
    return this.#chunks[this.#taken++];
  }

  /** As `next`, for a chunk that has still to pass a schema, and so may not be delivered. Call `endValidation` afterwards. */
  beginValidation(): unknown {
    this.#isValidating = true;
    return this.#chunks[this.#taken];
  }

  /**
   * Gives the validated chunk's span if `needsSpan` is set, or if the schema's own code made the scanner catch up. The
   * caller must then consume that span. Otherwise the chunk counts as delivered.
   */
  endValidation(needsSpan: boolean): Span | undefined {
    if (needsSpan) this.catchUp();
    const span = this.#validatedSpan;
    this.#isValidating = false;
    if (span === undefined) this.#taken++;
    else this.#validatedSpan = undefined;
    return span;
  }

  /** Says that the chunk just taken, on either path, is not delivered until `endDelivery`. */
  beginDelivery(): void {
    this.#isDelivering = true;
  }

  endDelivery(): void {
    this.#isDelivering = false;
    if (this.#scanned === this.#taken) this.#recordPlace();
  }

  /** Brings the buffer and the scanner to where they would be without a group. */
  catchUp(): void {
    const delivered = this.#isDelivering ? this.#taken - 1 : this.#taken;
    while (this.#scanned < this.#taken) {
      this.#buffer.skip((this.#framer.next() as Span).next);
      this.#buffer.countDelivered(1);
      if (++this.#scanned === delivered) this.#recordPlace();
    }
    if (this.#isValidating && this.#validatedSpan === undefined) {
      this.#validatedSpan = this.#framer.next();
      this.#scanned = ++this.#taken;
    }
  }

  /** Catches up, and discards the chunks that were not taken, because they are to be read in another way. */
  drop(): void {
    if (this.group === undefined) return;
    this.catchUp();
    this.#droppedAt = this.#buffer.offset + this.#buffer.length;
    this.#start(undefined);
  }

  #nextGroup(): boolean {
    const buffer = this.#buffer;
    if (this.group !== undefined) {
      const unscanned = this.#taken - this.#scanned;
      if (unscanned > 0) {
        this.group.commit();
        buffer.countDelivered(unscanned);
        this.#recordPlace();
      }
      this.#start(undefined);
      this.#isAllowed = false;
    }
    if (!this.#isAllowed) return false;
    this.#isAllowed = false;
    // A caller who drops a group at every chunk would have the same bytes decoded again and again.
    if (buffer.length < MIN_BYTES || buffer.offset + buffer.length === this.#droppedAt) return false;
    const group = this.#framer.decodeGroup();
    if (!group?.chunks.length) return false;
    this.#start(group);
    return true;
  }

  #start(group: ChunkGroup | undefined): void {
    this.group = group;
    this.#chunks = group?.chunks ?? NO_CHUNKS;
    this.#ready = this.#hasChecks || group?.schemaOf ? 0 : this.#chunks.length;
    this.#taken = this.#scanned = 0;
  }
}
