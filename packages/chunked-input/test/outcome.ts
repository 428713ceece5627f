import { expect } from 'vitest';
import { ChunkedInputError } from '../src/index.js';
import { concat, drain, everySplit, probe } from './sources.js';

/** The chunks and the error from reading these pieces, in a form that can be compared whole. */
export async function outcomeOf(read, pieces, { open = false, ...options } = {}) {
  const { stream, starved } = probe(pieces, { open });
  const { chunks, error } = await drain(read(stream, options), starved);
  if (error === undefined) return { chunks };
  if (!(error instanceof ChunkedInputError)) throw error;
  return { chunks, error: { ...error, message: error.message } };
}

/** Reads the body at every split, requires one outcome from all of them, and gives it. */
export async function atEverySplit(read, body, options) {
  let first;
  for (const pieces of everySplit(concat(body))) {
    const outcome = await outcomeOf(read, pieces, options);
    first ??= outcome;
    expect(outcome, `in reads of ${pieces.map(({ length }) => length)} bytes`).toEqual(first);
  }
  return first;
}

/** The same, cut down to the chunks (or their `data`) and the error's code. */
export async function briefly(read, body, options) {
  const { chunks, error } = await atEverySplit(read, body, options);
  const values = chunks.map((chunk) => (Object.hasOwn(Object(chunk), 'data') ? chunk.data : chunk));
  return error ? [...values, error.code] : values;
}

export function utf16(text, order = 'le') {
  const bytes = Buffer.from(text, 'utf16le');
  return new Uint8Array(order === 'le' ? bytes : bytes.swap16());
}

/** A frame of gRPC-web or Connect, or with `padding: 3` of Docker. */
export function frame(flags, data, padding = 0) {
  const bytes = concat(data);
  const header = Buffer.alloc(5 + padding);
  header[0] = flags;
  header.writeUInt32BE(bytes.length, 1 + padding);
  return concat(header, bytes);
}
