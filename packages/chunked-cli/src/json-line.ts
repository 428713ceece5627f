import type { AwsEvent, ChunkReader, Frame, Part, ServerEvent } from '@x/chunked-input';

/** JSON kept as text, because parsing it and writing it again would round large numbers. */
export class JsonText {
  readonly text: string;

  constructor(text: string) {
    // The result is not needed. This only throws if the text is not JSON.
    JSON.parse(text);
    // In valid JSON, a line end can only be white space.
    this.text = text.trim().replace(/[\r\n][ \t\r\n]*/g, '');
  }
}

export const jsonTextReader: ChunkReader = {
  canRead: ({ mediaType }) => mediaType.subtype === 'json' || mediaType.suffix === 'json',
  readText: (text) => new JsonText(text),
};

/** What a terminal would obey: controls, line separators, and the marks that reorder text. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for.
const TERMINAL_CONTROLS = /[\0-\x08\n-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

export function toJsonLine(chunk: unknown): string {
  return asSafeLine(serialize(chunk));
}

/** Every line of either output goes through this. A tab stays, because in JSON it can only be white space. */
export function asSafeLine(text: string): string {
  return `${text.replace(TERMINAL_CONTROLS, escapeCharacter)}\n`;
}

function escapeCharacter(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** A chunk, or a value in one, as JSON on one line. */
export function serialize(value: unknown): string {
  if (value instanceof JsonText) return value.text;
  if (value instanceof Uint8Array)
    return `"${Buffer.from(value.buffer, value.byteOffset, value.length).toString('base64')}"`;
  if (typeof value === 'bigint') return `${value}`;
  if (typeof value !== 'object' || value instanceof Date) return JSON.stringify(value);

  const { data, headers, ...fields } = value as Partial<Part & ServerEvent & Frame> | AwsEvent;
  const encoding = data instanceof Uint8Array ? 'base64' : undefined;
  const start = headers ? `{"headers":${serializeHeaders(headers)},` : '{';
  return `${start}${JSON.stringify({ ...fields, encoding }).slice(1, -1)},"data":${serialize(data)}}`;
}

/** An AWS event's headers have types of their own, some of which JSON lacks. */
function serializeHeaders(headers: Part['headers'] | AwsEvent['headers']): string {
  if ('toRecord' in headers) return JSON.stringify(headers.toRecord());
  return `{${Array.from(headers, ([name, value]) => `${JSON.stringify(name)}:${serialize(value)}`)}}`;
}
