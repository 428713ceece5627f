import { MediaType } from '@x/media-type';
import { checkIsObject, checkType } from '../core/arguments.js';
import { ChunkedInputError } from '../core/error.js';
import { alreadyReadError, wasReadWhole } from '../formats/parts/source/used-source.js';
import { refuseValueOptions, streamingFormat } from '../formats/parts/streaming/streaming-format.js';
import type { ChunkSource } from '../http/clients.js';
import { isNodeStream } from '../http/node-stream.js';
import { createPipeline, type Pipeline } from '../input/pipeline.js';
import type { Pump } from '../pump/pump.js';
import { type Form, FormBuilder } from './form-builder.js';
import { formFormat, isForm, notAForm } from './form-format.js';
import { FormLimits } from './form-limits.js';
import type { FormOptions } from './form-options.js';
import { FormPart } from './form-part.js';

type NodeRequest = { readonly headers?: { readonly 'content-type'?: string } };

/**
 * Reads a whole form, sent as `multipart/form-data` or `application/x-www-form-urlencoded`. Files are held in memory,
 * unless `saveFile` is given. By default the body may have 100 MiB and 1,000 parts, and a text field 1 MiB.
 *
 * @example
 * ```ts
 * import { readForm } from '@x/chunked-input';
 *
 * const body = new FormData();
 * body.append('title', 'Tokyo');
 * body.append('photo', new File([new Uint8Array(5000)], 'tower.jpg'));
 * const request = new Request('http://localhost/', { method: 'POST', body });
 *
 * const { fields, files } = await readForm(request, { maxBytes: 10_000_000 });
 * console.log(fields.getFirst('title')); // Tokyo
 * console.log(files.getFirst('photo')?.size); // 5000
 * ```
 */
export function readForm<Saved = File>(
  source: ChunkSource | null,
  options: FormOptions<Saved> = {},
): Promise<Form<NonNullable<Saved>>> {
  checkIsObject(options);
  refuseValueOptions('readForm', options);
  checkType('saveFile', options.saveFile, 'function');
  checkType('discardFile', options.discardFile, 'function');
  const { charset, trustContentLength, maxPartBytes } = options;
  const limits = new FormLimits(options);
  const { maxBytes, maxParts, expansion } = limits;
  // A request to a Node server gives a new buffer for each read. Any other source might fill one buffer again.
  const mayReuseReads = !(source && isNodeStream(source) && 'method' in source);
  const multipart = streamingFormat(
    { charset, trustContentLength, maxParts, maxPartBytes },
    () => pipeline,
    (head, body, charsets) => new FormPart(head, body, charsets, mayReuseReads),
    expansion,
  );
  // A client can cause this, by sending a type that a body parser takes. So it is a rejection, and is not thrown here.
  if (wasReadWhole(source)) return Promise.reject(errorForUsedRequest(source as NodeRequest));

  const format = formFormat(multipart, charset, limits);
  // The limits above take the place of `maxChunkBytes`, which would count a URL-encoded field before it is decoded.
  const settings = { ...options, maxBytes, maxChunkBytes: Number.POSITIVE_INFINITY };
  const pipeline: Pipeline<Pump> = createPipeline(source, settings, format);
  return new FormBuilder(options, limits).read(pipeline.queue);
}

/** After `express.json()` has read a JSON body, the fault is still the client's: it did not send a form. */
function errorForUsedRequest({ headers }: NodeRequest): Error {
  const contentType = MediaType.tryParse(headers?.['content-type'] ?? '');
  return contentType && !isForm(contentType)
    ? new ChunkedInputError('UNSUPPORTED', notAForm(contentType))
    : alreadyReadError('readForm');
}
