// Uses only what every runtime has, because the runtime checks run it too.

export const utf8 = (text) => new TextEncoder().encode(text);

/** One byte for each character. */
export const latin1 = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));

export function concat(...pieces) {
  const arrays = pieces.map((piece) => (typeof piece === 'string' ? utf8(piece) : piece));
  const bytes = new Uint8Array(arrays.reduce((sum, { length }) => sum + length, 0));
  arrays.reduce((at, array) => {
    bytes.set(array, at);
    return at + array.length;
  }, 0);
  return bytes;
}

export function cutAt(bytes, points) {
  const edges = [0, ...[...points].sort((a, b) => a - b), bytes.length];
  return edges.slice(1).map((end, i) => bytes.slice(edges[i], end));
}

/** In one read, byte by byte, and in two at every point. */
export function* everySplit(bytes) {
  yield [bytes];
  yield Array.from(bytes, (byte) => Uint8Array.of(byte));
  for (let at = 1; at < bytes.length; at++) yield cutAt(bytes, [at]);
}

/** A stream that gives the pieces only when asked, and records how it was used. With `open` it never ends. */
export function probe(pieces, { open = false } = {}) {
  let reportStarved;
  const record = { reads: 0, cancelled: false, starved: new Promise((resolve) => (reportStarved = resolve)) };
  const pull = (controller) => {
    const piece = pieces[record.reads++];
    if (piece instanceof Error) controller.error(piece);
    else if (piece !== undefined) controller.enqueue(piece);
    else if (open) reportStarved();
    else controller.close();
  };
  const cancel = () => {
    record.cancelled = true;
  };
  return Object.assign(record, { stream: new ReadableStream({ pull, cancel }, { highWaterMark: 0 }) });
}

/** All that an input gives until it ends, fails, or asks an open source for more than there is. */
export async function drain(input, starved) {
  const chunks = [];
  starved?.then(() => input.close());
  try {
    for await (const chunk of input) chunks.push(chunk);
    return { chunks };
  } catch (error) {
    return { chunks, error };
  }
}
