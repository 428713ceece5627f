import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { CHECKS, failIfAny } from './workspace.js';

interface Budget {
  readonly exports: string;
  readonly from: string;
  readonly goalKib: number;
  /** Where the goal is not met, the size that the bundle may not grow past. */
  readonly heldAtKib?: number;
  /** Modules of which nothing may be left in the bundle. */
  readonly without?: RegExp;
}

const BUDGETS: readonly Budget[] = [
  {
    exports: '{ readEvents }',
    from: '@x/chunked-input',
    goalKib: 12,
    heldAtKib: 19,
    without: /formats\/(json|part|frame|lines)|follow\//,
  },
  { exports: '*', from: '@x/chunked-input', goalKib: 20, heldAtKib: 25.5 },
  {
    exports: '{ writeEvents }',
    from: '@x/chunked-output',
    goalKib: 10,
    without: /formats\/(json|parts|lines)|broadcast\/|media-type/,
  },
  { exports: '{ MediaType }', from: '@x/media-type', goalKib: 4, without: /content-disposition/ },
  { exports: '{ KeyComparatorHashMap }', from: '@x/hashmap-core', goalKib: 4 },
  { exports: '*', from: '@x/partial-json', goalKib: 3 },
];

/** Bundles for a browser, minifies and gzips. */
export async function checkSize(): Promise<void> {
  const faults: string[] = [];
  for (const { exports, from, goalKib, heldAtKib = goalKib, without } of BUDGETS) {
    const { outputFiles, metafile } = await build({
      stdin: { contents: `export ${exports} from '${from}';`, resolveDir: CHECKS },
      bundle: true,
      minify: true,
      format: 'esm',
      platform: 'browser',
      metafile: true,
      write: false,
    });
    const kib = gzipSync(Buffer.concat(outputFiles.map(({ contents }) => contents)), { level: 9 }).length / 1024;
    const name = `${exports} from ${from}`;
    const standing = kib > goalKib ? `OVER its goal of ${goalKib} KiB, and held at` : 'within';
    console.log(`  ${name}: ${kib.toFixed(1)} KiB, ${standing} ${heldAtKib} KiB`);
    if (kib > heldAtKib) faults.push(`${name} has grown past ${heldAtKib} KiB`);
    for (const [path, { bytesInOutput }] of Object.values(metafile.outputs).flatMap((o) => Object.entries(o.inputs))) {
      if (bytesInOutput > 0 && without?.test(path)) faults.push(`${name} brings in ${path}`);
    }
  }
  failIfAny(faults);
}
