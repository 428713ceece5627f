import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import ts from 'typescript5';
import { failIfAny, LIBRARIES, ROOT, run } from './workspace.js';

/** Compares each library's public types, and chunkcat's flags, with the record in `api/`. */
export async function checkApi(update: boolean): Promise<void> {
  const records = new Map(LIBRARIES.map((name) => [`${name}.txt`, publicTypes(join(ROOT, 'packages', name, 'dist'))]));
  records.set('chunked-input-mini.txt', publicTypes(join(ROOT, 'packages/chunked-input/dist'), 'mini/index.d.ts'));
  records.set('chunked-cli.txt', await run(ROOT, 'node', 'packages/chunked-cli/bin/chunkcat.js', '--help'));
  const faults: string[] = [];
  await mkdir(join(ROOT, 'api'), { recursive: true });
  for (const [file, record] of records) {
    const path = join(ROOT, 'api', file);
    if (update) await writeFile(path, record);
    if (record === (await readFile(path, 'utf8').catch(() => ''))) console.log(`  api/${file} is current`);
    else faults.push(`api/${file} differs from the build. Run "pnpm check api --update", and read the diff.`);
  }
  failIfAny(faults);
}

/** The exports, and every type of the same package that they lead to. Comments and private members are left out. */
function publicTypes(dist: string, file: string = 'index.d.ts'): string {
  const entry = join(dist, file);
  const program = ts.createProgram([entry], { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const resolve = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const statementsOf = (symbol: ts.Symbol): ts.Node[] =>
    (symbol.declarations ?? [])
      .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
      .filter((node) => node.parent && ts.isSourceFile(node.parent) && node.parent.fileName.startsWith(dist));

  const module = checker.getSymbolAtLocation(program.getSourceFile(entry) as ts.Node) as ts.Symbol;
  const exported = checker.getExportsOfModule(module);
  const reached = new Set(exported.map(resolve));
  const visit = (node: ts.Node): void => {
    if (node.kind === ts.SyntaxKind.AnyKeyword) throw new Error(`A public type has "any": ${node.parent.getText()}`);
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) reached.add(resolve(symbol));
    node.forEachChild(visit);
  };
  for (const symbol of reached) statementsOf(symbol).forEach(visit);

  const printer = ts.createPrinter({ removeComments: true });
  const print = (node: ts.Node): string =>
    printer
      .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
      .replace(/^export /, '')
      .replace(/^ +(private (?!constructor)|#private).*\n/gm, '');
  const byName = (a: ts.Symbol, b: ts.Symbol): number => (a.name < b.name ? -1 : 1);
  const names = exported.toSorted(byName).map(({ name }) => `    ${name},\n`);
  const statements = [...reached].sort(byName).flatMap(statementsOf).map(print);
  return `export {\n${names.join('')}};\n\n${statements.join('\n\n')}\n`;
}
