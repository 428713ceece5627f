import { CR, DASH, LF, SPACE, TAB } from '../../core/ascii.js';
import type { Pending } from '../../core/pending.js';
import { encodeUtf8 } from '../../core/utf8.js';

const CRLF = [CR, LF];
const LINE_FEED = [LF];
const TWO_DASHES = [DASH, DASH];
/** RFC 2046 allows a boundary 70 characters, and a delimiter has two dashes more. */
const MAX_DASHES = 72;
/** A line is looked at again with each read, so it must be short. */
const MAX_PADDING = 64;

/** The lines between parts. Where a method gives `undefined`, the answer depends on bytes still to come. */
export class Delimiters {
  /** The boundary with its dashes, as the body first wrote it. */
  bytes: Uint8Array;
  /** The same after a line end, of the kind that the first delimiter's line had. */
  partEnd: Uint8Array | undefined;
  readonly #pending: Pending;
  /** The boundary without dashes, while it is not known how many the body writes. */
  #bareName: Uint8Array | undefined;

  /** Cameras put the dashes in the header too, or leave them out of the body. */
  constructor(pending: Pending, boundary: string, takesAnyDashes: boolean) {
    const name = boundary.replace(/^-+/, '');
    this.#pending = pending;
    this.#bareName = takesAnyDashes && name ? encodeUtf8(name) : undefined;
    this.bytes = encodeUtf8(`--${boundary}`);
  }

  /** The size of the delimiter at a position, or 0. */
  sizeAt(position: number): number | undefined {
    const pending = this.#pending;
    const pattern = this.#bareName ?? this.bytes;
    let dashes = 0;
    while (this.#bareName && dashes < MAX_DASHES && pending.at(position + dashes) === DASH) dashes++;
    const matches = pending.matches(pattern, position + dashes);
    return matches === undefined ? undefined : matches ? dashes + pattern.length : 0;
  }

  /** Whether a whole delimiter line starts at a position, and ends before `stop`. */
  isLineAt(position: number, stop: number): boolean | undefined {
    const pending = this.#pending;
    const size = this.sizeAt(position);
    if (size === 0) return false;
    let at = size === undefined ? pending.length : position + size;
    const last = at + MAX_PADDING;
    const isClosing = pending.matches(TWO_DASHES, at);
    if (isClosing !== false) at = isClosing ? at + 2 : pending.length;
    while (at < last && (pending.at(at) === SPACE || pending.at(at) === TAB)) at++;
    if (pending.at(at) === CR) at++;
    if (at >= stop) return false;
    return at < pending.length ? pending.at(at) === LF : pending.ended ? isClosing : undefined;
  }

  /** Consumes the delimiter at the window's start. */
  pass(size: number): void {
    if (this.#bareName) this.bytes = new Uint8Array(this.#pending.subarray(0, size));
    this.#bareName = undefined;
    this.#pending.skip(size);
  }

  /** Consumes the rest of a delimiter's line, and says whether a part follows. If none will, the input is complete. */
  passRestOfLine(): boolean {
    const pending = this.#pending;
    while (pending.at(0) === SPACE || pending.at(0) === TAB) pending.skip(1);
    const lineEnd = pending.at(0) === LF ? LINE_FEED : CRLF;
    const isLineEnd = pending.matches(lineEnd, 0);
    if (isLineEnd) {
      this.partEnd ??= new Uint8Array([...lineEnd, ...this.bytes]);
      pending.skip(lineEnd.length);
      return true;
    }
    const isClosing = pending.matches(TWO_DASHES, 0);
    pending.isComplete = isClosing === true;
    const isCut = pending.ended && pending.length <= 1;
    if (isClosing !== false || isLineEnd !== false || isCut) return false;
    throw pending.error('MALFORMED', 'A line starts with the boundary and goes on', 0, 1);
  }
}
