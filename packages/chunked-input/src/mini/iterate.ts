import { ByteWindow, DEFAULT_MAX_CHUNK_BYTES } from '../core/byte-window.js';
import { ChunkedInputError, messageOf, reasonOf } from '../core/error.js';
import type { Scanner, Span } from '../core/span.js';
import { alreadyRead, type ByteSource, toBytes, webStreamSource } from '../pump/byte-source.js';
import { type MiniOptions, type MiniSource, needsFullReader } from './options.js';

const BODY_BYTES = 4096;
const BODY_WAIT_MS = 1000;

/** The full reader's path for text and JSON, as one generator. */
export function iterate(
  source: MiniSource,
  { chunkType, endMarker, maxChunkBytes = DEFAULT_MAX_CHUNK_BYTES, signal }: MiniOptions,
  createScanner: (window: ByteWindow) => Scanner,
): AsyncIterable<unknown> {
  const { status = 200, body = source, bodyUsed } = Object(source) as Partial<Response>;
  if (bodyUsed) throw alreadyRead();
  const stream = (source && body === null ? new Blob().stream() : body) as ReadableStream | null;
  if (!stream?.getReader) throw needsFullReader('A source that is no Response or ReadableStream');
  const bytes = webStreamSource(stream);
  const window = new ByteWindow(maxChunkBytes);
  const scanner = createScanner(window);
  let isClosed = false;
  const close = (): void => {
    isClosed = true;
    signal?.removeEventListener('abort', close);
    bytes.cancel();
  };
  if (signal?.aborted) close();
  else signal?.addEventListener('abort', close);

  async function* chunks(): AsyncGenerator<unknown> {
    try {
      if (!isClosed && (status < 200 || status > 299)) await refuse(window, bytes, status, signal);
      while (!isClosed) {
        const span = scanner.next();
        if (span !== undefined) {
          const text = (span.content ?? span.text) as string;
          if (text === endMarker) return scanner.end?.();
          const chunk = chunkOf(window, span, text, chunkType !== undefined);
          window.skip(span.next);
          if (chunk === undefined) continue;
          window.delivered = ++window.index;
          yield chunk;
        } else if (window.ended) {
          if (window.length > 0) throw window.truncated();
          if (endMarker === undefined) return;
          throw window.error('TRUNCATED', `The stream ended before ${endMarker}`);
        } else if (!window.refill()) await fill(window, bytes);
      }
      if (signal?.aborted) throw reasonOf(signal);
    } finally {
      close();
    }
  }

  let isBegun = false;
  return {
    [Symbol.asyncIterator]() {
      // A second loop must fail, or it would pass for an empty stream.
      if (isBegun) return { next: () => Promise.reject(new ChunkedInputError('CLOSED', 'The input is closed')) };
      isBegun = true;
      const generator = chunks();
      return {
        next: () => generator.next(),
        // A generator that is waiting for the source would not return until that spoke.
        return() {
          close();
          return generator.return(undefined);
        },
      };
    },
  };
}

/** `undefined` for an event with no data, which is a keep-alive and no JSON. */
function chunkOf(window: ByteWindow, { end, envelope, remarks }: Span, text: string, isJson: boolean): unknown {
  if (remarks?.cut === 'surely') throw window.truncated(0, end, { hint: remarks.hint });
  if (!isJson) return envelope ?? text;
  if (envelope && text.trim() === '') return undefined;
  try {
    const data: unknown = JSON.parse(text);
    return envelope ? Object.assign(envelope, { data }) : data;
  } catch (cause) {
    if (remarks?.cut) throw window.truncated(0, end, { cause });
    throw window.error('MALFORMED', `A chunk is no JSON: ${messageOf(cause)}`, 0, end, { cause });
  }
}

async function fill(window: ByteWindow, bytes: ByteSource): Promise<void> {
  try {
    const { done, value } = await bytes.read();
    const read = toBytes(value);
    if (done) window.ended = true;
    else if (read) window.push(read);
    else throw needsFullReader('A stream that gives no bytes');
  } catch (cause) {
    throw window.error('SOURCE', `The source failed: ${messageOf(cause)}`, 0, 0, { cause });
  }
}

/** Reads the start of the body, which usually says why, and fails with it. */
async function refuse(window: ByteWindow, bytes: ByteSource, status: number, signal?: AbortSignal): Promise<void> {
  const timer = setTimeout(bytes.cancel, BODY_WAIT_MS);
  while (!window.ended && window.length < BODY_BYTES) await fill(window, bytes).catch(() => (window.ended = true));
  clearTimeout(timer);
  const body = window.decode(0, Math.min(window.length, BODY_BYTES));
  if (!signal?.aborted)
    throw window.error('HTTP_STATUS', `The server answered with status ${status}`, 0, window.length, { status, body });
}
