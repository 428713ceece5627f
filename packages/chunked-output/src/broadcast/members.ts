import { type ChunkedOutput, memberOf } from '../chunked-output.js';
import { joinCached } from '../flow/byte-queue.js';
import type { CloseListener, Failure, Member } from '../flow/member.js';
import { checkTypes } from '../options.js';
import { afterThisTurn } from '../runtime.js';

/** During a shutdown, this is the `sendTimeoutMs` of outputs that have none, so that a frozen client cannot block it. */
const SHUTDOWN_TIMEOUT_MS = 5000;

export interface MemberCallbacks<T> {
  readonly onClose?: ((output: ChunkedOutput<T>) => void) | undefined;
  readonly onException?: ((output: ChunkedOutput<T>, error: unknown) => void) | undefined;
}

/** The outputs that a broadcaster sends to. An output leaves the set by itself when it closes. */
export class Members<T> {
  /** Each member, with the listener that removes it when it closes. */
  readonly #open = new Map<Member<T>, CloseListener>();
  /** Former members whose last bytes are still being sent. `shutdown` waits for these. */
  readonly #closing = new Set<Member<T>>();
  readonly #callbacks: MemberCallbacks<T>;

  constructor(callbacks: MemberCallbacks<T> = {}) {
    checkTypes(callbacks, { onClose: 'function', onException: 'function' });
    this.#callbacks = { ...callbacks };
  }

  get size(): number {
    return this.#open.size;
  }

  /** A live view: a member that closes during a loop is skipped. */
  values(): IterableIterator<Member<T>> {
    return this.#open.keys();
  }

  has(member: Member<T>): boolean {
    return this.#open.has(member);
  }

  /** Does nothing for an output that is closed, or is a member already. */
  add(output: ChunkedOutput<T>): void {
    const member = memberOf(output);
    if (!member.isOpen || this.has(member)) return;
    const onClosed = (failure?: Failure): void => {
      this.#open.delete(member);
      if (member.isSent) {
        this.#closing.add(member);
        void member.finished.then(() => this.#closing.delete(member));
      }
      const { onClose, onException } = this.#callbacks;
      if (failure) callLater(() => onException?.(output, failure.reason));
      callLater(() => onClose?.(output));
    };
    member.joinWith(joinCached);
    // `shutdown` will need to tell a slow client from a frozen one.
    member.setDefaultTimeout();
    this.#open.set(member, onClosed);
    member.closeListeners.add(onClosed);
  }

  /** Returns whether the output was a member. It stays open. */
  remove(output: ChunkedOutput<T>): boolean {
    const member = memberOf(output);
    const onClosed = this.#open.get(member);
    if (onClosed) member.closeListeners.delete(onClosed);
    return this.#open.delete(member);
  }

  closeAll(): void {
    for (const member of [...this.values()]) member.close();
  }

  /** Closes every member, also one that joins meanwhile, and waits until their responses have finished. */
  async shutdown(): Promise<void> {
    do {
      this.closeAll();
      for (const member of this.#closing) member.setDefaultTimeout(SHUTDOWN_TIMEOUT_MS);
      await Promise.all(Array.from(this.#closing, (member) => member.finished));
      // A server that reads the body from a web stream needs a moment to end its own response.
      await new Promise<void>((resolve) => afterThisTurn(resolve));
    } while (this.#open.size > 0 || this.#closing.size > 0);
  }
}

/**
 * Runs a caller's callback after the current broadcast, so that it may use the broadcaster. No caller is waiting for
 * it, so an exception or a rejection is logged.
 */
function callLater(callback: () => unknown): void {
  Promise.resolve().then(callback).catch(console.error);
}
