import { MediaType } from '@x/media-type';
import type { Framing } from '../flow/decoder.js';
import type { FormatParser } from '../parsers/pending.js';
import type { Head } from '../sources/connection.js';

/** A body that is one text, with JSON for chunks. Of its Content-Type, only the charset matters. */
export function jsonFraming({ contentType }: Head, open: FormatParser['open']): Framing {
  return { parser: { textual: true, open }, chunkType: MediaType.APPLICATION_JSON, charset: contentType?.charset };
}
