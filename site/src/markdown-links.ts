import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { MarkdownRenderer } from 'vitepress';
import { sitePathOf } from './manual.js';
import { CONTENT, ROOT, webAddress } from './repository.js';

/**
 * The pages are written to be read in the repository. This plugin points their links at the site's own pages. A link
 * to any other file goes to the repository, or becomes plain text while the repository has no URL.
 */
export function repositoryLinks(markdown: MarkdownRenderer): void {
  const address = webAddress();
  markdown.core.ruler.push('repository-links', ({ tokens, env }) => {
    const inline = tokens.flatMap(({ children }) => children ?? []);
    for (const [index, token] of inline.entries()) {
      const [file, anchor] = token.type === 'link_open' ? (token.attrGet('href') ?? '').split(/(?=#)/) : [];
      if (!file || /^([#/]|\w+:)/.test(file)) continue;
      const path = posix.join(posix.dirname(env.relativePath ?? ''), decodeURI(file));
      const page = sitePathOf(path.endsWith('.md') ? path : posix.join(path, 'README.md'));
      if (existsSync(join(CONTENT, page))) {
        token.attrSet('href', `/${page}${anchor ?? ''}`);
      } else if (!existsSync(join(ROOT, path))) {
        // A broken link is left as it is, for the link check to report.
      } else if (address) {
        token.attrSet('href', `${address}/blob/HEAD/${encodeURI(path)}${anchor ?? ''}`);
      } else {
        const close = inline.slice(index).find(({ type }) => type === 'link_close');
        for (const end of [token, close]) Object.assign(end ?? {}, { type: 'text', content: '' });
      }
    }
  });
}

/** A heading's anchor as GitHub makes it, so that one link works in both places. */
export function slugify(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-');
}
