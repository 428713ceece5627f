import { checkString } from './errors.js';
import { readParameters } from './read-parameters.js';

/** The header that names a form's field, or a file to download. */
export interface ContentDisposition {
  /** `form-data`, `attachment`, `inline` or another, in lower case; `''` if there is none. */
  readonly type: string;
  /** The field's name, as it was typed. */
  readonly name: string | undefined;
  /** The file's name, without a directory or a drive; `''` for `.` and `..`. */
  readonly filename: string | undefined;
  /** The values as sent, less their quoting, by lower-case name. */
  readonly parameters: ReadonlyMap<string, string>;
}

/** A part as browsers write it, with nothing to decode. One match reads it, in under half the time of the full walk. */
const PLAIN_PART = /^form-data; name="([^"\\%]*)"(?:; filename="([^"\\%]*)")?$/;

const TYPE = /^[\t\n\r ]*([^\t\n\r ;=]+)[\t\n\r ]*(?:;|$)/;

/**
 * A quote closes a value if `;` or the end follows. After a backslash it may be an older sender's escape, or close a
 * name that ends in a backslash, which forms do not escape. It closes if the next quote, if any, opens another value.
 */
const PARAMETER =
  /[\t\n\r ]*([^\t\n\r ;=]*)[\t\n\r ]*(?:=[\t\n\r ]*(?:"(.*?)(?:"(?=[\t\n\r ]*(?:;|$))(?:(?<!\\")|(?=[^"]*(?:=[\t ]*".|$)))|$)|([^;]*)))?[^;]*;?/sy;

/** RFC 8187, 3.2.1. */
const EXTENDED_VALUE = /^(?:(utf-?8)|iso-8859-1|us-ascii)'[^']*'(.*)$/is;

/**
 * Reads a `Content-Disposition` header as real senders write it: by the HTML Standard in a form, else by RFC 6266.
 * The text is already decoded, and may be in any script. What is broken is dropped, so no string makes it throw.
 */
export function parseContentDisposition(text: string): ContentDisposition {
  checkString('A content disposition', text);
  const plain = PLAIN_PART.exec(text);
  return plain ? plainPart(plain[1] as string, plain[2]) : parseFully(text);
}

function plainPart(name: string, path: string | undefined): ContentDisposition {
  const parameters = new Map<string, string>().set('name', name);
  if (path !== undefined) parameters.set('filename', path);
  return { type: 'form-data', name, filename: path && baseName(path), parameters };
}

function parseFully(text: string): ContentDisposition {
  const [head = '', written = ''] = TYPE.exec(text) ?? [];
  const type = written.toLowerCase();
  const isForm = type === 'form-data';
  const parameters = readParameters(text.slice(head.length), PARAMETER, isForm ? readFormValue : readValue);
  const name = decodeExtended(parameters.get('name*')) ?? decodePlain(parameters.get('name'), isForm);
  const path = decodeExtended(parameters.get('filename*')) ?? decodePlain(parameters.get('filename'), isForm);
  return { type, name, filename: path && baseName(path), parameters };
}

/** No sender escapes any other character, so a backslash before one belongs to a Windows path. */
function readValue(quoted: string | undefined, bare: string | undefined): string | undefined {
  return quoted?.replace(/\\(["\\])/g, '$1') ?? bare;
}

/** Only an escaped quote shows that a form's sender escapes at all. */
function readFormValue(quoted: string | undefined, bare: string | undefined): string | undefined {
  return quoted?.includes('\\"') ? readValue(quoted, bare) : (quoted ?? bare);
}

function decodePlain(value: string | undefined, isForm: boolean): string | undefined {
  return isForm && value?.includes('%') ? value.replace(/%(?:22|0D|0A)/g, decodeByte) : value;
}

function decodeExtended(value: string | undefined): string | undefined {
  const match = value && EXTENDED_VALUE.exec(value);
  if (!match) return undefined;
  const [, utf8, encoded = ''] = match;
  try {
    return utf8 ? decodeURIComponent(encoded) : encoded.replace(/%.{0,2}/gs, decodeByte);
  } catch {
    return undefined;
  }
}

/** `%E9` as Latin-1. Throws unless two hexadecimal digits follow the sign. */
function decodeByte(escaped: string): string {
  return String.fromCodePoint(Number(`0x${escaped.slice(1).padEnd(2, '?')}`));
}

/** Windows resolves `C:name` on that drive whatever the folder, and ignores the spaces that end a name. */
function baseName(path: string): string {
  let start = Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1;
  while (path[start + 1] === ':' && /[a-z]/i.test(path.charAt(start))) start += 2;
  const name = path.slice(start);
  return /^\.\.? *$/.test(name) ? '' : name;
}
