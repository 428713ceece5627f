// Turns an open source into chunks: it decompresses the bytes if need be, and chooses the format.
import { extname } from 'node:path';
import { type ChunkedInput, type Progress, type ReadOptions, readChunks, readNdjson } from '@x/chunked-input';
import { MediaType } from '@x/media-type';
import type { Arguments } from '../arguments/arguments.js';
import { openBytes, peek } from './bytes.js';
import { formatFromFlags, formatNamed, type ReadFormat } from './formats.js';
import { sniff } from './sniff.js';
import type { Source } from './source.js';

/** The types that a file server gives to a file that it does not recognise. */
const GENERIC_TYPE = /^(application\/(octet-stream|(x-)?gzip|zstd)|text\/plain)\s*(;|$)|^$/i;

/** An input, and what the run needs to know about where it comes from. */
export interface OpenInput {
  readonly input: ChunkedInput;
  /** How much of the source has arrived, before decompression. */
  progress(): Progress;
  /** The user named no format, and the server said only `text/plain`. */
  readonly isPlainText: boolean;
}

export async function readSource(
  source: Source,
  given: ReadOptions,
  args: Arguments,
  signal: AbortSignal,
): Promise<OpenInput> {
  const { idleTimeoutMs } = args;
  const body = openBytes(source.body, { decompress: mayBeCompressed(source, args), idleTimeoutMs, signal });
  // The first read reports a bad status as it is, and with --retry it brings the response.
  const [, plain] = await peek(body, () => undefined);
  const servedType = MediaType.fromHeader(source.response?.headers['content-type']);
  const contentType = args.contentType ?? servedType?.toString();
  const asked = formatFromFlags(args) ?? (args.contentType === undefined ? undefined : readChunks);
  const named = asked ?? (await formatFromTypeOrName(contentType, source.path));
  return {
    input: await readBytes(plain, source, named, { ...given, contentType, headers: body.headers }, args),
    progress: () => ({ bytes: body.progress.bytes, totalBytes: source.fileSize ?? body.progress.totalBytes }),
    isPlainText: !asked && servedType?.essence === 'text/plain',
  };
}

async function readBytes(
  plain: AsyncIterable<Uint8Array>,
  { response, path }: Source,
  named: ReadFormat | undefined,
  options: ReadOptions,
  args: Arguments,
): Promise<ChunkedInput> {
  const statusCode = response?.statusCode;
  // With no body, the status is all there is to read.
  if (statusCode === 204 || statusCode === 205) {
    return (named ?? readChunks)({ statusCode, headers: {}, body: plain }, options, args);
  }
  if (named) return named(plain, options, args);

  const [guess, bytes] = await peek(plain, (head) => sniff(head, args.charset));
  // With --skip-invalid, a first line of "{" is more likely a broken NDJSON record than indented JSON.
  const read = guess && formatNamed(guess.format === 'json' && args.skipsInvalid ? 'ndjson' : guess.format);
  if (read) return read(bytes, options, { ...args, boundary: guess.boundary });
  // Standard input defaults to NDJSON. For anything else, `readChunks` reports that the format is unknown.
  return (path === undefined ? readNdjson : readChunks)(bytes, options);
}

/** The format that a type or an extension names, if one does. */
async function formatFromTypeOrName(contentType: string = '', path: string = ''): Promise<ReadFormat | undefined> {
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

function mayBeCompressed({ path = '', response }: Source, args: Arguments): boolean {
  // Status 206 gives only part of a compressed file, which cannot be decompressed.
  if (response?.statusCode === 206) return false;
  // A custom framing may start with any bytes, even a magic number, so the file's name must say that it is compressed.
  const hasOwnFraming = args.lengthPrefix !== undefined || (args.boundary !== undefined && args.format === undefined);
  return !hasOwnFraming || (/\.(gz|zst)$/.test(path) && !response?.headers['content-encoding']);
}
