import { charsetNamed, decodeLeniently, encodeUtf8, UTF_8 } from '../bytes/charsets.js';
import { ChunkedInputError } from '../error.js';
import { ignore, toBytes } from '../sources/byte-source.js';
import type { Connection } from '../sources/connection.js';
import { type Supply, WAIT } from './supply.js';

const BODY_BYTES = 4096;
const EXCERPT_LENGTH = 200;
/** The status alone is the error, so a body that stalls must not hold it up for long. */
const BODY_WAIT_MS = 1000;

/** For a status that is not 2xx: reads the start of the body, which usually says why, and fails with it. */
export function refusalSupply({ status, body, contentType }: Connection, idleTimeoutMs: number = BODY_WAIT_MS): Supply {
  const start: number[] = [];
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isReady = false;

  const collect = async (): Promise<void> => {
    while (start.length < BODY_BYTES && !isReady) {
      const { done, value } = await body.read();
      if (done) return;
      start.push(...(toBytes(value) ?? encodeUtf8(String(value))).subarray(0, BODY_BYTES - start.length));
    }
  };
  return {
    take() {
      if (!isReady) return WAIT;
      const text = decodeLeniently(new Uint8Array(start), charsetNamed(contentType?.charset ?? UTF_8) ?? UTF_8, true);
      const details = { status, body: text, excerpt: text.trim().slice(0, EXCERPT_LENGTH) };
      throw new ChunkedInputError('HTTP_STATUS', `The server answered with status ${status}`, details);
    },
    fill(wake) {
      new Promise((resolve) => {
        timer = setTimeout(resolve, Math.min(idleTimeoutMs, BODY_WAIT_MS));
        collect().catch(ignore).then(resolve);
      }).then(() => {
        isReady = true;
        wake();
      });
    },
    cancel() {
      clearTimeout(timer);
      body.cancel();
    },
  };
}
