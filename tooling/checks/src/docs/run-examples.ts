import { writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import process from 'node:process';
import { startPostgres } from '@x/runtimes';
import { whileServing } from '../serving.js';
import { CHECKS, COMPILERS, inScratchFolder, run, runWith } from '../workspace.js';
import type { Example } from './markdown.js';
import { withRedis } from './redis-server.js';
import { standIn } from './stand-in.js';

const TSCONFIG = {
  compilerOptions: {
    target: 'ES2022',
    module: 'NodeNext',
    strict: true,
    noUncheckedIndexedAccess: true,
    skipLibCheck: true,
    types: ['node'],
  },
};
const TIME_LIMIT_MS = 60_000;
const KEYS = ['OPENAI_API_KEY', 'ANTHROPIC_API_KEY', 'AWS_BEARER_TOKEN_BEDROCK'];

/** The servers that stand in for the ones that the examples name. */
interface Servers {
  readonly origin: string;
  readonly socket: string;
  readonly redisUrl: string;
  readonly databaseUrl: string | undefined;
}

/** Type-checks and runs the examples, and gives a message for each one that fails or prints the wrong text. */
export async function faultsInExamples(examples: readonly Example[]): Promise<string[]> {
  const socket = join(tmpdir(), `stand-in-${process.pid}.sock`);
  const postgres = examples.some(({ code }) => code.includes('DATABASE_URL')) ? await startPostgres() : undefined;
  const withOrigin = (redisUrl: string): Promise<string[]> =>
    whileServing(standIn, (origin) => runAll(examples, { origin, socket, redisUrl, databaseUrl: postgres?.url }));
  return withRedis((redisUrl) => whileServing(standIn, () => withOrigin(redisUrl), socket)).finally(() =>
    postgres?.stop(),
  );
}

function runAll(examples: readonly Example[], servers: Servers): Promise<string[]> {
  // No example may reach a real server, or be given a real key.
  const inherited = Object.entries(process.env).filter(([name]) => !KEYS.includes(name));
  const env = { ...Object.fromEntries(inherited), REDIS_URL: servers.redisUrl, DATABASE_URL: servers.databaseUrl };
  const nameOf = ({ place }: Example): string => place.replace(/\W/g, '-');
  // The folder is inside this package, so that the examples can import its dependencies.
  return inScratchFolder(async (cwd) => {
    const faults: string[] = [];
    await writeFile(join(cwd, 'tsconfig.json'), JSON.stringify(TSCONFIG));
    for (const example of examples) await writeFile(join(cwd, `${nameOf(example)}.ts`), redirect(example, servers));
    await run(cwd, 'node', COMPILERS['TypeScript 7'], '--project', '.').catch((error) => faults.push(error.message));
    for (const example of examples) {
      try {
        const printed = await runWith({ cwd, env, timeout: TIME_LIMIT_MS }, 'node', `${nameOf(example)}.js`);
        if (!isAsShown(example, printed.trimEnd())) faults.push(`${example.place} printed something else:\n${printed}`);
      } catch (error) {
        faults.push(`${example.place} failed, or did not end: ${(error as Error).message}`);
      }
    }
    return faults;
  }, CHECKS);
}

function redirect({ code }: Example, { origin, socket, redisUrl }: Servers): string {
  return code
    .replace(/https?:\/\/[^/'"`]+/g, origin)
    .replace(/[\w/]+\.sock\b/g, socket)
    .replace(/rediss?:\/\/[^/'"`]+/g, redisUrl)
    .replace(/\bcreateClient\(\)/g, `createClient({ url: '${redisUrl}' })`)
    .replace(/\bnew Redis\(\)/g, `new Redis('${redisUrl}')`);
}

function isAsShown({ output, printedLines }: Example, printed: string): boolean {
  const lines = printed.split('\n');
  return printed === (output?.trimEnd() ?? printed) && printedLines.every((line) => lines.includes(line));
}
