import { MediaType, parseContentDisposition } from '@x/media-type';
import type { HeaderMap } from '@x/multivalued';
import { parseHeaderBlock } from '../../framing/header-block.js';

/** What a part's headers say. */
export interface PartHead {
  /** Shared by the parts that have these headers, so it is handed out only as a copy. */
  readonly headers: HeaderMap;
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
    return this.#known.get(block) ?? this.#parseAnew(block);
  }

  #parseAnew(block: string): PartHead | undefined {
    const headers = parseHeaderBlock(block);
    if (!headers) return undefined;
    const type = headers.getFirst('Content-Type');
    const length = headers.getFirst('Content-Length');
    const disposition = headers.getFirst('Content-Disposition');
    const names = disposition === undefined ? undefined : parseContentDisposition(disposition);
    const head: PartHead = {
      headers,
      mediaType: type ? (MediaType.tryParse(type) ?? MediaType.APPLICATION_OCTET_STREAM) : this.#defaultType,
      name: names?.name,
      filename: names?.filename,
      length: length && /^\d+$/.test(length) ? Number(length) : undefined,
      transferEncoding: headers.getFirst('Content-Transfer-Encoding'),
    };
    if (this.#known.size === MOST_KEPT) this.#known.clear();
    // A file's name seldom comes again.
    if (block.length <= LONGEST_KEPT && head.filename === undefined) this.#known.set(block, head);
    return head;
  }
}
