// Turns an open source into chunks: it decompresses the bytes if need be, and chooses the format.
import { extname } from 'node:path';
import { type ChunkedInput, type ReadOptions, readChunks, readNdjson } from '@x/chunked-input';
import type { Arguments } from '../arguments/arguments.js';
import { openBytes, peek } from './bytes.js';
import { formatFromFlags, formatNamed, type ReadFormat } from './formats.js';
import { sniff } from './sniff.js';
import type { Source } from './source.js';

/** The types that a file server gives to a file that it does not recognise. */
const GENERIC_TYPE = /^(application\/(octet-stream|(x-)?gzip|zstd)|text\/plain)\s*(;|$)|^$/i;

export async function readSource(
  source: Source,
  given: ReadOptions,
  args: Arguments,
  signal: AbortSignal,
): Promise<ChunkedInput> {
  const { stream, path } = source;
  const contentType = args.contentType ?? source.contentType;
  const named = formatFromFlags(args) ?? (await formatFromTypeOrName(source, args));
  // With no body, the status is all there is to read.
  if (stream.statusCode === 204 || stream.statusCode === 205) {
    return (named ?? readChunks)(stream, { ...given, contentType }, args);
  }

  const body = openBytes(stream, {
    decompress: mayBeCompressed(source, args),
    idleTimeoutMs: args.idleTimeoutMs,
    signal,
  });
  const options = { ...given, contentType, headers: body.headers };
  // A bad status must be reported as it is, so the first read is made here and not by the format's reader.
  const [, plain] = await peek(body, () => undefined);
  if (named) return named(plain, options, args);

  const [guess, bytes] = await peek(plain, (head) => sniff(head, args.charset));
  // With --skip-invalid, a first line of "{" is more likely a broken NDJSON record than indented JSON.
  const read = guess && formatNamed(guess.format === 'json' && args.skipsInvalid ? 'ndjson' : guess.format);
  if (read) return read(bytes, options, { ...args, boundary: guess.boundary });
  // Standard input defaults to NDJSON. For anything else, `readChunks` reports that the format is unknown.
  return (path === undefined ? readNdjson : readChunks)(bytes, options);
}

/** The format that a type or an extension names, if one does. */
async function formatFromTypeOrName(
  { contentType = '', path = '' }: Source,
  args: Arguments,
): Promise<ReadFormat | undefined> {
  if (args.contentType !== undefined) return readChunks;
  const extension = extname(path.replace(/\.(gz|zst)$/, '')).slice(1);
  const byExtension = GENERIC_TYPE.test(contentType) ? formatNamed(extension) : undefined;
  return byExtension ?? (contentType && (await hasFormat(contentType)) ? readChunks : undefined);
}

/** Whether the library knows a format for this type. Asking it saves keeping a second table of types here. */
function hasFormat(contentType: string): Promise<boolean> {
  return readChunks('', { contentType })
    .read()
    .then(
      () => true,
      ({ code }) => code !== 'UNSUPPORTED',
    );
}

function mayBeCompressed({ path = '', stream }: Source, args: Arguments): boolean {
  // Status 206 gives only part of a compressed file, which cannot be decompressed.
  if (stream.statusCode === 206) return false;
  // A custom framing may start with any bytes, even a magic number, so the file's name must say that it is compressed.
  const hasOwnFraming = args.lengthPrefix !== undefined || (args.boundary !== undefined && args.format === undefined);
  return !hasOwnFraming || (/\.(gz|zst)$/.test(path) && !stream.headers?.['content-encoding']);
}
