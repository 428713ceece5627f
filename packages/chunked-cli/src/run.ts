import { createRequire } from 'node:module';
import type { Readable, Writable } from 'node:stream';
import { type ChunkedInput, readLines } from '@x/chunked-input';
import { type Arguments, blamingArguments, HELP, parseArguments, UsageError } from './arguments.js';
import { formatAskedFor, formatOf } from './formats.js';
import { jsonTextReader, toJsonLine } from './json-line.js';
import { Output } from './output.js';
import { Reporter } from './reporter.js';
import { openSource } from './source.js';

type Terminal = { readonly isTTY?: boolean };

export interface StandardStreams {
  readonly stdin: Readable & Terminal;
  readonly stdout: Writable & Terminal;
  readonly stderr: Writable & Terminal;
}

/** Runs `chunkcat`, and gives its exit status. */
export async function run(argv: readonly string[], streams: StandardStreams): Promise<number> {
  const reporter = new Reporter(streams.stderr);
  let input: ChunkedInput | undefined;
  const output = new Output(streams.stdout, () => input?.close());
  try {
    const args = parseArguments(argv);
    if (args.wantsHelp || (argv.length === 0 && streams.stdin.isTTY)) output.write(HELP);
    else if (args.wantsVersion) output.write(`${createRequire(import.meta.url)('../package.json').version}\n`);
    else {
      let count = 0;
      if (streams.stderr.isTTY && !streams.stdout.isTTY) reporter.startProgress(() => count);
      input = await openInput(args, streams, reporter);
      if (args.limit === 0) input.close();
      else {
        await input.forEach((chunk) => {
          if (++count === args.limit) input?.close();
          return output.write(toJsonLine(chunk));
        });
      }
    }
    await output.flush();
    // A reader that has seen enough, such as `head`, is no fault.
    if (output.failure && output.failure.code !== 'EPIPE') throw output.failure;
    return 0;
  } catch (error) {
    await output.flush();
    reporter.report(error);
    return error instanceof UsageError ? 2 : 1;
  } finally {
    reporter.stopProgress();
  }
}

async function openInput(args: Arguments, streams: StandardStreams, reporter: Reporter): Promise<ChunkedInput> {
  const { chunkType, charset, endMarker, maxChunkBytes } = args;
  const onInvalid = args.skipsInvalid ? (error: Error): void => reporter.report(error, 'skipped ') : undefined;
  const options = { chunkType, charset, endMarker, maxChunkBytes, onInvalid, readers: [jsonTextReader] };
  const asked = formatAskedFor(args);
  // A dry run, so that a wrong argument is found before a request is sent.
  blamingArguments(() => (asked ?? readLines)('', { ...options, contentType: args.contentType }, args).close());

  const source = await openSource(args, streams.stdin);
  const read = asked ?? formatOf(source, args);
  return read(source.body, { ...options, contentType: args.contentType ?? source.contentType }, args);
}
