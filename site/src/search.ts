import type { DefaultTheme } from 'vitepress';

/** The headings that TypeDoc repeats on every page. Without them, their text belongs to the member above. */
const GENERIC_HEADING =
  /<h([2-6])[^>]*>(?:Call Signature|[GS]et Signature|(?:Type )?Parameters|Returns|Examples?|Throws|Extends|Extended by|Implements|Implementation of|Inherited from|Overrides|Type Declaration|Constructors?|Properties|Accessors|Methods|Functions|Classes|Interfaces|Type Aliases|Variables|Modules|Namespaces) <a .*?<\/h\1>/g;

/** The folders of an API page's entry point, such as `chunked-input/mini`. */
const ENTRY_POINT =
  /^reference\/(.+?)\/(?:Supporting-types|namespaces|functions|classes|interfaces|type-aliases|variables)\//;

/** A page's HTML as the index should see it. The index has one entry for each heading. */
function forIndex(html: string, path: string): string {
  const entryPoint = ENTRY_POINT.exec(path)?.[1];
  const page = path.startsWith('reference/') ? html.replace(GENERIC_HEADING, '') : html;
  return (
    page
      // Two entry points may export the same name.
      .replace(/(<h1[^>]*>\w+).*?(?= <a class="header-anchor")/, entryPoint ? `$1 in @x/${entryPoint}` : '$&')
      .replace(/<tr id="(code-(\w+))">/g, '<h6>$2<a href="#$1"></a></h6>')
      // People search for the format by its initials.
      .replace(/server-sent events?|(?<=<h\d[^>]*>)(?:read|write|follow)?Events\b/gi, '$& (SSE)')
  );
}

/** VitePress sends the functions under `miniSearch` to the browser as text, so they can use nothing outside them. */
export const searchOptions: DefaultTheme.LocalSearchOptions = {
  _render: (source, env, markdown) => forIndex(markdown.render(source, env), env.relativePath),
  miniSearch: {
    // An underscore is part of a word, as in TOO_LARGE.
    options: { tokenize: (text) => text.split(/[^\p{L}\p{N}_]+/u) },
    searchOptions: {
      combineWith: 'AND',
      // One wrong letter turns a short word into another, such as "SSE" into "use".
      fuzzy: (term) => (term.length > 5 ? 0.2 : false),
      boostDocument(id, _term, stored) {
        if (/benchmarks|compatibility|java-mapping|architecture|CONTRIBUTING|Supporting-types/.test(id)) return 0.3;
        const isTopOfPage = (stored?.titles as string[] | undefined)?.length === 0;
        return (isTopOfPage ? 2 : 1) * (/\/docs\//.test(id) ? 2.5 : 1) * (id.includes('/mini/') ? 0.7 : 1);
      },
    },
  },
};
