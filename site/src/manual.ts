import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { CONTENT, PACKAGES, ROOT } from './repository.js';

/** The paths of the repository's pages, in the order in which the README first links to them. */
export function manualPages(): string[] {
  const apps = existsSync(join(ROOT, 'examples')) ? readdirSync(join(ROOT, 'examples')) : [];
  const pages = [
    ...readdirSync(join(ROOT, 'docs'), { recursive: true }).map((file) => `docs/${file}`),
    ...PACKAGES.map((name) => `packages/${name}/README.md`),
    ...apps.map((name) => `examples/${name}/README.md`),
    'CONTRIBUTING.md',
  ].filter((path) => path.endsWith('.md') && existsSync(join(ROOT, path)));
  // The README's tables list the pages in reading order, and a table's row starts with its link.
  const listed = Array.from(textOf('README.md').matchAll(/^\| \[.*?\]\((.*?)\)/gm), ([, path]) => path);
  const rank = (path: string): number => (listed.includes(path) ? listed.indexOf(path) : listed.length);
  return ['README.md', ...pages.sort((a, b) => rank(a) - rank(b))];
}

/** A page has the same path on the site as in the repository, except that a README is its folder's index. */
export function sitePathOf(path: string): string {
  return path.replace(/(^|\/)README\.md$/, '$1index.md');
}

export function titleOf(path: string): string {
  return /^# (.*)/m.exec(textOf(path))?.[1]?.replaceAll('`', '') ?? path;
}

/** Copies the pages, and the pictures that they show, to where VitePress reads them. */
export function copyManual(): void {
  for (const page of manualPages()) {
    cpSync(join(ROOT, page), join(CONTENT, sitePathOf(page)));
    for (const [, target = ''] of textOf(page).matchAll(/!\[[^\]]*\]\((?!https?:)([^)\s]+)/g)) {
      const picture = posix.join(posix.dirname(page), target);
      cpSync(join(ROOT, picture), join(CONTENT, picture));
    }
  }
}

function textOf(path: string): string {
  return readFileSync(join(ROOT, path), 'utf8');
}
