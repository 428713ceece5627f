import type { MediaType } from '@x/media-type';
import { CR, LF } from '../../../core/ascii.js';
import { charsetNamed } from '../../../core/charsets.js';
import type { ReadBuffer } from '../../../core/read-buffer.js';
import type { ChunkGroup, GroupOptions } from '../../../core/scanner.js';
import { decodeUtf8, detach, encodeUtf8, REPLACEMENT, UTF_8 } from '../../../core/utf8.js';
import { isJson } from '../../../values/chunk-reader.js';
import { type PartHead, PartHeads } from '../content/part-head.js';
import { createPart, type Part } from './part.js';

const BYTE_ORDER_MARK = 0xfeff;
const MAX_CACHED_HEADS = 256;
const MAX_HEAD_LENGTH = 512;
/** Lines of printable ASCII, each of which ends in CRLF. */
const SIMPLE_HEADER_BLOCK = /^([ -~]+\r\n)*$/;

/** The head of a part that a group can take. */
interface TextHead {
  readonly head: PartHead;
  readonly isJson: boolean;
}

/**
 * Makes groups of parts that are JSON or text in UTF-8, as those of GraphQL are. It decodes the buffer once and works
 * in that text, where the scanner makes several searches and two decodings for each part.
 *
 * It takes only what every multipart rule agrees on: CRLF for each line end, and no padding after a delimiter.
 */
export class PartGrouper {
  readonly #buffer: ReadBuffer;
  /** An LF and the delimiter. */
  readonly #partEnd: string;
  readonly #parser: PartHeads;
  readonly #heads = new Map<string, TextHead>();
  /** The offset of the buffer's end at the last group. Each group decodes all the bytes, so there is one for each read. */
  #groupedTo = 0;

  constructor(buffer: ReadBuffer, delimiter: Uint8Array, defaultType: MediaType) {
    this.#buffer = buffer;
    this.#partEnd = `\n${decodeUtf8(delimiter)}`;
    this.#parser = new PartHeads(defaultType);
  }

  /** The buffer must start right after a delimiter. `lastHead` is that of the part before it. */
  decodeGroup({ isJson, isTypeGiven, endMarker }: GroupOptions, lastHead: PartHead): ChunkGroup | undefined {
    const buffer = this.#buffer;
    const { offset, length } = buffer;
    // After a binary part more of those are likely, and decoding them would be wasted.
    if (!isGroupable(lastHead) || offset + length === this.#groupedTo || length > buffer.maxChunkBytes)
      return undefined;
    this.#groupedTo = offset + length;
    const decoded = buffer.decode(0, length);
    const firstInvalid = decoded.indexOf(REPLACEMENT);
    const text = firstInvalid < 0 ? decoded : decoded.slice(0, firstInvalid);
    const partEnd = this.#partEnd;
    const parts: Part[] = [];
    let at = 0;
    try {
      while (text.charCodeAt(at) === CR && text.charCodeAt(at + 1) === LF) {
        const lineFeed = text.indexOf(partEnd, at);
        if (lineFeed < 0 || text.charCodeAt(lineFeed - 1) !== CR) break;
        const bodyStart = text.indexOf('\r\n\r\n', at) + 4;
        if (bodyStart < 4 || bodyStart >= lineFeed || text.charCodeAt(bodyStart) === BYTE_ORDER_MARK) break;
        const block = text.slice(at + 2, bodyStart - 2);
        const known = this.#heads.get(block) ?? this.#addHead(block);
        const body = text.slice(bodyStart, lineFeed - 1);
        if (known === undefined || (endMarker !== undefined && body === endMarker)) break;
        parts.push(createPart(known.head, (isTypeGiven ? isJson : known.isJson) ? JSON.parse(body) : detach(body)));
        at = lineFeed + partEnd.length;
      }
    } catch {
      // The group ends before the part that is not JSON. The span path reports it, with its exact place.
    }
    const commit = (): void => {
      const size = decoded.length === length ? at : encodeUtf8(text.slice(0, at)).length;
      buffer.skip(offset + size - buffer.offset);
    };
    return { chunks: parts, hasEnvelopes: true, commit };
  }

  #addHead(slice: string): TextHead | undefined {
    if (slice.length > MAX_HEAD_LENGTH || !SIMPLE_HEADER_BLOCK.test(slice)) return undefined;
    const block = detach(slice);
    const head = this.#parser.parse(block);
    if (head === undefined || !isGroupable(head)) return undefined;
    const known = { head, isJson: isJson(head.mediaType) };
    if (this.#heads.size === MAX_CACHED_HEADS) this.#heads.clear();
    this.#heads.set(block, known);
    return known;
  }
}

/** A form's field is left to the scanner, because one of them can change the charset of those after it. */
function isGroupable({ mediaType, name, transferEncoding }: PartHead): boolean {
  const isText = isJson(mediaType) || mediaType.type === 'text';
  const isUtf8 = charsetNamed(mediaType.charset ?? UTF_8) === UTF_8;
  return isText && isUtf8 && name === undefined && transferEncoding === undefined;
}
