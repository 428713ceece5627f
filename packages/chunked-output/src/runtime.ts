// Everything that differs between runtimes is tested for in this file.
const runtime = globalThis as {
  setImmediate?: (task: () => void) => unknown;
  EdgeRuntime?: unknown;
  awslambda?: unknown;
  fetch?: { __nextPatched?: boolean };
  process?: { getBuiltinModule?(name: string): unknown };
};

/** The longest delay that `setTimeout` accepts. A longer one fires at once. */
export const LONGEST_TIMEOUT_MS = 2_147_483_647;

/** Runs a task after this turn of the event loop. A microtask would be too early: it runs between two awaited writes. */
export function afterThisTurn(task: () => void): void {
  try {
    // Next's Edge runtime has a `setImmediate` that logs a warning and then throws. Other sandboxes only throw.
    if (runtime.setImmediate && !runtime.EdgeRuntime) {
      runtime.setImmediate(task);
      return;
    }
  } catch {
    // The timer below works everywhere.
  }
  setTimeout(task, 0);
}

/** One of Node's modules, without an `import` that a bundler would have to resolve. Next's Edge runtime throws here. */
export function builtinModule<Module>(name: string): Module | undefined {
  return runtime.process?.getBuiltinModule?.(name) as Module | undefined;
}

/** Next removes Content-Encoding from a route's `Response`. It shows itself by the mark that it leaves on `fetch`. */
export function dropsContentEncoding(): boolean {
  return runtime.fetch?.__nextPatched === true;
}

export function isAwsLambda(): boolean {
  return runtime.awslambda !== undefined;
}

/** 128 random bits, in hexadecimal. */
export function randomName(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}
