import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { CHECKS, failIfAny } from './workspace.js';

interface Budget {
  readonly exports: string;
  readonly from: string;
  readonly limitKib: number;
  /** Modules of which nothing may be left in the bundle. */
  readonly without?: RegExp;
}

const BUDGETS: readonly Budget[] = [
  {
    exports: '{ readEvents }',
    from: '@x/chunked-input/mini',
    limitKib: 5,
    without: /media-type|multivalued|dist\/(framing|values|http|input|follow|formats\/(?!events))/,
  },
  {
    exports: '{ readEvents }',
    from: '@x/chunked-input',
    limitKib: 23.5,
    without: /formats\/(?!events)|follow\/|big-int/,
  },
  { exports: '{ streamParts }', from: '@x/chunked-input', limitKib: 25, without: /formats\/(?!parts)|whole-parts/ },
  {
    exports: '{ writeEvents }',
    from: '@x/chunked-output',
    limitKib: 10,
    without: /formats\/(json|parts|lines)|broadcast\/|media-type/,
  },
  { exports: '{ MediaType }', from: '@x/media-type', limitKib: 4, without: /content-disposition/ },
  { exports: '{ KeyComparatorHashMap }', from: '@x/hashmap-core', limitKib: 4 },
  { exports: '*', from: '@x/partial-json', limitKib: 3 },
];

/** Bundles for a browser, minifies and gzips. */
export async function checkSize(): Promise<void> {
  const faults: string[] = [];
  for (const { exports, from, limitKib, without } of BUDGETS) {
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
    console.log(`  ${name}: ${kib.toFixed(2)} KiB, of at most ${limitKib}`);
    if (kib > limitKib) faults.push(`${name} has grown past ${limitKib} KiB`);
    for (const [path, { bytesInOutput }] of Object.values(metafile.outputs).flatMap((o) => Object.entries(o.inputs))) {
      if (bytesInOutput > 0 && without?.test(path)) faults.push(`${name} brings in ${path}`);
    }
  }
  failIfAny(faults);
}
