import { SourceMap, type SourceMapping } from 'node:module';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { CHECKS, failIfAny } from './workspace.js';

interface Budget {
  readonly exports: string;
  readonly from: string;
  readonly limitKib: number;
  /** Source files that must leave no code in the bundle. */
  readonly without?: RegExp;
}

const BUDGETS: readonly Budget[] = [
  {
    exports: '{ readEvents }',
    from: '@x/chunked-input/mini',
    limitKib: 5.8,
    without:
      /^(media-type|multivalued|hashmap-core)|src\/(framing|values|http|input|follow|retry|formats\/(?!events))|mini\/follow/,
  },
  {
    exports: '{ followEvents }',
    from: '@x/chunked-input/mini',
    limitKib: 8.8,
    without: /^(media-type|multivalued|hashmap-core)|src\/(framing|values|http|input|follow|formats\/(?!events))/,
  },
  {
    exports: '{ readEvents }',
    from: '@x/chunked-input',
    limitKib: 32.5,
    without: /formats\/(?!events)|(follow|retry|download)\/|big-int/,
  },
  { exports: '{ streamParts }', from: '@x/chunked-input', limitKib: 39, without: /formats\/(?!parts)|parts\/whole\// },
  {
    exports: '{ readForm }',
    from: '@x/chunked-input',
    limitKib: 42.5,
    without: /formats\/(events|json|frames|aws|lines)|follow\//,
  },
  {
    exports: '{ writeEvents }',
    from: '@x/chunked-output',
    limitKib: 14.3,
    without: /formats\/(json|parts|lines)|(broadcast|redis|log|resumable|channels)\/|^media-type/,
  },
  { exports: '{ ResumableStreams }', from: '@x/chunked-output', limitKib: 21, without: /(broadcast|redis|channels)\// },
  { exports: '*', from: '@x/chunked-output', limitKib: 30.5, without: /redis\// },
  { exports: '{ MediaType }', from: '@x/media-type', limitKib: 4.2, without: /content-disposition/ },
  {
    exports: '{ KeyComparatorHashMap }',
    from: '@x/hashmap-core',
    limitKib: 4,
    without: /hash-set|linked-hash-map|comparators\/(composite|structural)/,
  },
  { exports: '*', from: '@x/partial-json', limitKib: 5.6 },
];

/** Bundles some exports for a browser as a user would, then checks the gzipped size and that unused code is gone. */
export async function checkSize(): Promise<void> {
  const faults: string[] = [];
  for (const { exports, from, limitKib, without } of BUDGETS) {
    const { code, sources } = await bundle(`export ${exports} from '${from}';`);
    const kib = gzipSync(code, { level: 9 }).length / 1024;
    const name = `${exports} from ${from}`;
    console.log(`  ${name}: ${kib.toFixed(2)} KiB, of at most ${limitKib}`);
    if (kib > limitKib) faults.push(`${name} has grown past ${limitKib} KiB`);
    if (!sources.some((path) => path.includes('/src/'))) faults.push(`The source maps of ${from} lead to no source`);
    faults.push(...sources.filter((path) => without?.test(path)).map((path) => `${name} brings in ${path}`));
  }
  failIfAny(faults);
}

async function bundle(program: string): Promise<{ code: string; sources: string[] }> {
  const { outputFiles } = await build({
    stdin: { contents: program, resolveDir: CHECKS },
    outfile: `${CHECKS}/bundle.js`,
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    sourcemap: 'external',
    write: false,
  });
  const textOf = (suffix: string): string => outputFiles.find(({ path }) => path.endsWith(suffix))?.text ?? '';
  const code = textOf('.js');
  return { code, sources: sourcesOf(code, new SourceMap(JSON.parse(textOf('.map')))) };
}

/** Each package is published as one file, so only the source maps tell which source files the code came from. */
function sourcesOf(code: string, map: SourceMap): string[] {
  const sources = new Set<string>();
  for (const [line, text] of code.split('\n').entries()) {
    for (let column = 0; column < text.length; column++) {
      const { originalSource } = map.findEntry(line, column) as Partial<SourceMapping>;
      if (originalSource) sources.add(originalSource.replace(/.*packages\//, ''));
    }
  }
  return [...sources];
}
