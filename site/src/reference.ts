import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  Application,
  Comment,
  Converter,
  type DeclarationReflection,
  OptionDefaults,
  type ProjectReflection,
  ReflectionKind,
} from 'typedoc';
import type { PluginOptions } from 'typedoc-plugin-markdown';
import { CONTENT, entryPoints, NAVIGATION, ROOT, readManifest, webAddress } from './repository.js';
import { removeUnusedSupportingTypes, SUPPORTING } from './supporting-types.js';

const PLUGIN_OPTIONS: PluginOptions & { internalModule: string } = {
  internalModule: SUPPORTING,
  entryFileName: 'index',
  excludeScopesInPaths: true,
  hidePageHeader: true,
  useCodeBlocks: true,
  expandParameters: true,
  sanitizeComments: true,
  indexFormat: 'table',
  pageTitleTemplates: { member: '{name}' },
  parametersFormat: 'table',
  typeDeclarationFormat: 'table',
  interfacePropertiesFormat: 'table',
  classPropertiesFormat: 'table',
  tableColumnSettings: { hideInherited: true, hideOverrides: true, hideSources: true, hideModifiers: true },
  navigationJson: NAVIGATION,
};

/** Writes a Markdown page for every export from its doc comment, and gives the exports that have no comment. */
export async function writeReference(): Promise<string[]> {
  const sources = entryPoints();
  // `internal` is only for the sibling packages.
  const documented = [...sources].filter(([specifier]) => !specifier.endsWith('/internal'));
  const address = webAddress();
  const app = await Application.bootstrapWithPlugins({
    name: 'API',
    plugin: ['typedoc-plugin-markdown', 'typedoc-plugin-missing-exports'],
    entryPoints: documented.map(([, source]) => source),
    tsconfig: writeTsconfig(sources),
    out: join(CONTENT, 'reference'),
    readme: 'none',
    excludeExternals: true,
    excludeInternal: true,
    groupOrder: [
      'Functions',
      'Classes',
      'Namespaces',
      'Variables',
      'Constructors',
      'Properties',
      'Accessors',
      'Methods',
      '*',
      'Modules',
    ],
    externalPattern: ['**/node_modules/**'],
    // A declaration file keeps only doc comments, so a `@ts-ignore` that must be published is written as one.
    blockTags: [...OptionDefaults.blockTags, '@ts-ignore'],
    excludeTags: [...OptionDefaults.excludeTags, '@ts-ignore'],
    basePath: ROOT,
    disableGit: true,
    ...(address ? { sourceLinkTemplate: `${address}/blob/HEAD/{path}#L{line}` } : { disableSources: true }),
    validation: { invalidLink: true, notExported: false },
    logLevel: 'Warn',
    ...PLUGIN_OPTIONS,
  });

  // TypeDoc names a module after its file. Readers know it by the name that they import.
  app.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
    if (!reflection.kindOf(ReflectionKind.Module)) return;
    const file = context.getSymbolFromReflection(reflection)?.declarations?.[0]?.getSourceFile().fileName;
    const [specifier] = documented.find(([, source]) => source === file) ?? [];
    if (!specifier) return;
    reflection.name = specifier;
    reflection.comment ??= new Comment([{ kind: 'text', text: descriptionOf(specifier) }]);
  });

  app.converter.on(Converter.EVENT_RESOLVE_END, ({ project }) => removeUnusedSupportingTypes(app, project));

  const project = await app.convert();
  if (!project) throw new Error('TypeDoc could not compile the packages');
  app.validate(project);
  await app.generateOutputs(project);
  if (app.logger.hasErrors() || app.logger.hasWarnings()) throw new Error('TypeDoc reported the faults above');
  return undocumentedExports(project);
}

function descriptionOf(specifier: string): string {
  const [scope, name, subpath] = specifier.split('/');
  return subpath ? `A separate entry point of ${scope}/${name}` : readManifest(`packages/${name}`).description;
}

/** Siblings resolve to their source, so that a type from one package links to its page in another. */
function writeTsconfig(sources: ReadonlyMap<string, string>): string {
  const path = join(CONTENT, 'tsconfig.json');
  const compilerOptions = {
    target: 'ES2022',
    module: 'NodeNext',
    lib: ['ES2022', 'DOM', 'DOM.Iterable'],
    types: [],
    strict: true,
    paths: Object.fromEntries([...sources].map(([specifier, source]) => [specifier, [source]])),
  };
  writeFileSync(path, JSON.stringify({ compilerOptions, files: [...sources.values()] }));
  return path;
}

function undocumentedExports(project: ProjectReflection): string[] {
  const kinds =
    ReflectionKind.Function |
    ReflectionKind.Class |
    ReflectionKind.Interface |
    ReflectionKind.TypeAlias |
    ReflectionKind.Variable;
  return (project.getReflectionsByKind(kinds) as DeclarationReflection[])
    .filter(
      ({ comment, signatures = [] }) => ![comment, ...signatures.map((s) => s.comment)].some((c) => c?.summary.length),
    )
    .map((reflection) => reflection.getFullName())
    .filter((name) => !name.includes(SUPPORTING));
}
