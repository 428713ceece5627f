// The parts of Node's objects that the writer uses. They are declared here so that users do not need @types/node.

/** A `ServerResponse` from node:http, which is also Express's `res`, or an `Http2ServerResponse`. */
export interface NodeResponse extends Emitter<'drain' | 'close'> {
  readonly headersSent: boolean;
  readonly writableEnded: boolean;
  readonly destroyed?: boolean;
  readonly chunkedEncoding?: boolean;
  readonly req?: { readonly method?: string | undefined };
  readonly socket?: NodeTransport | null;
  /** Only in HTTP/2. */
  readonly stream?: NodeTransport & Emitter<'aborted'> & { readonly aborted: boolean };
  getHeader(name: string): unknown;
  setHeader(name: string, value: string | string[]): unknown;
  flushHeaders?(): void;
  write(bytes: Uint8Array): boolean;
  end(): unknown;
  destroy(error?: Error): unknown;
}

interface Emitter<Event> {
  on(event: Event, listener: () => void): unknown;
  off(event: Event, listener: () => void): unknown;
}

interface NodeTransport {
  readonly destroyed: boolean;
  write(bytes: Uint8Array, callback: () => void): unknown;
  resetAndDestroy?(): unknown;
}

/** What Node's own responses have besides. An adapter's or a test's imitation may lack any of it. */
export type FullResponse = NodeResponse &
  Emitter<'finish'> & {
    readonly req?: { readonly socket?: NodeSocket | undefined };
    readonly stream?: Emitter<'finish'>;
    readonly writableFinished?: boolean;
    statusCode?: number;
    statusMessage?: string;
    strictContentLength?: boolean;
    write(bytes: Uint8Array, callback: () => void): unknown;
    getHeaders?(): HeaderRecord;
    removeHeader?(name: string): unknown;
  };

export interface NodeSocket {
  readonly destroyed: boolean;
  readonly server?: { readonly listening: boolean } | null;
  on?(event: 'close', listener: () => void): unknown;
  off?(event: 'close', listener: () => void): unknown;
  setMaxListeners?(count: number): unknown;
  destroySoon?(): unknown;
}

export type HeaderRecord = Readonly<Record<string, string | number | readonly string[] | undefined>>;
