import { checkAtLeast, checkIsObject, checkSignal, checkType } from '../core/arguments.js';

/** A body in UTF-8. The type allows `null` so that `response.body` needs no `!`, but passing `null` is a `TypeError`. */
export type MiniSource = Response | ReadableStream<Uint8Array> | null;

/** The options of `/mini`. Each means what it does in the full reader. Any other option is a `TypeError`. */
export interface MiniOptions {
  chunkType?: 'application/json' | undefined;
  endMarker?: string | undefined;
  flushLastEvent?: boolean | undefined;
  skipEvents?: readonly string[] | undefined;
  maxChunkBytes?: number | undefined;
  signal?: AbortSignal | undefined;
}

const KNOWN = ['endMarker', 'flushLastEvent', 'skipEvents', 'maxChunkBytes', 'signal'];

export function needsFullReader(what: string): TypeError {
  return new TypeError(`${what} needs the full reader, @x/chunked-input`);
}

export function checkOptions(options: MiniOptions): void {
  checkIsObject(options);
  for (const [name, value] of Object.entries(options)) {
    const isKnown = name === 'chunkType' ? value === 'application/json' : KNOWN.includes(name);
    if (!isKnown && value !== undefined) throw needsFullReader(`This ${name} option`);
  }
  checkType('endMarker', options.endMarker, 'string');
  checkAtLeast('maxChunkBytes', options.maxChunkBytes ?? 1, 1);
  checkSignal(options.signal);
}
