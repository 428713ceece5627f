// Every package's `prepack`: writes its dist/ anew, with a CommonJS copy where `exports` asks for one.
// It is JavaScript because it runs before anything is built.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { posix, resolve } from 'node:path';

const TSC = resolve(createRequire(resolve('package.json')).resolve('typescript/package.json'), '../bin/tsc');

/** Checking is the build's job. Without it no sibling's dist/ is needed, so packages can be packed all at once. */
function emit(flags = '') {
  const args = `--project . --noCheck --composite false --tsBuildInfoFile null ${flags}`.trim().split(/\s+/);
  execFileSync(process.execPath, [TSC, ...args], { stdio: 'inherit' });
}

/** A second declaration of a class with private members would be another type, so there is only the ES module's. */
function forwardTypes(from, to) {
  const target = posix.relative(posix.dirname(from), to).replace(/\.d\.ts$/, '.js');
  const excuse = '// @ts-ignore Under node16 CommonJS may not load an ES module, but this only borrows its types.';
  writeFileSync(from, `${excuse}\nexport * from '${target}';\n`);
}

rmSync('dist', { recursive: true, force: true });
emit('--declaration');

const entries = Object.values(JSON.parse(readFileSync('package.json', 'utf8')).exports ?? {});
const commonJsEntries = entries.filter((entry) => entry.require);
if (commonJsEntries.length > 0) {
  // React Native gets this copy too, since its Babel preset rejects `export * as` and ES2022's static blocks.
  emit(`--outDir dist/cjs --module commonjs --moduleResolution bundler --verbatimModuleSyntax false
    --target es2021 --useDefineForClassFields
    --declaration false --declarationMap false --isolatedDeclarations false`);
  writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');
  for (const { types } of commonJsEntries) forwardTypes(types.require, types.default);
}
