import { formatContentDisposition, MediaType } from '@x/media-type';
import { HeaderMap, type HeaderSource } from '@x/multivalued';
import { type TextOrBytes, toBytes } from '../../bytes.js';
import { mediaTypeText } from '../../options.js';
import { asBytes, isBlob, isJsonType, TEXT_TYPE, toPayload } from '../payload.js';

/** One part of a multipart body, for `writeParts`. */
export interface OutgoingPart<Data = unknown> {
  /**
   * Bytes and strings are sent unchanged, and a `Blob` or a stream of bytes is sent as it is read. Anything else is sent
   * as JSON. Under a JSON media type, strings are JSON too.
   */
  readonly data: Data;
  /** The name of the form's field. A Content-Disposition in `headers` is sent in place of this and `filename`. */
  readonly name?: string | undefined;
  /** In a form, the default is a `File`'s name, and `blob` for another `Blob` or a stream. */
  readonly filename?: string | undefined;
  /** The default is the Content-Type in `headers`, then a `Blob`'s type, `chunkType`, and a type that suits the data. */
  readonly mediaType?: string | MediaType | undefined;
  /** More headers for this part. */
  readonly headers?: HeaderSource | undefined;
}

/** A part as `streamParts` gives it: its bytes, and its headers. Both are sent on unchanged. */
export interface ForwardedPart extends AsyncIterable<Uint8Array> {
  readonly headers: HeaderSource;
}

/** What a part's headers depend on, besides the part. */
export interface PartRules {
  readonly chunkType: string | undefined;
  readonly isForm: boolean;
  readonly needsLength: boolean;
}

const BYTES_TYPE = 'application/octet-stream';

/** The head and the payload of a part whose data is in memory. */
export function wholePart(part: OutgoingPart, rules: PartRules): [head: string, payload: TextOrBytes] {
  if (part?.data === undefined) throw new TypeError('A part must be an object with data');
  const { data } = part;
  const headers = new HeaderMap(part.headers);
  const declared = declaredType(part, headers);
  const payload = toPayload(data, isJsonType(rules.chunkType ?? declared));
  const disposition = dispositionOf(part.name, part.filename, headers, rules);
  const given = declared ?? rules.chunkType;
  // Browsers give a text field no Content-Type, and some servers take every part that has one for a file.
  const isTextField = rules.isForm && disposition && part.filename == null && typeof data === 'string';
  if (given || !isTextField) {
    const type = MediaType.parse(given ?? typeOf(data));
    // A relayed part was decoded when it was read, so its original charset, length and transfer encoding are corrected.
    headers.putSingle(
      'Content-Type',
      `${typeof payload === 'string' && type.charset ? type.withCharset('utf-8') : type}`,
    );
  }
  headers.delete('Content-Transfer-Encoding');
  if (rules.needsLength || headers.has('Content-Length')) {
    headers.putSingle('Content-Length', `${toBytes(payload).length}`);
  }
  return [headOf(disposition, headers), payload];
}

/** The head of a part whose data is a `Blob` or a stream. Its bytes are not decoded, so a transfer encoding still holds. */
export function streamedHead(part: OutgoingPart, rules: PartRules): string {
  const headers = new HeaderMap(part.headers);
  const blob = isBlob(part.data) ? (part.data as Partial<File>) : undefined;
  if (blob && (rules.needsLength || headers.has('Content-Length'))) headers.putSingle('Content-Length', `${blob.size}`);
  else headers.delete('Content-Length');
  const isForwarded = part.data === undefined;
  if (isForwarded) return headOf('', headers);

  if (rules.isForm && part.name == null && !headers.has('Content-Disposition')) {
    throw new TypeError('A file in a form must have a name');
  }
  const type = declaredType(part, headers) ?? (blob?.type ? MediaType.tryParse(blob.type) : undefined);
  headers.putSingle('Content-Type', `${MediaType.parse(`${type ?? rules.chunkType ?? BYTES_TYPE}`)}`);
  const filename = part.filename ?? (rules.isForm ? (blob?.name ?? 'blob') : undefined);
  return headOf(dispositionOf(part.name, filename, headers, rules), headers);
}

function declaredType(part: OutgoingPart, headers: HeaderMap): string | undefined {
  return mediaTypeText(part.mediaType ?? headers.getFirst('Content-Type'), 'mediaType');
}

function typeOf(data: unknown): string {
  if (typeof data === 'string') return TEXT_TYPE;
  return asBytes(data) ? BYTES_TYPE : 'application/json';
}

/** The header's whole line, or `''`. It does not go into the `HeaderMap`, which would refuse some names. */
function dispositionOf(
  name: string | undefined,
  filename: string | undefined,
  headers: HeaderMap,
  { isForm }: PartRules,
): string {
  if ((name == null && filename == null) || headers.has('Content-Disposition')) return '';
  const outsideForm = filename == null ? 'inline' : 'attachment';
  const fields = { type: isForm ? 'form-data' : outsideForm, name: name ?? undefined, filename: filename ?? undefined };
  const value = formatContentDisposition(fields);
  if (value.includes('\0'))
    throw new TypeError('A name in a form must hold no NUL, because readers refuse the whole form');
  return `Content-Disposition: ${value}\r\n`;
}

/** From the end of the delimiter before the part, to the start of its payload. */
function headOf(disposition: string, headers: HeaderMap): string {
  const lines = Array.from(headers.flatEntries(), ([name, value]) => `${name}: ${value}\r\n`);
  return `\r\n${disposition}${lines.join('')}\r\n`;
}
