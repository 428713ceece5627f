import { MediaType } from '@x/media-type';
import { checkType } from '../../core/arguments.js';
import type { Pending } from '../../core/pending.js';
import type { Scanner } from '../../core/span.js';
import { parserOf } from '../../framing/chunk-parser.js';
import { type Format, refusedFraming } from '../../input/format.js';
import type { Multipart } from './part-scanner.js';

/** The format of a body whose Content-Type gives the boundary. */
export function multipartFormat(
  trustContentLength: boolean | undefined,
  createScanner: (pending: Pending, multipart: Multipart) => Scanner,
): Format {
  checkType('trustContentLength', trustContentLength, 'boolean');
  return (head) => {
    const { contentType } = head;
    const boundary = contentType?.parameters.get('boundary');
    if (!boundary) {
      const advice = 'pass contentType as "multipart/mixed; boundary=…", or for another format use readChunks';
      return refusedFraming(head, 'MALFORMED', `The Content-Type names no boundary; ${advice}`);
    }
    const defaultType = contentType?.subtype === 'digest' ? MediaType.parse('message/rfc822') : MediaType.TEXT_PLAIN;
    const isCamera = contentType?.subtype === 'x-mixed-replace';
    const multipart = { boundary, isCamera, trustsLength: trustContentLength ?? isCamera, defaultType };
    return { parser: parserOf((pending) => createScanner(pending, multipart)), chunkType: defaultType };
  };
}
