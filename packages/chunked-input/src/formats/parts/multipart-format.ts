import { MediaType } from '@x/media-type';
import { checkType } from '../../core/arguments.js';
import type { ReadBuffer } from '../../core/read-buffer.js';
import type { Scanner } from '../../core/scanner.js';
import { parserOf } from '../../framing/chunk-parser.js';
import { type Format, refusedFraming } from '../../input/format.js';
import { checkLimit } from './limits.js';
import { dialectOf, type Multipart } from './scanning/multipart.js';
import type { ExpansionLimit } from './source/expansion.js';
import { encodingSetOn } from './source/lost-bytes.js';
import { whyStartIsMissing } from './source/used-source.js';

/** The options that every multipart reader passes on to its scanner. */
export interface MultipartOptions {
  readonly trustContentLength?: boolean | undefined;
  readonly charset?: string | undefined;
  readonly maxParts?: number | undefined;
  readonly maxPartBytes?: number | undefined;
}

/** The format of a body whose Content-Type gives the boundary. */
export function multipartFormat(
  options: MultipartOptions | undefined,
  createScanner: (buffer: ReadBuffer, multipart: Multipart) => Scanner,
  expansion?: ExpansionLimit,
): Format {
  const { trustContentLength, charset } = options ?? {};
  checkType('trustContentLength', trustContentLength, 'boolean');
  const maxParts = checkLimit('maxParts', options?.maxParts);
  const maxPartBytes = checkLimit('maxPartBytes', options?.maxPartBytes);
  return (head) => {
    const { contentType } = head;
    const boundary = contentType?.parameters.get('boundary');
    if (!contentType || !boundary) return refusedFraming(head, 'MALFORMED', whyNoBoundary(contentType));
    const sourceFault = whyStartIsMissing(head);
    if (sourceFault) return refusedFraming(head, 'SOURCE', sourceFault);

    const defaultType = contentType.subtype === 'digest' ? MediaType.parse('message/rfc822') : MediaType.TEXT_PLAIN;
    const dialect = dialectOf(contentType);
    const trustsLength = trustContentLength ?? dialect.trustsLength;
    const isForm = contentType.subtype === 'form-data';
    const hasCoding = head.headers.get('Content-Encoding')?.some((coding) => !/^(identity)?$/i.test(coding)) ?? false;
    const bodyLength = hasCoding ? 0 : Number(head.headers.getFirst('Content-Length')) || 0;
    const open = (buffer: ReadBuffer): Scanner => {
      const sourceEncoding = encodingSetOn(head, buffer);
      expansion?.watch(head, buffer);
      const multipart = {
        boundary,
        dialect,
        isForm,
        trustsLength,
        defaultType,
        charset,
        fallbackCharset: isForm ? contentType.charset : undefined,
        maxParts,
        maxPartBytes,
        sourceEncoding,
        isCompressed: () => hasCoding || Boolean(head.compression?.bytesSent),
        expansion,
        bodyLength,
      };
      return createScanner(buffer, multipart);
    };
    return { parser: parserOf(open), chunkType: defaultType };
  };
}

function whyNoBoundary(contentType: MediaType | undefined): string {
  const remedy = 'pass contentType as "multipart/mixed; boundary=…"';
  if (!contentType) return `No Content-Type names the boundary; pass the whole request or response, or ${remedy}`;
  const fault = `The Content-Type, ${contentType.essence}, names no boundary`;
  return contentType.essence === 'multipart/form-data'
    ? `${fault}; whoever sends a FormData must not set that header, as fetch adds the boundary only to its own`
    : `${fault}; ${remedy}, or for another format use readChunks`;
}
