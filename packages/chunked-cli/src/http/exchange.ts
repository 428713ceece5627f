/** By lower-case name. A name with no values is one that not even Node may send. */
export type HeaderValues = Map<string, readonly string[]>;

/** One request, ready to send. */
export interface Exchange {
  readonly url: URL;
  readonly method: string;
  /** Each value has one character for each byte, which is how Node sends it. */
  readonly headers: HeaderValues;
  readonly body: Buffer | undefined;
  readonly socketPath: string | undefined;
}

/** A failure that the same request would meet again, so that `--follow` does not retry it. */
export class LastingError extends Error {}
