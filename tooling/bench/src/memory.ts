import process from 'node:process';

/** Typed arrays count too, though their bytes lie outside the heap. */
export function bytesInUse(): number {
  if (!globalThis.gc) throw new Error('Measuring memory needs node --expose-gc');
  // A typed array's bytes are given back only by the collection after the one that finds it dead.
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}
