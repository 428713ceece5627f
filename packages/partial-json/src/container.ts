type Members = Record<string | number, unknown>;

/** An array or object that is still open. It is changed in place until a snapshot holds it, and copied after that. */
export class Container {
  readonly parent: Container | undefined;
  readonly depth: number;
  readonly closer: ']' | '}';
  /** The key or index of the member being written. */
  key: string | number = 0;
  #members: Members | unknown[];
  #isShared = false;
  #hasBuiltInKey = false;

  constructor(closer: ']' | '}', parent: Container | undefined) {
    this.parent = parent;
    this.depth = (parent?.depth ?? 0) + 1;
    this.closer = closer;
    this.#members = closer === ']' ? [] : {};
  }

  /** The members as they stand, which will not change from now on. */
  share(): object {
    this.#isShared = true;
    return this.#members;
  }

  /** Sets the member being written. If that changes nothing, the next snapshot has the same object as the last. */
  set(value: unknown): void {
    const members = this.#members;
    if (Array.isArray(members)) this.#setElement(members, this.key as number, value);
    else this.#setProperty(members, this.key as string, value);
  }

  #setElement(elements: unknown[], index: number, value: unknown): void {
    if (index < elements.length && elements[index] === value) return;
    const changed = this.#isShared ? elements.slice() : elements;
    changed[index] = value;
    this.#own(changed);
  }

  #setProperty(properties: Members, key: string, value: unknown): void {
    const old = properties[key];
    if (Object.is(old, value) && Object.hasOwn(properties, key)) return;
    this.#hasBuiltInKey ||= typeof old === 'function' || key === '__proto__';
    // Assignment is faster, but calls the setter of `__proto__`, and fails on `toString` if Object.prototype is frozen.
    if (this.#hasBuiltInKey) {
      const descriptor = { value, writable: true, enumerable: true, configurable: true };
      this.#own(Object.defineProperty(this.#isShared ? { ...properties } : properties, key, descriptor));
    } else {
      const changed = this.#isShared ? Object.assign({}, properties) : properties;
      changed[key] = value;
      this.#own(changed);
    }
  }

  #own(members: Members | unknown[]): void {
    this.#members = members;
    this.#isShared = false;
  }
}
