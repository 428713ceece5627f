import { drain, everySplit, latin1, probe } from './sources.js';

const hex = (bytes) => Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
const spell = (value) => JSON.stringify(value, (_, item) => (item instanceof Uint8Array ? { $hex: hex(item) } : item));

/** Of an event, a part or a frame, only the fields that the case shows. */
function shownFields(chunk, expected) {
  const isEnvelope = ['event', 'mediaType', 'flags'].some((field) => Object(chunk)[field] !== undefined);
  return isEnvelope && expected ? Object.fromEntries(Object.keys(expected).map((key) => [key, chunk[key]])) : chunk;
}

function open(library, { read, status, type, options, boundaries }, stream) {
  const response = new Response(stream, { status, headers: type ? { 'content-type': type } : {} });
  if (read !== 'new') return library[read](response, options);
  const { ChunkedInput } = library;
  const create = boundaries?.length > 1 ? ChunkedInput.createMultiParser : ChunkedInput.createParser;
  return new ChunkedInput(response, { ...options, parser: boundaries && create(...boundaries) });
}

/** Runs one line of fixtures/streams.jsonl at every split, and describes each split that went wrong. */
export async function faultsIn(library, streamCase) {
  const wanted = spell({ chunks: streamCase.chunks, error: streamCase.error });
  const faults = [];
  for (const pieces of everySplit(latin1(streamCase.body))) {
    const { stream, starved } = probe(pieces, streamCase);
    const { chunks, error } = await drain(open(library, streamCase, stream), starved);
    const shown = chunks.map((chunk, i) => shownFields(chunk, streamCase.chunks[i]));
    const got = spell({ chunks: shown, error: error && (error.code ?? String(error)) });
    if (got !== wanted) faults.push(`reads of ${pieces.map(({ length }) => length)} bytes gave ${got}, not ${wanted}`);
    else if (streamCase.message && !new RegExp(streamCase.message).test(error.message)) faults.push(error.message);
  }
  return faults;
}
