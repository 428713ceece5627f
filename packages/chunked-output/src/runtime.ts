// What differs between runtimes. This is the only feature test.
const runtime = globalThis as { setImmediate?: (task: () => void) => unknown };

/** Runs a task once this turn of the event loop is over. A microtask would run between two awaited writes. */
export function afterThisTurn(task: () => void): void {
  if (runtime.setImmediate) runtime.setImmediate(task);
  else setTimeout(task, 0);
}

/** 128 random bits, in hexadecimal. */
export function randomName(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}
