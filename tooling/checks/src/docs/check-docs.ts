import { readdir, readFile, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import process from 'node:process';
import { whileServing } from '../serving.js';
import { CHECKS, COMPILERS, failIfAny, inScratchFolder, PACKAGES, ROOT, run } from '../workspace.js';
import { brokenLinksIn, type Example, examplesIn } from './markdown.js';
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

/** Checks the links of every page, and type-checks and runs its examples. */
export async function checkDocs(): Promise<void> {
  const manual = (await readdir(join(ROOT, 'docs'))).filter((file) => file.endsWith('.md'));
  const pages = [
    'README.md',
    'CONTRIBUTING.md',
    ...manual.map((file) => `docs/${file}`),
    ...PACKAGES.map((name) => `packages/${name}/README.md`),
  ];
  const examples: Example[] = [];
  const faults: string[] = [];
  for (const page of pages) {
    const text = await readFile(join(ROOT, page), 'utf8');
    examples.push(...examplesIn(page, text));
    faults.push(...brokenLinksIn(join(ROOT, page), text).map((link) => `${page} has a broken link to ${link}`));
  }
  if (examples.length === 0) faults.push('No example was found');

  const socket = join(tmpdir(), `stand-in-${process.pid}.sock`);
  const runAll = (origin: string): Promise<string[]> => faultsInExamples(examples, origin, socket);
  faults.push(...(await whileServing(standIn, () => whileServing(standIn, runAll), socket)));
  failIfAny(faults);
  console.log(`  the links of ${pages.length} pages resolve, and ${examples.length} examples type-check and run`);
}

async function faultsInExamples(examples: readonly Example[], origin: string, socket: string): Promise<string[]> {
  // No example may reach a real server, nor be given a real key.
  delete process.env.OPENAI_API_KEY;
  delete process.env.ANTHROPIC_API_KEY;
  delete process.env.AWS_BEARER_TOKEN_BEDROCK;
  const redirected = ({ code }: Example): string =>
    code.replace(/https?:\/\/[^/'"`]+/g, origin).replace(/[\w/]+\.sock\b/g, socket);
  const faults: string[] = [];
  const nameOf = ({ place }: Example): string => place.replace(/\W/g, '-');
  // Inside this package, so that the examples can import what it depends on.
  await inScratchFolder(async (folder) => {
    await writeFile(join(folder, 'tsconfig.json'), JSON.stringify(TSCONFIG));
    for (const example of examples) await writeFile(join(folder, `${nameOf(example)}.ts`), redirected(example));
    await run(folder, 'node', COMPILERS['TypeScript 7'], '--project', '.');
    for (const example of examples) {
      const { place, output, printedLines } = example;
      const printed = (await run(folder, 'node', `${nameOf(example)}.js`)).trimEnd();
      const isAsShown =
        printed === (output?.trimEnd() ?? printed) && printedLines.every((line) => printed.split('\n').includes(line));
      if (!isAsShown) faults.push(`${place} printed something else:\n${printed}`);
    }
  }, CHECKS);
  return faults;
}
