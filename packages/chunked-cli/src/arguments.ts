import { parseArgs } from 'node:util';

export const HELP = `Usage: chunkcat [options] [URL | FILE | -]

Prints each chunk of a stream as one line of JSON, as it arrives. The format comes from --format, the
Content-Type or the extension (before any .gz). Standard input is NDJSON unless you say otherwise.

  -f, --format NAME        lines, ndjson, json, json-seq, json-array, events, parts,
                           grpc-web, connect, docker, or frames
      --boundary TEXT      cut at TEXT (\\n, \\r, \\t and \\xHH work); for parts, the multipart boundary
      --path A.0.B         for json-array: the keys and indexes that lead to the array
      --length-prefix N    for frames: the length's size in bytes, as 4, 4le or varint
      --content-type TYPE  in place of the source's Content-Type
      --chunk-type TYPE    the type of each chunk's data, such as application/json for events
      --charset NAME       such as windows-1252
      --end-marker TEXT    stop at this chunk, such as [DONE], and fail if it never comes
      --skip-invalid       report a bad chunk on standard error, and go on
      --max-chunk-bytes N  the limit on one chunk (64 MiB)
  -n, --limit N            stop after N chunks
  -H, --header 'A: B'      add a request header
  -X, --request METHOD     the request's method
  -d, --data TEXT          the request's body, or @FILE or @- for its content; implies POST
  -h, --help
  -V, --version

Exit status: 0 at the end of the stream, 1 on a fault in it, 2 on a mistake in the arguments.
`;

const OPTIONS = {
  format: { type: 'string', short: 'f' },
  boundary: { type: 'string' },
  path: { type: 'string' },
  'length-prefix': { type: 'string' },
  'content-type': { type: 'string' },
  'chunk-type': { type: 'string' },
  charset: { type: 'string' },
  'end-marker': { type: 'string' },
  'skip-invalid': { type: 'boolean' },
  'max-chunk-bytes': { type: 'string' },
  limit: { type: 'string', short: 'n' },
  header: { type: 'string', short: 'H', multiple: true },
  request: { type: 'string', short: 'X' },
  data: { type: 'string', short: 'd', multiple: true },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'V' },
} as const;

export interface Arguments {
  /** A URL, a file's path, or `-`. */
  readonly target: string;
  readonly format: string | undefined;
  readonly boundary: string | undefined;
  readonly path: string | undefined;
  readonly lengthPrefix: string | undefined;
  readonly contentType: string | undefined;
  readonly chunkType: string | undefined;
  readonly charset: string | undefined;
  readonly endMarker: string | undefined;
  readonly skipsInvalid: boolean;
  readonly maxChunkBytes: number | undefined;
  readonly limit: number;
  readonly headers: readonly string[];
  readonly method: string | undefined;
  readonly data: readonly string[];
  readonly wantsHelp: boolean;
  readonly wantsVersion: boolean;
}

/** A mistake in the arguments. */
export class UsageError extends Error {}

/** Runs a step whose only way to fail is a wrong argument. */
export function blamingArguments<Result>(step: () => Result): Result {
  try {
    return step();
  } catch (cause) {
    throw new UsageError((cause as Error).message, { cause });
  }
}

export function parseArguments(args: readonly string[]): Arguments {
  const { values, positionals } = blamingArguments(() =>
    parseArgs({ args: attachValues(args), options: OPTIONS, allowPositionals: true }),
  );
  if (positionals.length > 1) throw new UsageError(`Expected one URL or file, but got ${positionals.length}`);
  return {
    target: positionals[0] ?? '-',
    format: values.format,
    boundary: values.boundary,
    path: values.path,
    lengthPrefix: values['length-prefix'],
    contentType: values['content-type'],
    chunkType: values['chunk-type'],
    charset: values.charset,
    endMarker: values['end-marker'],
    skipsInvalid: values['skip-invalid'] ?? false,
    maxChunkBytes: countOf('--max-chunk-bytes', values['max-chunk-bytes']),
    limit: countOf('--limit', values.limit) ?? Number.POSITIVE_INFINITY,
    headers: values.header ?? [],
    method: values.request,
    data: values.data ?? [],
    wantsHelp: values.help ?? false,
    wantsVersion: values.version ?? false,
  };
}

/** Boundaries and markers often start with a dash, which `parseArgs` takes only after an equals sign. */
function attachValues(args: readonly string[]): string[] {
  const attached = [...args];
  for (let i = 0; i < attached.length - 1 && attached[i] !== '--'; i++) {
    if (attached[i] === '--boundary' || attached[i] === '--end-marker') {
      attached.splice(i, 2, `${attached[i]}=${attached[i + 1]}`);
    }
  }
  return attached;
}

function countOf(flag: string, text: string | undefined): number | undefined {
  if (text !== undefined && !/^\d+$/.test(text)) throw new UsageError(`${flag} needs a whole number, not "${text}"`);
  return text === undefined ? undefined : Number(text);
}
