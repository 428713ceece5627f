import { readFileSync } from 'node:fs';
import type { DefaultTheme, MarkdownRenderer, UserConfig } from 'vitepress';
import { manualPages, sitePathOf, titleOf } from './manual.js';
import { repositoryLinks, slugify } from './markdown-links.js';
import { BASE, NAVIGATION, webAddress } from './repository.js';
import { searchOptions } from './search.js';
import { labelledTables } from './tables.js';

/** An item of the navigation file that typedoc-plugin-markdown writes. */
interface NavigationItem {
  readonly title: string;
  readonly path?: string;
  readonly children?: readonly NavigationItem[];
}

function referenceItem({ title, path, children }: NavigationItem): DefaultTheme.SidebarItem {
  // Supporting types are alone in a group, which would only add a level.
  if (title === 'Modules' && children?.[0]) return referenceItem(children[0]);
  return {
    text: title,
    ...(path && { link: `/reference/${path}` }),
    ...(children && { collapsed: path !== undefined, items: children.map(referenceItem) }),
  };
}

function manualGroup(text: string, pattern: RegExp): DefaultTheme.SidebarItem {
  const pages = manualPages().filter((page) => pattern.test(page));
  const textOf = (page: string): string => (page === 'README.md' ? 'Overview' : titleOf(page));
  return { text, items: pages.map((page) => ({ text: textOf(page), link: `/${sitePathOf(page)}` })) };
}

/** Without `v-pre`, Vue would read double braces in inline code as an expression. */
function literalCode(markdown: MarkdownRenderer): void {
  markdown.core.ruler.push('literal-code', ({ tokens }) => {
    for (const token of tokens.flatMap(({ children }) => children ?? [])) {
      if (token.type === 'code_inline') token.attrSet('v-pre', '');
    }
  });
}

const address = webAddress();

const config: UserConfig<DefaultTheme.Config> = {
  title: titleOf('README.md'),
  description: 'Read and write HTTP bodies that travel in pieces, as typed chunks',
  base: BASE,
  // An empty icon, so that browsers do not ask for one.
  head: [['link', { rel: 'icon', href: 'data:,' }]],
  srcDir: 'content',
  outDir: 'dist',
  // check-links.ts does this after the build, and checks anchors too.
  ignoreDeadLinks: true,
  // Braces after an element are text in the repository, so they must not become attributes here.
  markdown: {
    anchor: { slugify },
    attrs: { disable: true },
    config: (markdown) => markdown.use(repositoryLinks).use(literalCode).use(labelledTables),
    // The default dark theme's comments are too faint to read.
    theme: { light: 'github-light', dark: 'github-dark-default' },
  },
  vite: { logLevel: 'error' },
  themeConfig: {
    search: { provider: 'local', options: searchOptions },
    outline: [2, 3],
    nav: [
      { text: 'Manual', link: '/', activeMatch: '^/(?!reference/)' },
      { text: 'API', link: '/reference/', activeMatch: '^/reference/' },
      ...(address ? [{ text: 'Source', link: address }] : []),
    ],
    sidebar: {
      '/reference/': JSON.parse(readFileSync(NAVIGATION, 'utf8')).map(referenceItem),
      '/': [
        manualGroup('Start', /^(README|examples\/)/),
        manualGroup('Guides', /^docs\/guides\//),
        manualGroup('Packages', /^packages\//),
        manualGroup('Reference', /^docs\/reference\//),
        manualGroup('Topics', /^(docs\/(?!guides\/|reference\/)|CONTRIBUTING)/),
      ].filter(({ items }) => items?.length),
    },
  },
};

export default config;
