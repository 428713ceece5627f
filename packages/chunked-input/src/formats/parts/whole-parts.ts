import type { Pending } from '../../core/pending.js';
import type { Scanner, Span } from '../../core/span.js';
import { createPart } from './part.js';
import type { PartHead } from './part-head.js';
import { type Multipart, PartScanner } from './part-scanner.js';
import { leavesBytesAsTheyAre, undoTransferEncoding } from './transfer-encoding.js';

/** Each part is a chunk, held in the window until its end. */
export class WholeParts implements Scanner {
  readonly #pending: Pending;
  readonly #scanner: PartScanner;

  constructor(pending: Pending, multipart: Multipart) {
    this.#pending = pending;
    this.#scanner = new PartScanner(pending, multipart);
  }

  next(): Span | undefined {
    const pending = this.#pending;
    const scanner = this.#scanner;
    if (!scanner.findBody()) return undefined;
    pending.expect(scanner.declaredLength);
    if (!scanner.findEnd()) {
      pending.limit(scanner.bodyEnd - scanner.bodyStart);
      scanner.checkNotCut();
      return undefined;
    }
    const { head, bodyStart, bodyEnd, next } = scanner;
    const { offset } = pending;
    const span = pending.chunk(head ? bodyStart - offset : 0, bodyEnd - offset, next - offset);
    if (head) this.#describe(span, head);
    else span.remarks = { flaw: scanner.flaw };
    return span;
  }

  #describe(span: Span, head: PartHead): void {
    const encoding = head.transferEncoding;
    span.envelope = span.label = createPart(head);
    if (encoding === undefined || leavesBytesAsTheyAre(encoding)) return;
    span.content = undoTransferEncoding(this.#pending.subarray(span.start, span.end), encoding);
    if (!span.content)
      span.remarks = { flaw: `A part cannot be decoded from its Content-Transfer-Encoding, ${encoding}` };
  }
}
