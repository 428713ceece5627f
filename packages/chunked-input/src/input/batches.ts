import { checkAtLeast, checkIsObject, checkType, LONGEST_TIMEOUT_MS } from '../core/arguments.js';
import { isWait, WAIT } from '../pump/chunk-provider.js';
import type { ReadQueue } from '../pump/read-queue.js';
import type { Pipeline } from './pipeline.js';

/** The options of `batches`. */
export interface BatchOptions {
  /** Deliver a batch this long after its first chunk, even if it is not full. There is no limit unless given. */
  maxWaitMs?: number | undefined;
}

/** A read's result, or `WAIT` if its time ran out first. */
type WaitResult = IteratorResult<unknown> | typeof WAIT | undefined;

/** Gives an input's chunks in arrays of `size`. */
export function batchesOf<T>(pipeline: Pipeline, size: number, options: BatchOptions): AsyncIterableIterator<T[]> {
  checkType('The batch size', size ?? null, 'number');
  if (!(size >= 1 && Math.floor(size) === size)) {
    throw new RangeError(`The batch size must be a whole number above 0, not ${size}`);
  }
  checkIsObject(options);
  const maxWaitMs = checkAtLeast('maxWaitMs', options.maxWaitMs ?? Infinity, 0);
  const { queue } = pipeline;
  // If the input is already closed, the loop must fail, or it would look like an empty stream.
  const wasOpen = !queue.isClosed;
  let isLeft = false;

  /** Returns false if the input has ended. */
  async function fill(batch: unknown[]): Promise<boolean> {
    let deadline = Infinity;
    while (batch.length < size) {
      let chunk = queue.take();
      if (isWait(chunk)) {
        const result = await waitUntil(queue, deadline, wasOpen);
        if (typeof result === 'symbol') break;
        if (result === undefined || result.done) return false;
        chunk = result.value;
      }
      if (batch.push(chunk) === 1) deadline = Date.now() + maxWaitMs;
      // Chunks that are already here take time too, if their schema is slow.
      else if (maxWaitMs > 0 && deadline !== Infinity && Date.now() > deadline) break;
    }
    return true;
  }

  async function* batches(): AsyncGenerator<T[]> {
    for (let hasMore = true; hasMore; ) {
      const batch: T[] = [];
      let failure: { readonly error: unknown } | undefined;
      pipeline.holdCheckpoint();
      try {
        hasMore = await fill(batch);
      } catch (error) {
        failure = { error };
      }
      // Nobody takes this batch, so the checkpoint stays before it.
      if (isLeft) return;
      pipeline.releaseCheckpoint();
      if (batch.length > 0) yield batch;
      if (failure) throw failure.error;
    }
  }

  const generator = batches();
  return {
    next: () => generator.next(),
    // The input is closed first, because a generator that is waiting for it cannot return until it answers.
    return() {
      isLeft = true;
      queue.close();
      return generator.return(undefined);
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}

/** At the deadline the read is withdrawn, so that no chunk is decoded or taken while the caller works on the batch. */
function waitUntil(queue: ReadQueue, deadline: number, wasOpen: boolean): Promise<WaitResult> {
  const leftMs = deadline - Date.now();
  if (leftMs > LONGEST_TIMEOUT_MS) return queue.wait(wasOpen) as Promise<WaitResult>;
  if (leftMs <= 0) return Promise.resolve(WAIT);
  let timer: ReturnType<typeof setTimeout>;
  return new Promise<WaitResult>((resolve, reject) => {
    const waiter = queue.enqueue(resolve as (result: unknown) => void, reject, wasOpen);
    timer = setTimeout(() => {
      queue.withdraw(waiter);
      resolve(WAIT);
    }, leftMs);
  }).finally(() => clearTimeout(timer));
}
