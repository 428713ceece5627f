import type { ChunkedInputErrorCode } from '../core/error.js';

/** A source throws this to fail with a code other than `SOURCE`. The pump adds the place in the body. */
export class SourceFault extends Error {
  readonly code: ChunkedInputErrorCode;

  constructor(code: ChunkedInputErrorCode, reason: string) {
    super(reason);
    this.code = code;
  }
}
