import { MediaType, parseContentDisposition } from '@x/media-type';
import { fieldIn, parseHeaderBlock } from '../../framing/header-block.js';

/** What a part's headers say. */
export interface PartHead {
  /** Names and values in turn. A `HeaderMap` costs more than all the rest of a small part, so it is made when asked for. */
  readonly fields: readonly string[];
  readonly mediaType: MediaType;
  readonly name: string | undefined;
  readonly filename: string | undefined;
  readonly length: number | undefined;
  readonly transferEncoding: string | undefined;
}

const MOST_KEPT = 256;
const LONGEST_KEPT = 512;

/** Parses header blocks. The parts of one feed mostly repeat theirs, so each is parsed once. */
export class PartHeads {
  readonly #defaultType: MediaType;
  readonly #known = new Map<string, PartHead>();

  constructor(defaultType: MediaType) {
    this.#defaultType = defaultType;
  }

  /** `undefined` if a line is not `Name: value`. */
  parse(block: string): PartHead | undefined {
    return (this.#known.size > 0 && this.#known.get(block)) || this.#parseAnew(block);
  }

  #parseAnew(block: string): PartHead | undefined {
    const fields = parseHeaderBlock(block);
    if (!fields) return undefined;
    const type = fieldIn(fields, 'content-type');
    const length = fieldIn(fields, 'content-length');
    const disposition = fieldIn(fields, 'content-disposition');
    const names = disposition === undefined ? undefined : parseContentDisposition(disposition);
    const head: PartHead = {
      fields,
      mediaType: type ? (MediaType.tryParse(type) ?? MediaType.APPLICATION_OCTET_STREAM) : this.#defaultType,
      name: names?.name,
      filename: names?.filename,
      length: length && /^\d+$/.test(length) ? Number(length) : undefined,
      transferEncoding: fieldIn(fields, 'content-transfer-encoding'),
    };
    if (this.#known.size === MOST_KEPT) this.#known.clear();
    // A file's name seldom comes again.
    if (block.length <= LONGEST_KEPT && head.filename === undefined) this.#known.set(block, head);
    return head;
  }
}
