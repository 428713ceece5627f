import { ChunkedInputError } from '../../../core/error.js';
import type { Format } from '../../../input/format.js';
import type { ReadOptions } from '../../../input/options.js';
import type { Pipeline } from '../../../input/pipeline.js';
import type { Pump } from '../../../pump/pump.js';
import type { PartHead } from '../content/part-head.js';
import type { PartCharsets } from '../content/part-text.js';
import { type MultipartOptions, multipartFormat } from '../multipart-format.js';
import type { ExpansionLimit } from '../source/expansion.js';
import { PartBody } from './part-body.js';
import { type PartListener, StreamingScanner } from './streaming-scanner.js';

/** These need a part's value, or would end the input before its bytes were read. */
const REFUSED_OPTIONS = ['chunkType', 'parser', 'readers', 'schema', 'endMarker', 'isLast'] as const;

export function refuseValueOptions(reader: string, options: object): void {
  const refused = REFUSED_OPTIONS.find((name) => (options as ReadOptions)[name] !== undefined);
  if (refused) throw new TypeError(`${reader} takes no ${refused}; read each part yourself, or use readParts`);
}

/**
 * The format in which each part is a chunk as soon as its headers have come. `toChunk` makes that chunk. `pipeline`
 * is a function because the pipeline is made from this format, and so does not exist yet.
 */
export function streamingFormat(
  options: MultipartOptions,
  pipeline: () => Pipeline<Pump>,
  toChunk: (head: PartHead, body: PartBody, charsets: PartCharsets) => object,
  expansion?: ExpansionLimit,
): Format {
  const { charset } = options;
  let body: PartBody | undefined;
  const listener: PartListener = {
    onPart(head, scanner) {
      body = new PartBody(pipeline(), scanner);
      return toChunk(head, body, { known: scanner.knownCharset, ofField: scanner.charsetOfField, option: charset });
    },
    onPartClosed(reason) {
      if (body?.queue.isClosed === false) body.queue.fail(reason ?? skipped());
    },
  };
  return multipartFormat(options, (buffer, multipart) => new StreamingScanner(buffer, multipart, listener), expansion);
}

function skipped(): ChunkedInputError {
  return new ChunkedInputError('CLOSED', 'The part is gone; read it before the next is asked for or the loop is left');
}
