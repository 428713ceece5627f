export {
    AbstractMultivaluedMap,
    HeaderMap,
    HeaderSource,
    MultivaluedHashMap,
    MultivaluedMap,
    MultivaluedOptions,
    ReadonlyMultivaluedMap,
    readonlyView,
};

declare abstract class AbstractMultivaluedMap<K, V> extends AbstractMap<K, V[]> implements MultivaluedMap<K, V> {
    protected store: Store<K, V>;
    protected modCount: number;
    constructor(store: Map<K, V[]>);
    get comparator(): KeyComparator<K> | undefined;
    get size(): number;
    get valueCount(): number;
    get(key: K): V[] | undefined;
    getEntry(key: K): [
        K,
        V[]
    ] | undefined;
    getFirst(key: K): V | undefined;
    put(key: K, values: V[]): V[] | undefined;
    add(key: K, value: V | null | undefined): void;
    addFirst(key: K, value: V | null | undefined): void;
    addAll(key: K, values: readonly (V | null | undefined)[]): void;
    addAll(key: K, ...values: (V | null | undefined)[]): void;
    putSingle(key: K, value: V | null | undefined): void;
    removeValue(key: K, value: V): boolean;
    delete(key: K): boolean;
    clear(): void;
    getModCount(): number;
    flatEntries(): Generator<[
        K,
        V
    ], undefined>;
    equalsIgnoreValueOrder(other: ReadonlyMap<K, readonly V[]>): boolean;
    clone(): this;
    toJSON(): [
        K,
        V[]
    ][];
    protected getValues(key: K): V[];
    protected addNull(_values: V[]): void;
    protected addFirstNull(_values: V[]): void;
    protected check(_key: K, _values: readonly unknown[]): void;
    protected append(key: K, value: V): void;
    protected cursor(): Cursor<K, V[]>;
}

declare class HeaderMap extends AbstractMultivaluedMap<string, string> {
    protected store: KeyComparatorHashMap<string, string[]>;
    constructor(source?: HeaderSource);
    static fromJSON(json: Iterable<readonly [
        string,
        readonly string[]
    ]>): HeaderMap;
    getList(name: string): string[];
    toHeaders(): Headers;
    toRawHeaders(): string[];
    toRecord(): Record<string, string | string[]>;
    protected check(name: string, values: readonly unknown[]): void;
    protected append(name: string, value: string): void;
}

type HeaderSource = Iterable<readonly [
    string,
    HeaderValue
]> | Iterable<readonly string[]> | Readonly<Record<string, HeaderValue>> | Headers | readonly string[];

type HeaderValue = string | number | readonly string[] | undefined;

declare class MultivaluedHashMap<K, V> extends AbstractMultivaluedMap<K, V> {
    constructor(source: ReadonlyMultivaluedMap<K, V>, options?: MultivaluedOptions<K>);
    constructor(source?: Iterable<readonly [
        K,
        V | null | undefined
    ]>, options?: MultivaluedOptions<K>);
    constructor(options: MultivaluedOptions<K>);
    static fromJSON<K, V>(json: Iterable<readonly [
        K,
        readonly V[]
    ]>, options?: MultivaluedOptions<K>): MultivaluedHashMap<K, V>;
    static groupBy<K, V>(items: Iterable<V>, keyOf: (item: V, index: number) => K, options?: MultivaluedOptions<K>): MultivaluedHashMap<K, V>;
    toURLSearchParams(): URLSearchParams;
    toFormData(): FormData;
}

interface MultivaluedMap<K, V> extends Map<K, V[]> {
    readonly comparator: KeyComparator<K> | undefined;
    readonly valueCount: number;
    add(key: K, value: V | null | undefined): void;
    addFirst(key: K, value: V | null | undefined): void;
    addAll(key: K, values: readonly (V | null | undefined)[]): void;
    addAll(key: K, ...values: (V | null | undefined)[]): void;
    putSingle(key: K, value: V | null | undefined): void;
    getFirst(key: K): V | undefined;
    removeValue(key: K, value: V): boolean;
    flatEntries(): Generator<[
        K,
        V
    ], undefined>;
    equalsIgnoreValueOrder(other: ReadonlyMap<K, readonly V[]>): boolean;
    put(key: K, values: V[]): V[] | undefined;
    putAll(entries: Iterable<readonly [
        K,
        V[]
    ]>): void;
    remove(key: K): V[] | undefined;
    removeIf(predicate: (values: V[], key: K) => boolean): number;
    containsKey(key: K): boolean;
    containsValue(values: V[]): boolean;
    isEmpty(): boolean;
    keySet(): MapView<K>;
    entrySet(): MapView<[
        K,
        V[]
    ]>;
    keys(): RemovingIterator<K>;
    values(): RemovingIterator<V[]>;
    entries(): RemovingIterator<[
        K,
        V[]
    ]>;
    equals(other: unknown): boolean;
    hashCode(): number;
    clone(): this;
    toJSON(): [
        K,
        V[]
    ][];
}

interface MultivaluedOptions<K> extends HashOptions {
    readonly comparator?: KeyComparator<K> | undefined;
}

interface ReadonlyMultivaluedMap<K, V> extends ReadonlyMap<K, readonly V[]> {
    readonly comparator: KeyComparator<K> | undefined;
    readonly valueCount: number;
    isEmpty(): boolean;
    getFirst(key: K): V | undefined;
    flatEntries(): Generator<[
        K,
        V
    ], undefined>;
    toJSON(): [
        K,
        V[]
    ][];
}

interface Store<K, V> extends Map<K, V[]> {
    readonly comparator?: KeyComparator<K>;
    getEntry?(key: K): [
        K,
        V[]
    ] | undefined;
    clone?(): Store<K, V>;
}

declare function readonlyView<K, V>(map: ReadonlyMultivaluedMap<K, V>): ReadonlyMultivaluedMap<K, V>;
