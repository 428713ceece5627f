import { HeaderMap } from '@x/multivalued';
import { CR, SPACE, TAB } from '../core/ascii.js';
import type { Pending } from '../core/pending.js';
import { latin1Of } from '../core/utf8.js';

/** The most bytes that a part's headers may have. */
export const MAX_HEADER_BYTES = 65_536;

/** Browsers send file names in UTF-8, and older programs in Latin-1. */
export function headerText(pending: Pending, start: number, end: number): string {
  return pending.utf8(start, end) ?? pending.text(start, end, 'windows-1252') ?? latin1Of(pending.subarray(start, end));
}

/** Lines of `Name: value`, which may be folded. It gives `undefined` if a line is not that. */
export function parseHeaderBlock(text: string): HeaderMap | undefined {
  const headers = new HeaderMap();
  try {
    for (let at = 0; at < text.length; ) {
      let lineEnd = endOfLine(text, at);
      let line = text.slice(at, lineEnd);
      for (at = afterLineEnd(text, lineEnd); isIndent(text.charCodeAt(at)); at = afterLineEnd(text, lineEnd)) {
        lineEnd = endOfLine(text, at);
        line += text.slice(at, lineEnd);
      }
      if (line === '') continue;
      const colon = line.indexOf(':');
      if (colon < 0) return undefined;
      headers.add(line.slice(0, colon).trimEnd(), line.slice(colon + 1).trim());
    }
  } catch {
    // `HeaderMap` has refused a name or a value.
    return undefined;
  }
  return headers;
}

function endOfLine(text: string, from: number): number {
  const lineFeed = text.indexOf('\n', from);
  if (lineFeed < 0) return text.length;
  return lineFeed > from && text.charCodeAt(lineFeed - 1) === CR ? lineFeed - 1 : lineFeed;
}

function afterLineEnd(text: string, lineEnd: number): number {
  return lineEnd + (text.charCodeAt(lineEnd) === CR ? 2 : 1);
}

function isIndent(code: number): boolean {
  return code === SPACE || code === TAB;
}
