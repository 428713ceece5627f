import { ByteBuffer, DEFAULT_MAX_CHUNK_BYTES } from '../core/byte-buffer.js';
import { messageOf, reasonOf } from '../core/error.js';
import type { Scanner, Span } from '../core/scanner.js';
import { alreadyRead, type ByteSource, toBytes, webStreamSource } from '../pump/byte-source.js';
import { readOnce } from '../pump/read-once.js';
import { type MiniOptions, type MiniSource, needsFullReader } from './options.js';

const BODY_BYTES = 4096;
const BODY_WAIT_MS = 1000;

/**
 * All that `/mini` has in place of the full reader's pipeline: one generator that reads the source and runs a scanner.
 * If `beforeScan` returns a promise, the scanner waits for that.
 */
export function iterate(
  source: MiniSource,
  { chunkType, endMarker, maxChunkBytes = DEFAULT_MAX_CHUNK_BYTES, signal }: MiniOptions,
  createScanner: (buffer: ByteBuffer) => Scanner,
  buffer: ByteBuffer = new ByteBuffer(maxChunkBytes),
  beforeScan?: () => unknown,
): AsyncIterable<unknown> {
  const { status = 200, body = source, bodyUsed } = Object(source) as Partial<Response>;
  if (bodyUsed) throw alreadyRead();
  const stream = (source && body === null ? new Blob().stream() : body) as ReadableStream | null;
  if (!stream?.getReader) throw needsFullReader('A source that is not a Response or ReadableStream');
  const bytes = webStreamSource(stream);
  const scanner = createScanner(buffer);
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
      if (!isClosed && (status < 200 || status > 299)) await failWithStatus(buffer, bytes, status, signal);
      while (!isClosed) {
        const work = beforeScan?.();
        if (work) await work;
        const span = isClosed ? undefined : scanner.next();
        if (span !== undefined) {
          const text = (span.content ?? span.text) as string;
          if (text === endMarker) return scanner.onEndMarker?.();
          const chunk = chunkOf(buffer, span, text, chunkType !== undefined);
          buffer.skip(span.next);
          if (chunk === undefined) continue;
          buffer.countDelivered(1);
          yield chunk;
        } else if (buffer.ended) {
          if (buffer.length > 0) throw buffer.truncated();
          if (endMarker === undefined) return;
          throw buffer.error('TRUNCATED', `The stream ended before ${endMarker}`);
        } else if (!buffer.refill()) await fill(buffer, bytes);
      }
      if (signal?.aborted) throw reasonOf(signal);
    } finally {
      close();
    }
  }

  return readOnce(chunks(), close);
}

/** The chunk for a span. Where JSON is wanted, it is `undefined` for an event with empty data, which is a keep-alive. */
function chunkOf(buffer: ByteBuffer, { end, envelope, diagnostics }: Span, text: string, isJson: boolean): unknown {
  if (diagnostics?.truncated === 'surely') throw buffer.truncated(0, end, { hint: diagnostics.hint });
  if (!isJson) return envelope ?? text;
  if (envelope && !text.trim()) return undefined;
  try {
    const data: unknown = JSON.parse(text);
    return envelope ? { ...envelope, data } : data;
  } catch (cause) {
    if (diagnostics?.truncated) throw buffer.truncated(0, end, { cause });
    throw buffer.error('MALFORMED', `A chunk is not JSON: ${messageOf(cause)}`, 0, end, { cause, text });
  }
}

async function fill(buffer: ByteBuffer, bytes: ByteSource): Promise<void> {
  try {
    const { done, value } = await bytes.read();
    const read = toBytes(value);
    if (done) buffer.end();
    else if (read) buffer.push(read);
    else throw needsFullReader('A stream that gives no bytes');
  } catch (cause) {
    throw buffer.error('SOURCE', `The source failed: ${messageOf(cause)}`, 0, 0, { cause });
  }
}

/** Throws `HTTP_STATUS`, with the start of the body, which usually gives the reason. */
async function failWithStatus(
  buffer: ByteBuffer,
  bytes: ByteSource,
  status: number,
  signal?: AbortSignal,
): Promise<void> {
  const timer = setTimeout(bytes.cancel, BODY_WAIT_MS);
  while (!buffer.ended && buffer.length < BODY_BYTES) await fill(buffer, bytes).catch(() => buffer.end());
  clearTimeout(timer);
  const body = buffer.decode(0, BODY_BYTES);
  if (!signal?.aborted)
    throw buffer.error('HTTP_STATUS', `The server answered with status ${status}`, 0, buffer.length, { status, body });
}
