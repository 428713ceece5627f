export {
    ChunkParser,
    ChunkReader,
    ChunkSource,
    ChunkSpan,
    ChunkedInput,
    ChunkedInputError,
    ChunkedInputErrorCode,
    ConnectRequest,
    EventOptions,
    FollowOptions,
    Frame,
    FrameOptions,
    JsonArrayOptions,
    LengthPrefix,
    Part,
    PendingBytes,
    ReadOptions,
    ReaderContext,
    ServerEvent,
    followEvents,
    readChunks,
    readEvents,
    readFrames,
    readJsonArray,
    readJsonSeq,
    readJsonValues,
    readLines,
    readNdjson,
    readParts,
};

interface ChunkParser {
    open(pending: PendingBytes): () => ChunkSpan | undefined;
    readonly textual?: boolean;
}

type ChunkReader = {
    canRead(context: ReaderContext): boolean;
} & ({
    readText(text: string, context: ReaderContext): unknown;
    readBytes?: undefined;
} | {
    readBytes(bytes: Uint8Array, context: ReaderContext): unknown;
    readText?: undefined;
});

type ChunkSource = Response | Request | Blob | {
    getReader(): unknown;
} | AsyncIterable<Piece> | Iterable<Piece> | Piece;

interface ChunkSpan {
    readonly start: number;
    readonly end: number;
    readonly next: number;
}

declare class ChunkedInput<T = unknown> implements AsyncIterable<T>, AsyncDisposable {
    constructor(source: ChunkSource, options?: ReadOptions<T>);
    static createParser(boundary: string | Uint8Array): ChunkParser;
    static createMultiParser(...boundaries: string[]): ChunkParser;
    get headers(): HeaderMap;
    get lastEventId(): string;
    get retry(): number | undefined;
    get trailers(): HeaderMap | undefined;
    read(): Promise<T | undefined>;
    [Symbol.asyncIterator](): AsyncIterableIterator<T>;
    forEach(callback: (chunk: T) => unknown): Promise<void>;
    toArray(): Promise<T[]>;
    toReadableStream(): ReadableStream<T>;
    close(): void;
    isClosed(): boolean;
    [Symbol.asyncDispose](): Promise<void>;
    getParser(): ChunkParser;
    setParser(parser: ChunkParser): void;
    getChunkType(): MediaType;
    setChunkType(mediaType: string | MediaType): void;
    get [Symbol.toStringTag](): string;
}

declare class ChunkedInputError extends Error {
    readonly name: string;
    readonly code: ChunkedInputErrorCode;
    readonly index: number;
    readonly offset: number;
    readonly line?: number;
    readonly excerpt: string;
    readonly status?: number;
    readonly body?: string;
    readonly issues?: readonly SchemaIssue[];
    constructor(code: ChunkedInputErrorCode, reason: string, { cause, ...details }?: ErrorDetails);
}

type ChunkedInputErrorCode = 'HTTP_STATUS' | 'UNSUPPORTED' | 'MALFORMED' | 'INVALID' | 'TRUNCATED' | 'TOO_LARGE' | 'IDLE_TIMEOUT' | 'REMOTE' | 'SOURCE' | 'CLOSED';

type Connect = (request: ConnectRequest) => ChunkSource | PromiseLike<ChunkSource>;

interface ConnectRequest {
    readonly lastEventId: string | undefined;
    readonly headers: Record<string, string>;
    readonly signal: AbortSignal;
}

interface DefaultReading {
    chunkType?: undefined;
    readers?: undefined;
    schema?: undefined;
}

type ErrorDetails = Partial<Pick<ChunkedInputError, 'index' | 'offset' | 'line' | 'excerpt' | 'status' | 'body' | 'issues' | 'cause'>>;

interface EventOptions<T = unknown> extends ReadOptions<T, ServerEvent<T>> {
    flushLastEvent?: boolean | undefined;
}

interface FollowOptions<T = unknown> extends ReadOptions<T, ServerEvent<T>>, RetryOptions {
    lastEventId?: string | undefined;
}

interface Frame<Data = unknown> {
    readonly flags: number;
    readonly data: Data;
}

interface FrameOptions<T = unknown> extends ReadOptions<T, Frame<T>> {
    format?: 'grpc-web' | 'connect' | 'docker' | LengthPrefix | undefined;
}

interface JsonArrayOptions<T = unknown> extends ReadOptions<T> {
    path?: readonly (string | number)[] | undefined;
}

interface LengthPrefix {
    lengthBytes: number | 'varint';
    lengthOffset?: number | undefined;
    bytesAfterLength?: number | undefined;
    littleEndian?: boolean | undefined;
    includesHeader?: boolean | undefined;
}

interface Part<Data = unknown> {
    readonly headers: HeaderMap;
    readonly mediaType: MediaType;
    readonly data: Data;
}

interface PendingBytes {
    readonly length: number;
    readonly ended: boolean;
    at(position: number): number;
    indexOf(pattern: Uint8Array | number, from?: number): number;
    subarray(start: number, end: number): Uint8Array;
    skip(count: number): void;
    expect(size: number): void;
    chunk(start: number, end: number, next?: number): ChunkSpan;
}

type Piece = string | ArrayBufferLike | ArrayBufferView;

interface ReadOptions<Value = unknown, Chunk = Value> {
    contentType?: string | MediaType | undefined;
    headers?: HeaderSource | undefined;
    charset?: string | undefined;
    chunkType?: string | MediaType | undefined;
    parser?: ChunkParser | undefined;
    readers?: readonly ChunkReader[] | undefined;
    properties?: Readonly<Record<string, unknown>> | undefined;
    schema?: Schema<Value> | undefined;
    onInvalid?: ((error: ChunkedInputError) => void) | undefined;
    endMarker?: string | undefined;
    isLast?: ((chunk: Chunk) => boolean) | undefined;
    maxChunkBytes?: number | undefined;
    signal?: AbortSignal | undefined;
    idleTimeoutMs?: number | undefined;
}

interface ReaderContext {
    readonly mediaType: MediaType;
    readonly headers: HeaderMap;
    readonly properties: Readonly<Record<string, unknown>>;
}

interface RetryOptions {
    maxRetries?: number | undefined;
    retryMs?: number | undefined;
    maxRetryMs?: number | undefined;
    onRetry?: ((retry: {
        attempt: number;
        delayMs: number;
        error: ChunkedInputError | undefined;
    }) => void) | undefined;
}

interface Schema<Output> {
    readonly '~standard': {
        readonly validate: (value: unknown) => SchemaResult<Output> | Promise<SchemaResult<Output>>;
    };
}

interface SchemaIssue {
    readonly message: string;
    readonly path?: readonly (PropertyKey | {
        readonly key: PropertyKey;
    })[] | undefined;
}

type SchemaResult<Output> = {
    readonly value: Output;
    readonly issues?: undefined;
} | {
    readonly issues: readonly SchemaIssue[];
};

interface ServerEvent<Data = string> {
    readonly event: string;
    readonly data: Data;
    readonly id: string;
}

declare function followEvents(connect: Connect, options?: FollowOptions<string> & DefaultReading): ChunkedInput<ServerEvent<string>>;

declare function followEvents<T = unknown>(connect: Connect, options?: FollowOptions<T>): ChunkedInput<ServerEvent<T>>;

declare function readChunks<T = unknown>(source: ChunkSource, options?: ReadOptions<T> & Pick<EventOptions, 'flushLastEvent'>): ChunkedInput<T>;

declare function readEvents(source: ChunkSource, options?: EventOptions<string> & DefaultReading): ChunkedInput<ServerEvent<string>>;

declare function readEvents<T = unknown>(source: ChunkSource, options?: EventOptions<T>): ChunkedInput<ServerEvent<T>>;

declare function readFrames<T = unknown>(source: ChunkSource, options?: FrameOptions<T>): ChunkedInput<Frame<T>>;

declare function readJsonArray<T = unknown>(source: ChunkSource, options?: JsonArrayOptions<T>): ChunkedInput<T>;

declare function readJsonSeq<T = unknown>(source: ChunkSource, options?: ReadOptions<T>): ChunkedInput<T>;

declare function readJsonValues<T = unknown>(source: ChunkSource, options?: ReadOptions<T>): ChunkedInput<T>;

declare function readLines(source: ChunkSource, options?: ReadOptions<string> & DefaultReading): ChunkedInput<string>;

declare function readLines<T = unknown>(source: ChunkSource, options?: ReadOptions<T>): ChunkedInput<T>;

declare function readNdjson<T = unknown>(source: ChunkSource, options?: ReadOptions<T>): ChunkedInput<T>;

declare function readParts<T = unknown>(source: ChunkSource, options?: ReadOptions<T, Part<T>>): ChunkedInput<Part<T>>;
