import { readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { installTool } from '@x/runtimes';
import { type EntryPoint, entryPoints } from './entry-points.js';
import { failIfAny, inScratchFolder, ROOT, run } from './workspace.js';

/** The part of API Extractor that is used here. It is installed on first use, so its own types are not at hand. */
interface ApiExtractor {
  readonly ExtractorConfig: { prepare(options: object): unknown };
  readonly Extractor: { invoke(config: unknown, options: object): { succeeded: boolean } };
}

/** Released programs use a `ChunkReader`'s bytes in ways that no other type allows all at once. */
const ALLOWED_ANY = 'type BytesOnAnyBuffer = Uint8Array<any>;';

/** Compares the public types of each entry point, and chunkcat's flags, with the record in `api/`. */
export async function checkApi(update: boolean): Promise<void> {
  const records = await apiRecords(ROOT);
  const faults: string[] = [];
  for (const [file, record] of records) {
    const path = join(ROOT, 'api', file);
    if (update) await writeFile(path, record);
    if (record === (await readFile(path, 'utf8').catch(() => ''))) console.log(`  api/${file} is current`);
    else faults.push(`api/${file} differs from the build. Run "pnpm check api --update", and read the diff.`);
    if (file !== 'chunked-cli.txt')
      faults.push(...linesWithAny(record).map((line) => `api/${file} has "any": ${line}`));
  }
  for (const file of (await readdir(join(ROOT, 'api'))).filter((name) => !records.has(name))) {
    if (update) await rm(join(ROOT, 'api', file));
    else faults.push(`api/${file} records an entry point that no longer exists`);
  }
  failIfAny(faults);
}

/** The text of each file in `api/`, for the built checkout at `root`. */
async function apiRecords(root: string): Promise<Map<string, string>> {
  const tools = await installTool('@microsoft/api-extractor@7.61.0');
  const extractor: ApiExtractor = createRequire(`${tools}/`)('@microsoft/api-extractor');
  const records = new Map<string, string>();
  for (const entry of await entryPoints(root)) {
    const file = `${entry.specifier.replace(/^@.*?\//, '').replaceAll('/', '-')}.txt`;
    records.set(file, await publicTypes(extractor, entry));
  }
  records.set('chunked-cli.txt', await run(root, 'node', 'packages/chunked-cli/bin/chunkcat.js', '--help'));
  return records;
}

/** The exports, and every type of the same package that they lead to, without comments or private members. */
function publicTypes({ Extractor, ExtractorConfig }: ApiExtractor, { folder, types }: EntryPoint): Promise<string> {
  return inScratchFolder(async (scratch) => {
    const compilerOptions = { target: 'ES2022', module: 'NodeNext', strict: true, skipLibCheck: true, types: [] };
    const config = ExtractorConfig.prepare({
      packageJsonFullPath: join(folder, 'package.json'),
      configObject: {
        projectFolder: folder,
        mainEntryPointFilePath: types,
        newlineKind: 'lf',
        compiler: { overrideTsconfig: { compilerOptions, files: [types] } },
        apiReport: {
          enabled: true,
          includeForgottenExports: true,
          reportFileName: 'report',
          reportFolder: scratch,
          reportTempFolder: join(scratch, 'temp'),
        },
      },
    });
    const errors: string[] = [];
    const messageCallback = (message: { logLevel: string; text: string; handled: boolean }): void => {
      message.handled = true;
      if (message.logLevel === 'error') errors.push(`${types}: ${message.text}`);
    };
    Extractor.invoke(config, { localBuild: true, messageCallback });
    failIfAny(errors);
    const report = await readFile(join(scratch, 'report.api.md'), 'utf8');
    const code = report.slice(report.indexOf('```ts') + '```ts'.length, report.lastIndexOf('```'));
    return `${code.replace(/^ *\/\/.*\n/gm, '').trim()}\n`;
  });
}

function linesWithAny(record: string): string[] {
  return record.split('\n').filter((line) => /\bany\b/.test(line) && line !== ALLOWED_ANY);
}
