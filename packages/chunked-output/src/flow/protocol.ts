// How a broadcaster reaches an output from another copy of this package. That happens when a framework bundles each
// route separately, or when two versions are installed. Released copies rely on every name in `Protocol`, so it must
// not change. This is the only file that knows it: all other code works with a `Member`.

import type { LazyBytes, TextOrBytes } from '../bytes.js';
import type { Encoding } from '../formats/format.js';
import type { JoinPieces } from './byte-queue.js';
import type { CloseListener, Member } from './member.js';

const PROTOCOL_KEY = /* @__PURE__ */ Symbol.for('@x/chunked-output/writer/1');

interface Protocol<T> {
  readonly format: Encoding<T>;
  readonly isOpen: boolean;
  readonly closeListeners: Set<CloseListener>;
  push(encoded: TextOrBytes, chunk: T): void;
  dropIfBehind(): void;
  close(): void;
  fail(reason: unknown): void;
  /** Version 1.0.0 lacks this. */
  pushReplay?(replay: LazyBytes): void;
  readonly sender: {
    /** Truthy once the output has been sent. */
    readonly sink: unknown;
    readonly finished: Promise<void>;
    /** Only ever assigned. */
    join: JoinPieces;
    push(text: TextOrBytes): void;
    exemptReplay(): void;
    setDefaultTimeout(ms?: number): void;
  };
}

/** Broadcasters tell members apart by identity, so each foreign output is wrapped once. */
const foreignMembers = /* @__PURE__ */ new WeakMap<object, unknown>();

/** Lets the broadcasters of other copies use an output. Few outputs meet one, so the object is made on first use. */
export function offerToOtherCopies<T>(output: object, member: Member<T>): void {
  let protocol: Protocol<T> | undefined;
  Object.defineProperty(output, PROTOCOL_KEY, { get: () => (protocol ??= toProtocol(member)) });
}

/** The member for an output of another copy. It is `undefined` for any other value. */
export function foreignMemberOf<T>(output: unknown): Member<T> | undefined {
  const protocol = (output as { [PROTOCOL_KEY]?: Protocol<T> } | undefined)?.[PROTOCOL_KEY];
  if (!protocol) return undefined;
  if (!foreignMembers.has(protocol)) foreignMembers.set(protocol, fromProtocol(protocol));
  return foreignMembers.get(protocol) as Member<T>;
}

function toProtocol<T>(member: Member<T>): Protocol<T> {
  return {
    format: member.format,
    get isOpen() {
      return member.isOpen;
    },
    closeListeners: member.closeListeners,
    push: (encoded, chunk) => member.push(encoded, chunk),
    dropIfBehind: () => member.dropIfBehind(),
    close: () => member.close(),
    fail: (reason) => member.fail(reason),
    pushReplay: (replay) => member.pushReplay(replay),
    sender: {
      get sink() {
        return member.isSent;
      },
      finished: member.finished,
      set join(join: JoinPieces) {
        member.joinWith(join);
      },
      push: (text) => member.pushRaw(text),
      exemptReplay: () => member.exemptReplay(),
      setDefaultTimeout: (ms) => member.setDefaultTimeout(ms),
    },
  };
}

function fromProtocol<T>(protocol: Protocol<T>): Member<T> {
  const { sender } = protocol;
  /** For an output that cannot queue a replay: the replay that is being pushed, and the calls that wait behind it. */
  const waiting: (() => unknown)[] = [];
  let replaysQueued: Promise<void> | undefined;
  const runWaiting = async (): Promise<void> => {
    for (; waiting.length > 0; waiting.shift()) await waiting[0]?.();
  };
  const inOrder = (call: () => void): void => {
    if (waiting.length === 0) call();
    else waiting.push(() => protocol.isOpen && call());
  };
  return {
    format: protocol.format,
    get isOpen() {
      return protocol.isOpen;
    },
    get isSent() {
      return !!sender.sink;
    },
    finished: sender.finished,
    closeListeners: protocol.closeListeners,
    push: (encoded, chunk) => inOrder(() => protocol.push(encoded, chunk)),
    pushRaw: (text) => inOrder(() => sender.push(text)),
    pushReplay(replay) {
      if (protocol.pushReplay) protocol.pushReplay(replay);
      else if (waiting.push(() => pushWhole(replay, protocol)) === 1) replaysQueued = runWaiting();
    },
    get replaysQueued() {
      return replaysQueued;
    },
    exemptReplay: () => sender.exemptReplay(),
    dropIfBehind: () => protocol.dropIfBehind(),
    joinWith(join) {
      sender.join = join;
    },
    setDefaultTimeout: (ms) => sender.setDefaultTimeout(ms),
    close: () => inOrder(() => protocol.close()),
    fail: (reason) => inOrder(() => protocol.fail(reason)),
  };
}

/** Queues all of a replay without waiting for the client, as the broadcasters of version 1.0.0 do. */
async function pushWhole<T>(replay: LazyBytes, protocol: Protocol<T>): Promise<void> {
  try {
    while (protocol.isOpen) {
      const piece = await replay.next();
      if (!piece) return;
      if (!protocol.isOpen) break;
      protocol.sender.push(piece);
      protocol.sender.exemptReplay();
    }
    replay.stop(undefined);
  } catch (error) {
    replay.stop(error);
    protocol.fail(error);
  }
}
