import { boundaryFraming } from '../chunked-input.js';
import type { ChunkedInputErrorCode } from '../error.js';
import type { Framing } from '../flow/decoder.js';
import type { Head } from '../sources/connection.js';

/** For a body that cannot be cut: the first read fails, unless the caller has put in a parser by then. */
export function refusedFraming({ contentType }: Head, code: ChunkedInputErrorCode, reason: string): Framing {
  return {
    ...boundaryFraming(contentType),
    parser: {
      open(pending) {
        throw pending.error(code, reason, 0, 0);
      },
    },
  };
}
