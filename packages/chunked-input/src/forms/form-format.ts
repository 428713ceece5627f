import { MediaType } from '@x/media-type';
import { UTF_8 } from '../core/utf8.js';
import { encodingSetOn } from '../formats/parts/source/lost-bytes.js';
import { whyStartIsMissing } from '../formats/parts/source/used-source.js';
import { parserOf } from '../framing/chunk-parser.js';
import { type Format, refusedFraming } from '../input/format.js';
import type { FormLimits } from './form-limits.js';
import { UrlEncodedScanner } from './url-encoded-scanner.js';

const MULTIPART = 'multipart/form-data';
const URL_ENCODED = 'application/x-www-form-urlencoded';

/** Chooses between the two kinds of form by the Content-Type. */
export function formFormat(multipart: Format, charset: string | undefined, limits: FormLimits): Format {
  return (head) => {
    const { contentType } = head;
    if (contentType?.essence === MULTIPART) return multipart(head);
    if (contentType?.essence !== URL_ENCODED) return refusedFraming(head, 'UNSUPPORTED', notAForm(contentType));
    const sourceFault = whyStartIsMissing(head);
    if (sourceFault) return refusedFraming(head, 'SOURCE', sourceFault);
    const parser = parserOf((buffer) => {
      limits.expansion.watch(head, buffer);
      return new UrlEncodedScanner(
        buffer,
        charset ?? contentType.charset ?? UTF_8,
        limits,
        encodingSetOn(head, buffer),
      );
    });
    return { parser, chunkType: MediaType.TEXT_PLAIN };
  };
}

export function isForm(contentType: MediaType | undefined): boolean {
  return contentType?.essence === MULTIPART || contentType?.essence === URL_ENCODED;
}

export function notAForm(contentType: MediaType | undefined): string {
  const wanted = `A form's Content-Type must be ${MULTIPART} or ${URL_ENCODED}`;
  return contentType ? `${wanted}, not ${contentType.essence}` : `${wanted}, but the body has none`;
}
