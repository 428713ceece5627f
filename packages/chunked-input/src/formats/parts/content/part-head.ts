import { type ContentDisposition, MediaType, parseContentDisposition } from '@x/media-type';
import { fieldIn, parseHeaderBlock } from '../../../framing/header-block.js';

/** What a part's headers say. */
export interface PartHead {
  /** Names and values in turn. A `HeaderMap` costs more than all the rest of a small part, so it is made when asked for. */
  readonly fields: readonly string[];
  readonly mediaType: MediaType;
  readonly name: string | undefined;
  readonly filename: string | undefined;
  /** A file name was sent, but could not be decoded. `filename` is then `''`, so that the part is still a file. */
  readonly hasBrokenFilename: boolean;
  readonly length: number | undefined;
  readonly transferEncoding: string | undefined;
}

/**
 * The headers of a form's part as browsers write them, with names that need no decoding and a file name that has no
 * folder. One match reads them several times faster than the general parser.
 */
const BROWSER_BLOCK =
  /^Content-Disposition: (form-data; name="([^"\\%?\r\n\0]*)"(?:; filename="([^"\\%?\r\n\0/:.][^"\\%?\r\n\0/:]*)")?)\r\n(?:Content-Type: ([\w./+-]+)\r\n)?$/;

const MAX_CACHED_BLOCKS = 256;
const MAX_CACHED_LENGTH = 512;

/** Parses header blocks. The parts of one body often have the same headers, so the results are cached. */
export class PartHeads {
  readonly #defaultType: MediaType;
  readonly #cache = new Map<string, PartHead>();

  constructor(defaultType: MediaType) {
    this.#defaultType = defaultType;
  }

  /** `undefined` if a line is not `Name: value`. */
  parse(block: string): PartHead | undefined {
    const match = BROWSER_BLOCK.exec(block);
    if (match) return this.#browserHead(match);
    return (this.#cache.size > 0 && this.#cache.get(block)) || this.#parseUncached(block);
  }

  #browserHead(match: RegExpExecArray): PartHead {
    const fields = ['Content-Disposition', match[1] as string];
    const filename = match[3];
    const type = match[4];
    if (type !== undefined) fields.push('Content-Type', type);
    return {
      fields,
      mediaType: this.#mediaTypeOf(type),
      name: match[2],
      filename,
      hasBrokenFilename: false,
      length: undefined,
      transferEncoding: undefined,
    };
  }

  #mediaTypeOf(type: string | undefined): MediaType {
    return type ? (MediaType.tryParse(type) ?? MediaType.APPLICATION_OCTET_STREAM) : this.#defaultType;
  }

  #parseUncached(block: string): PartHead | undefined {
    const fields = parseHeaderBlock(block);
    if (!fields) return undefined;
    const type = fieldIn(fields, 'content-type');
    const length = fieldIn(fields, 'content-length');
    const disposition = fieldIn(fields, 'content-disposition');
    const names = disposition === undefined ? undefined : parseContentDisposition(disposition);
    const hasBrokenFilename = names !== undefined && isFilenameBroken(names);
    const head: PartHead = {
      fields,
      mediaType: this.#mediaTypeOf(type),
      name: names?.name,
      filename: hasBrokenFilename ? '' : names?.filename,
      hasBrokenFilename,
      length: length && /^\d+$/.test(length) ? Number(length) : undefined,
      transferEncoding: fieldIn(fields, 'content-transfer-encoding'),
    };
    if (this.#cache.size === MAX_CACHED_BLOCKS) this.#cache.clear();
    // A file's name seldom comes again.
    if (block.length <= MAX_CACHED_LENGTH && head.filename === undefined) this.#cache.set(block, head);
    return head;
  }
}

function isFilenameBroken({ filename, parameters }: ContentDisposition): boolean {
  return filename === undefined && [...parameters.keys()].some((name) => name.startsWith('filename*'));
}
