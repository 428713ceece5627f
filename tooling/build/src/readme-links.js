import { posix } from 'node:path';

/** A code block or span, which is left alone; the target of an inline link or image; or that of a link definition. */
const CODE_OR_LINK = /^```.*?^```|`[^`\n]*`|(?<=\]\()[^)\s]+|(?<=^\[[^\]\n]+\]: +)\S+/gms;
const IMAGE = /\.(png|svg|gif|jpe?g|webp)$/;

/** The web address of a repository, from `repository` in a package.json, such as `git+https://host/owner/name.git`. */
export function webAddressOf(repository) {
  const url = typeof repository === 'string' ? repository : repository?.url;
  return url?.match(/^(?:git\+)?(https:\/\/.+?)(?:\.git)?\/?$/)?.[1];
}

/** The Markdown with each link to another file replaced by `replace(path, anchor)`. `path` starts at the repository's root. */
function replaceRelativeLinks(markdown, directory, replace) {
  return markdown.replace(CODE_OR_LINK, (target) => {
    if (/^([`#]|\/\/|[a-z][a-z\d+.-]*:)/i.test(target)) return target;
    const [, file, anchor] = target.match(/^([^#]*)(.*)$/);
    return replace(posix.join(file.startsWith('/') ? '.' : directory, file), anchor);
  });
}

/** A registry shows a README without the files around it, so its links must lead to the repository at `ref`. */
export function withAbsoluteLinks(markdown, directory, webAddress, ref) {
  return replaceRelativeLinks(
    markdown,
    directory,
    (path, anchor) => `${webAddress}/${IMAGE.test(path) ? 'raw' : 'blob'}/${ref}/${path}${anchor}`,
  );
}
