export {
    ConcurrentModificationError,
    HashOptions,
    KeyComparator,
    KeyComparatorHashMap,
    KeyComparatorHashSet,
    KeyComparatorLinkedHashMap,
    LinkedHashOptions,
    MapView,
    RemovingIterator,
    SetLike,
    comparators,
};

declare abstract class AbstractMap<K, V> implements Map<K, V> {
    abstract get size(): number;
    abstract get(key: K): V | undefined;
    abstract getEntry(key: K): [
        K,
        V
    ] | undefined;
    abstract put(key: K, value: V): V | undefined;
    abstract delete(key: K): boolean;
    abstract clear(): void;
    abstract getModCount(): number;
    protected abstract cursor(): Cursor<K, V>;
    get [Symbol.toStringTag](): string;
    isEmpty(): boolean;
    has(key: K): boolean;
    containsKey(key: K): boolean;
    containsValue(value: V): boolean;
    set(key: K, value: V): this;
    putAll(entries: Iterable<readonly [
        K,
        V
    ]>): void;
    getOrDefault<D = V>(key: K, fallback: D): V | D;
    getOrInsert(key: K, value: V): V;
    getOrInsertComputed(key: K, create: (key: K) => V): V;
    putIfAbsent(key: K, value: V): V | undefined;
    remove(key: K): V | undefined;
    remove(key: K, value: V): boolean;
    replace(key: K, value: V): V | undefined;
    replace(key: K, oldValue: V, newValue: V): boolean;
    replaceAll(remap: (key: K, value: V) => V): void;
    compute(key: K, remap: (key: K, value: V | undefined) => V | undefined): V | undefined;
    computeIfAbsent<R extends V | undefined>(key: K, create: (key: K) => R): V | R;
    computeIfPresent(key: K, remap: (key: K, value: V) => V | undefined): V | undefined;
    merge(key: K, value: V, combine: (current: V, value: V) => V | undefined): V | undefined;
    removeIf(predicate: (value: V, key: K) => boolean): number;
    forEach(callback: (value: V, key: K, map: this) => void, thisArg?: unknown): void;
    keys(): RemovingIterator<K>;
    values(): RemovingIterator<V>;
    entries(): RemovingIterator<[
        K,
        V
    ]>;
    [Symbol.iterator](): RemovingIterator<[
        K,
        V
    ]>;
    keySet(): MapView<K>;
    entrySet(): MapView<[
        K,
        V
    ]>;
    equals(other: unknown): boolean;
    hashCode(): number;
    toString(): string;
    toJSON(): [
        K,
        V
    ][];
    protected matches<W>(other: ReadonlyMap<K, W>, same: (mine: V, theirs: W) => boolean): boolean;
}

declare class ConcurrentModificationError extends Error {
    name: string;
    constructor(message?: string);
}

interface Cursor<K, V> {
    next(): [
        K,
        V
    ] | undefined;
    remove(key: K): void;
}

interface HashOptions {
    readonly initialCapacity?: number | undefined;
    readonly loadFactor?: number | undefined;
}

declare class HashTable<K, V> {
    readonly comparator: KeyComparator<K>;
    size: number;
    modCount: number;
    start: number;
    constructor(comparator: KeyComparator<K>, options: HashOptions);
    find(key: K, hash?: number): number;
    findOrAdd(key: K, value: V): number;
    add(hash: number, key: K, value: V): void;
    hashAt(at: number): number;
    valueAt(at: number): V;
    entryAt(at: number): [
        K,
        V
    ];
    swap(at: number, value: V): V;
    removeAt(at: number): void;
    clear(): void;
    cursor(): Cursor<K, V>;
    clone(): HashTable<K, V>;
}

interface KeyComparator<K> {
    equals(a: K, b: K): boolean;
    hash(key: K): number;
}

declare class KeyComparatorHashMap<K, V> extends AbstractMap<K, V> {
    protected table: HashTable<K, V>;
    constructor(comparator: KeyComparator<K>, entries?: Iterable<readonly [
        K,
        V
    ]>, options?: HashOptions);
    constructor(comparator: KeyComparator<K>, options: HashOptions);
    get comparator(): KeyComparator<K>;
    get size(): number;
    get(key: K): V | undefined;
    getEntry(key: K): [
        K,
        V
    ] | undefined;
    put(key: K, value: V): V | undefined;
    getOrInsert(key: K, value: V): V;
    delete(key: K): boolean;
    clear(): void;
    getModCount(): number;
    clone(): this;
    protected cursor(): Cursor<K, V>;
}

declare class KeyComparatorHashSet<T> implements Set<T> {
    constructor(comparator: KeyComparator<T>, values?: Iterable<T>, options?: HashOptions);
    constructor(comparator: KeyComparator<T>, options: HashOptions);
    get [Symbol.toStringTag](): string;
    get comparator(): KeyComparator<T>;
    get size(): number;
    isEmpty(): boolean;
    has(value: T): boolean;
    add(value: T): this;
    delete(value: T): boolean;
    clear(): void;
    removeIf(predicate: (value: T) => boolean): number;
    getModCount(): number;
    forEach(callback: (value: T, sameValue: T, set: this) => void, thisArg?: unknown): void;
    values(): RemovingIterator<T>;
    keys(): RemovingIterator<T>;
    entries(): RemovingIterator<[
        T,
        T
    ]>;
    [Symbol.iterator](): RemovingIterator<T>;
    union<U>(other: SetLike<U>): KeyComparatorHashSet<T | U>;
    intersection<U>(other: SetLike<U>): KeyComparatorHashSet<T & U>;
    difference<U>(other: SetLike<U>): KeyComparatorHashSet<T>;
    symmetricDifference<U>(other: SetLike<U>): KeyComparatorHashSet<T | U>;
    isSubsetOf(other: SetLike<unknown>): boolean;
    isSupersetOf(other: SetLike<unknown>): boolean;
    isDisjointFrom(other: SetLike<unknown>): boolean;
    clone(): this;
    toJSON(): T[];
}

declare class KeyComparatorLinkedHashMap<K, V> extends KeyComparatorHashMap<K, V> {
    constructor(comparator: KeyComparator<K>, entries?: Iterable<readonly [
        K,
        V
    ]>, options?: LinkedHashOptions<K, V>);
    constructor(comparator: KeyComparator<K>, options: LinkedHashOptions<K, V>);
    get(key: K): V | undefined;
    put(key: K, value: V): V | undefined;
    getOrInsert(key: K, value: V): V;
    replaceAll(remap: (key: K, value: V) => V): void;
    protected removeEldestEntry(_eldest: [
        K,
        V
    ]): boolean;
}

interface LinkedHashOptions<K, V> extends HashOptions {
    readonly accessOrder?: boolean | undefined;
    readonly maxSize?: number | undefined;
    readonly onEvict?: ((key: K, value: V) => void) | undefined;
}

interface MapView<T> extends Iterable<T> {
    readonly size: number;
    isEmpty(): boolean;
    has(item: T): boolean;
    contains(item: T): boolean;
    delete(item: T): boolean;
    remove(item: T): boolean;
    removeAll(items: Iterable<T>): boolean;
    retainAll(items: Iterable<T>): boolean;
    removeIf(predicate: (item: T) => boolean): boolean;
    clear(): void;
    forEach(callback: (item: T) => void): void;
    keys(): RemovingIterator<T>;
    [Symbol.iterator](): RemovingIterator<T>;
    toJSON(): T[];
}

type RemovingIterator<T> = ReturnType<Map<T, unknown>['keys']> & {
    remove(): void;
};

interface SetLike<T> {
    readonly size: number;
    has(value: T): boolean;
    keys(): Iterator<T>;
}
