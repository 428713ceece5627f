// From an open source to its chunks: undoes a compression, and settles the format.
import { extname } from 'node:path';
import { type ChunkedInput, type ReadOptions, readChunks, readNdjson } from '@x/chunked-input';
import type { Arguments } from '../arguments/arguments.js';
import { openBytes, peek } from './bytes.js';
import { type Compression, compressionOf, decompress } from './compression.js';
import { formatAskedFor, formatNamed, type Read } from './formats.js';
import { sniff } from './sniff.js';
import type { Source } from './source.js';

type Bytes = AsyncIterable<Uint8Array>;

/** What a file server says of a file that it does not know. */
const VAGUE_TYPE = /^(application\/(octet-stream|(x-)?gzip|zstd)|text\/plain)\s*(;|$)|^$/i;

export async function readSource(source: Source, given: ReadOptions, args: Arguments): Promise<ChunkedInput> {
  const { stream, path } = source;
  const contentType = args.contentType ?? source.contentType;
  const named = formatAskedFor(args) ?? (await formatDeclared(source, args));
  // With no body, the status is all there is to read.
  if (stream.statusCode === 204 || stream.statusCode === 205) {
    return (named ?? readChunks)(stream, { ...given, contentType }, args);
  }

  const raw = openBytes(stream);
  const options = { ...given, contentType, headers: raw.headers };
  const plain = await decompressed(raw, source, args);
  if (named) return named(plain, options, args);

  const [guess, bytes] = await peek(plain, (head) => sniff(head, args.charset));
  // To one who skips bad lines, a first line of "{" is a record that was cut.
  const read = guess && formatNamed(guess.format === 'json' && args.skipsInvalid ? 'ndjson' : guess.format);
  if (read) return read(bytes, options, { ...args, boundary: guess.boundary });
  // For all but standard input, the library says that it knows no format.
  return (path === undefined ? readNdjson : readChunks)(bytes, options);
}

/** The format that a type or an extension names, if one does. */
async function formatDeclared({ contentType = '', path = '' }: Source, args: Arguments): Promise<Read | undefined> {
  if (args.contentType !== undefined) return readChunks;
  const extension = extname(path.replace(/\.(gz|zst)$/, '')).slice(1);
  const byExtension = VAGUE_TYPE.test(contentType) ? formatNamed(extension) : undefined;
  return byExtension ?? (contentType && (await hasFormat(contentType)) ? readChunks : undefined);
}

/** Asks the library, so that its table of types is not kept here too. */
function hasFormat(contentType: string): Promise<boolean> {
  return readChunks('', { contentType })
    .read()
    .then(
      () => true,
      ({ code }) => code !== 'UNSUPPORTED',
    );
}

async function decompressed(raw: Bytes, source: Source, args: Arguments): Promise<Bytes> {
  // A framing of the user's own may start with any bytes, a magic number too.
  const goesByName = args.lengthPrefix !== undefined || (args.boundary !== undefined && args.format === undefined);
  const [found, bytes] = await peek(raw, goesByName ? () => compressionNamed(source) : compressionOf);
  // A range of a compressed file is only some of its bytes.
  return found && source.stream.statusCode !== 206 ? decompress(bytes, found) : bytes;
}

function compressionNamed({ path = '', stream }: Source): Compression | undefined {
  if (stream.headers?.['content-encoding']) return undefined;
  return path.endsWith('.gz') ? 'gzip' : path.endsWith('.zst') ? 'zstd' : undefined;
}
