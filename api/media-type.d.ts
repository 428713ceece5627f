export {
    AcceptedRange,
    MediaType,
    MediaTypeParseError,
    ParseOptions,
    negotiate,
    parseAccept,
};

interface AcceptedRange {
    readonly range: MediaType;
    readonly q: number;
}

type HeaderValue = string | readonly string[] | null | undefined;

declare class MediaType {
    static readonly WILDCARD: MediaType;
    static readonly APPLICATION_ATOM_XML: MediaType;
    static readonly APPLICATION_FORM_URLENCODED: MediaType;
    static readonly APPLICATION_JSON: MediaType;
    static readonly APPLICATION_JSON_PATCH_JSON: MediaType;
    static readonly APPLICATION_OCTET_STREAM: MediaType;
    static readonly APPLICATION_SVG_XML: MediaType;
    static readonly APPLICATION_XHTML_XML: MediaType;
    static readonly APPLICATION_XML: MediaType;
    static readonly MULTIPART_FORM_DATA: MediaType;
    static readonly SERVER_SENT_EVENTS: MediaType;
    static readonly TEXT_HTML: MediaType;
    static readonly TEXT_PLAIN: MediaType;
    static readonly TEXT_XML: MediaType;
    static readonly APPLICATION_CONNECT_JSON: MediaType;
    static readonly APPLICATION_CONNECT_PROTO: MediaType;
    static readonly APPLICATION_DOCKER_MULTIPLEXED_STREAM: MediaType;
    static readonly APPLICATION_GRPC_WEB: MediaType;
    static readonly APPLICATION_JSON_SEQ: MediaType;
    static readonly APPLICATION_NDJSON: MediaType;
    static readonly MULTIPART_MIXED: MediaType;
    static readonly MULTIPART_X_MIXED_REPLACE: MediaType;
    static readonly comparator: {
        readonly equals: (a: MediaType, b: MediaType) => boolean;
        readonly hash: (key: MediaType) => number;
    };
    readonly essence: string;
    readonly charset: string | undefined;
    constructor(type?: string, subtype?: string, parameters?: ParametersInit);
    static parse(text: string, options?: ParseOptions): MediaType;
    static tryParse(text: string | null | undefined, options?: ParseOptions): MediaType | undefined;
    static fromHeader(header: HeaderValue): MediaType | undefined;
    get type(): string;
    get subtype(): string;
    get suffix(): string | undefined;
    get parameters(): ReadonlyMap<string, string>;
    withCharset(charset: string | null | undefined): MediaType;
    withParameter(name: string, value: string): MediaType;
    withoutParameters(): MediaType;
    isWildcardType(): boolean;
    isWildcardSubtype(): boolean;
    isCompatible(other: MediaType | string | null | undefined): boolean;
    includes(other: MediaType | string | null | undefined): boolean;
    equals(other: unknown): boolean;
    hashCode(): number;
    toString(): string;
    toJSON(): string;
}

declare class MediaTypeParseError extends RangeError {
    readonly name: string;
    readonly offset: number;
    constructor(message: string, offset: number);
}

type ParametersInit = Readonly<Record<string, string>> | Iterable<readonly [
    string,
    string
]>;

interface ParseOptions {
    readonly strict?: boolean | undefined;
}

declare function negotiate<const Offer extends MediaType | string>(accept: HeaderValue, offers: Iterable<Offer> & object): Offer | undefined;

declare function parseAccept(header: HeaderValue): AcceptedRange[];
