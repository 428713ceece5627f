import { fstatSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Readable, Writable } from 'node:stream';
import { type Arguments, parseArguments } from './arguments/arguments.js';
import { HELP } from './arguments/help.js';
import { UsageError } from './arguments/usage-error.js';
import type { Environment } from './http/proxy.js';
import { type InputContext, prepareInputs } from './input/inputs.js';
import type { OpenInput } from './input/read-source.js';
import { toJsonLine } from './json-line.js';
import { Output } from './output.js';
import { Reporter } from './reporter.js';

const JSON_LINES_HINT = 'hint: this is text/plain, so each line is a string; for JSON, pass --format ndjson';

type StandardStream = { readonly isTTY?: boolean; readonly fd?: number };

/** What `chunkcat` uses of `process`. */
export interface Process {
  readonly stdin: Readable & StandardStream;
  readonly stdout: Writable & StandardStream;
  readonly stderr: Writable & StandardStream;
  readonly env: Environment;
}

/** Runs `chunkcat`, and gives its exit status. */
export function run(argv: readonly string[], process: Process): Promise<number> {
  return new Run(process).exitStatus(argv);
}

class Run {
  readonly #process: Process;
  readonly #reporter: Reporter;
  readonly #output: Output;
  #current: OpenInput | undefined;
  #count = 0;
  /** If there are several targets, each error starts with the name of the current one. */
  #errorPrefix = '';

  constructor(process: Process) {
    this.#process = process;
    this.#reporter = new Reporter(process.stderr);
    const eraseProgress = (): void => void (process.stdout.isTTY && this.#reporter.eraseProgress());
    this.#output = new Output(process.stdout, () => this.#current?.input.close(), eraseProgress);
  }

  async exitStatus(argv: readonly string[]): Promise<number> {
    const output = this.#output;
    try {
      const args = parseArguments(argv);
      if (args.wantsHelp || (argv.length === 0 && this.#process.stdin.isTTY)) output.write(HELP);
      else if (args.wantsVersion) output.write(`${createRequire(import.meta.url)('../package.json').version}\n`);
      else await this.#printAll(args);
      await output.flush();
      // EPIPE is no error: the next program in the pipe, such as `head`, has read all that it wants.
      if (output.failure && output.failure.code !== 'EPIPE') throw output.failure;
      return 0;
    } catch (error) {
      await output.flush();
      this.#reporter.report(error, this.#errorPrefix);
      return error instanceof UsageError ? 2 : 1;
    } finally {
      this.#reporter.stopProgress();
    }
  }

  async #printAll(args: Arguments): Promise<void> {
    const withInput = await prepareInputs(args, this.#inputContext(args));
    if (showsProgress(args, this.#process)) {
      this.#reporter.startProgress(() => ({ chunks: this.#count, ...this.#current?.progress() }));
    }
    for (const target of args.targets) {
      if (args.targets.length > 1) this.#errorPrefix = `${target.name}: `;
      this.#current = undefined;
      await withInput(target, (opened) => this.#print(opened, args));
      await this.#output.flush();
      if (this.#count === args.limit || this.#output.failure) break;
    }
    this.#errorPrefix = '';
  }

  #print(opened: OpenInput, { limit, isSilent }: Arguments): Promise<void> {
    const { input, isPlainText } = opened;
    this.#current = opened;
    if (limit === 0) return Promise.resolve(input.close());
    let mayHint = isPlainText && !isSilent && this.#process.stderr.isTTY === true;
    return input.forEach((chunk) => {
      if (mayHint && isLineOfJson(chunk)) this.#reporter.say(`${this.#errorPrefix}${JSON_LINES_HINT}`);
      mayHint = false;
      if (++this.#count === limit) input.close();
      return this.#output.write(toJsonLine(chunk));
    });
  }

  #inputContext({ skipsInvalid, isSilent }: Arguments): InputContext {
    const reporter = this.#reporter;
    return {
      stdin: this.#process.stdin,
      env: this.#process.env,
      onInvalid: skipsInvalid ? (error) => reporter.report(error, `${this.#errorPrefix}skipped `) : undefined,
      printSibling: (json) => reporter.printJson(json),
      onRetry({ error, delayMs }) {
        if (error && !isSilent) reporter.report(error, `reconnecting in ${(delayMs / 1000).toFixed(1)} s after `);
      },
    };
  }
}

/** Progress shows by default only if the output is a file. A pipe, as in `chunkcat | jq`, may print to the terminal. */
function showsProgress({ wantsProgress, isSilent }: Arguments, { stdout, stderr }: Process): boolean {
  if (isSilent) return false;
  return wantsProgress || (stderr.isTTY === true && stdout.fd !== undefined && fstatSync(stdout.fd).isFile());
}

/** Only an object or an array counts, because plain text may well start with a number. */
function isLineOfJson(chunk: unknown): boolean {
  if (typeof chunk !== 'string' || !/^\s*[[{]/.test(chunk)) return false;
  try {
    JSON.parse(chunk);
    return true;
  } catch {
    return false;
  }
}
