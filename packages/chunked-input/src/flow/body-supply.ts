import { UTF_8 } from '../bytes/charsets.js';
import { type ChunkedInputError, type ChunkedInputErrorCode, type ErrorDetails, messageOf } from '../error.js';
import { type ByteSource, toBytes } from '../sources/byte-source.js';
import type { Connection } from '../sources/connection.js';
import { StringEncoder } from '../sources/string-encoder.js';
import type { Decoder } from './decoder.js';
import { refusalSupply } from './refusal-supply.js';
import { isWait, type Supply } from './supply.js';

/** The chunks of one response, or the error that it stands for. */
export function supplyFrom(connection: Connection, decoder: Decoder, idleTimeoutMs: number | undefined): Supply {
  const { status = 200 } = connection;
  const isSuccess = status >= 200 && status < 300;
  return isSuccess ? new BodySupply(connection, decoder, idleTimeoutMs) : refusalSupply(connection, idleTimeoutMs);
}

/** Feeds the decoder from the source, one read at a time and only when it has run dry. */
class BodySupply implements Supply {
  readonly #body: ByteSource;
  readonly #decoder: Decoder;
  readonly #idleTimeoutMs: number | undefined;
  #strings: StringEncoder | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #failure: ChunkedInputError | undefined;
  #wake: (() => void) | undefined;
  #isReading = false;
  #isReleased = false;

  constructor({ body, unknownCoding }: Connection, decoder: Decoder, idleTimeoutMs: number | undefined) {
    this.#body = body;
    this.#decoder = decoder;
    this.#idleTimeoutMs = idleTimeoutMs;
    if (unknownCoding !== undefined) {
      this.#fail('UNSUPPORTED', `The Content-Encoding "${unknownCoding}" is unknown; pass the body decompressed`);
    }
  }

  take(): unknown {
    const decoder = this.#decoder;
    const chunk = decoder.take();
    if (decoder.finished) this.cancel();
    else if (this.#failure !== undefined && isWait(chunk) && decoder.settling === undefined) throw this.#failure;
    return chunk;
  }

  fill(wake: () => void): void {
    const { settling } = this.#decoder;
    if (settling !== undefined) {
      settling.then(wake);
      return;
    }
    this.#wake = wake;
    if (this.#isReading) return;
    this.#isReading = true;
    const idleTimeoutMs = this.#idleTimeoutMs;
    if (idleTimeoutMs !== undefined) {
      this.#timer ??= setTimeout(
        () => this.#fail('IDLE_TIMEOUT', `No data came for ${idleTimeoutMs} ms`),
        idleTimeoutMs,
      );
    }
    try {
      this.#body.read().then(this.#onRead, this.#onError);
    } catch (error) {
      Promise.reject(error).catch(this.#onError);
    }
  }

  rouse(): void {
    // A body that ends first has woken the read itself, and a second call would plan a second reconnection.
    if (this.#isReading) queueMicrotask(() => this.#isReleased || this.#wake?.());
  }

  cancel(): void {
    clearTimeout(this.#timer);
    if (!this.#isReleased) this.#body.cancel();
    this.#isReleased = true;
  }

  readonly #onRead = (result: Awaited<ReturnType<ByteSource['read']>>): void => {
    this.#isReading = false;
    if (this.#isReleased) return;
    const { framer } = this.#decoder;
    let bytes = toBytes(result?.value);
    if (result?.done) {
      this.#isReleased = true;
      if (this.#strings) framer.pending.push(this.#strings.encode('', true));
      framer.pending.refill();
      framer.pending.ended = true;
    } else if (typeof result?.value === 'string') {
      this.#strings ??= new StringEncoder();
      framer.knownCharset ??= UTF_8;
      bytes = this.#strings.encode(result.value, false);
      framer.pending.push(bytes);
    } else if (bytes !== undefined) framer.pending.push(bytes);
    else this.#onError(new TypeError(`it gave a value of type ${typeof result?.value}, not bytes or a string`));

    // An empty read is no sign of life.
    if (this.#timer !== undefined && (result?.done || bytes?.length)) {
      clearTimeout(this.#timer);
      this.#timer = undefined;
    }
    this.#wake?.();
  };

  readonly #onError = (cause: unknown): void => {
    if (!this.#isReleased) this.#fail('SOURCE', `The source failed: ${messageOf(cause)}`, { cause });
  };

  #fail(code: ChunkedInputErrorCode, reason: string, details?: ErrorDetails): void {
    this.#failure = this.#decoder.framer.pending.error(code, reason, 0, 0, details);
    this.cancel();
    this.#wake?.();
  }
}
