import { type ChildProcess, execFile, spawn } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import process from 'node:process';
import { promisify } from 'node:util';
import { unusedPort } from '../serving.js';
import { ROOT, run } from '../workspace.js';

const APP = join(ROOT, 'examples/next-app');
const APP_VARIABLES = ['REDIS_URL', 'MODEL_URL', 'MODEL_NAME', 'MODEL_API_KEY'];
/** Next gives these for any Edge route, and for any first build in CI. */
const USUAL_WARNING = /Edge Runtime is deprecated|disables static generation|No build cache found/;
/** Next itself logs an uncaught "aborted", and goes on, when a client leaves any Edge route that it sent a body to. */
const LOGGED_FAULT = /unhandledRejection|uncaughtException(?!:\s+Error: aborted)|not supported in the Edge/;

export interface App {
  readonly port: number;
  readonly origin: string;
  readonly child: ChildProcess;
}

/** Installs the app with the packages as they are now, and builds it for production. A new warning is a failure. */
export async function buildApp(): Promise<void> {
  await run(ROOT, 'pnpm', 'run', 'example:install');
  const { stdout, stderr } = await promisify(execFile)('pnpm', ['run', 'build'], { cwd: APP });
  const warnings = `${stdout}${stderr}`
    .split('\n')
    .filter((line) => /⚠|warning/i.test(line) && !USUAL_WARNING.test(line));
  if (warnings.length > 0) throw new Error(`The build gave warnings:\n${stdout}${stderr}`);
  const { functions } = JSON.parse(await readFile(join(APP, '.next/server/middleware-manifest.json'), 'utf8'));
  if (!functions['/api/stand-in/chat/completions/route'])
    throw new Error('The stand-in model was not built for the Edge runtime');
}

/** Runs the built app for as long as the work takes. It gets none of the user's own servers or keys. */
export async function whileRunning(
  variables: Record<string, string>,
  work: (app: App) => Promise<void>,
): Promise<void> {
  const port = await unusedPort();
  // An empty variable also hides one in the app's .env.local.
  const blanks = Object.fromEntries(APP_VARIABLES.map((name) => [name, '']));
  const env = { ...process.env, ...blanks, ...variables, NEXT_TELEMETRY_DISABLED: '1' };
  const words = ['node_modules/next/dist/bin/next', 'start', '--hostname', '127.0.0.1', '--port', `${port}`];
  const child = spawn(process.execPath, words, { cwd: APP, env });
  let log = '';
  try {
    await new Promise<void>((resolve, reject) => {
      for (const stream of [child.stdout, child.stderr]) {
        stream.on('data', (text: Buffer) => {
          log += text;
          if (log.includes('Ready in')) resolve();
        });
      }
      child.on('error', reject).on('exit', () => reject(new Error('The app did not start')));
    });
    await work({ port, origin: `http://127.0.0.1:${port}`, child });
    if (LOGGED_FAULT.test(log)) throw new Error('The app logged a fault');
  } catch (cause) {
    throw new Error(`${(cause as Error).message}\nThe app printed:\n${log}`, { cause });
  } finally {
    child.kill('SIGKILL');
  }
}
