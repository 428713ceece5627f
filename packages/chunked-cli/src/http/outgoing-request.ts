import type { TlsOptions } from './tls.js';

/** Headers by lower-case name. An empty list means that the header is not sent, even if Node would add it. */
export type HeaderValues = Map<string, readonly string[]>;

/** One request, ready to send. */
export interface OutgoingRequest {
  readonly url: URL;
  readonly method: string;
  /** Each value has one character for each byte, which is how Node sends it. */
  readonly headers: HeaderValues;
  readonly body: Buffer | undefined;
  readonly socketPath: string | undefined;
  /** For the server, and not for a proxy. */
  readonly tls: TlsOptions;
}

/** A failure that would only happen again, so `--follow` does not retry it. */
export class PermanentError extends Error {}
