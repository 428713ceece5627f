import type { MarkdownRenderer } from 'vitepress';

/** Code that is longer than this may break anywhere, or one cell would push the next column out of the window. */
const LONGEST_UNBROKEN_CODE = 20;
const ERROR_CODE = /^`([A-Z][A-Z_]{3,})`$/;

/**
 * Prepares tables for style.css. Each cell gets its column's title, since a narrow window shows a row as a list. A row
 * that defines an error code gets an anchor, so that a search can lead to it.
 */
export function labelledTables(markdown: MarkdownRenderer): void {
  markdown.core.ruler.push('labelled-tables', ({ tokens }) => {
    const anchored = new Set<string>();
    let titles: string[] = [];
    let column = 0;
    for (const [index, token] of tokens.entries()) {
      const { content = '', children } = tokens[index + 1] ?? {};
      if (token.type === 'table_open') titles = [];
      else if (token.type === 'tr_open') column = 0;
      else if (token.type === 'th_open') titles.push((children ?? []).map((part) => part.content).join(''));
      if (token.type !== 'td_open') continue;

      const code = column === 0 ? ERROR_CODE.exec(content)?.[1] : undefined;
      if (code && !anchored.has(code)) {
        anchored.add(code);
        tokens[index - 1]?.attrSet('id', `code-${code}`);
      }
      token.attrSet('data-label', titles[column++] ?? '');
      for (const part of children ?? []) {
        if (part.type === 'code_inline' && part.content.length > LONGEST_UNBROKEN_CODE) part.attrSet('class', 'long');
      }
    }
  });
}
