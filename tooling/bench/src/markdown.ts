export function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  const rule = header.map((_title, column) => (column ? '---:' : '---'));
  return [header, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

export function withCommas(count: number): string {
  return count.toLocaleString('en-US');
}

/** The page with new text between `<!-- name -->` and `<!-- /name -->`. */
export function withSection(page: string, name: string, text: string): string {
  const section = new RegExp(`(?<=<!-- ${name} -->).*(?=<!-- /${name} -->)`, 's');
  if (!section.test(page)) throw new Error(`The page has no section "${name}"`);
  return page.replace(section, () => `\n\n${text}\n\n`);
}
