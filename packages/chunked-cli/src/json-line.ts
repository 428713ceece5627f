import type { AwsEvent, ChunkReader, Frame, Part, ServerEvent } from '@x/chunked-input';

/** JSON as it was written, because parsing and writing it again would round its numbers. */
class JsonText {
  readonly text: string;

  constructor(text: string) {
    // Only to refuse what is not JSON.
    JSON.parse(text);
    // In valid JSON, a line end can only be white space.
    this.text = text.trim().replace(/[\r\n][ \t\r\n]*/g, '');
  }
}

export const jsonTextReader: ChunkReader = {
  canRead: ({ mediaType }) => mediaType.subtype === 'json' || mediaType.suffix === 'json',
  readText: (text) => new JsonText(text),
};

/** What JSON lets stand in a string, yet a terminal would obey. */
const TERMINAL_CONTROLS = /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

export function toJsonLine(chunk: unknown): string {
  return `${spell(chunk).replace(TERMINAL_CONTROLS, escapeCharacter)}\n`;
}

export function escapeCharacter(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

function spell(value: unknown): string {
  if (value instanceof JsonText) return value.text;
  if (value instanceof Uint8Array)
    return `"${Buffer.from(value.buffer, value.byteOffset, value.length).toString('base64')}"`;
  if (typeof value === 'bigint') return `${value}`;
  if (typeof value !== 'object' || value instanceof Date) return JSON.stringify(value);

  const { data, headers, ...fields } = value as Partial<Part & ServerEvent & Frame> | AwsEvent;
  const encoding = data instanceof Uint8Array ? 'base64' : undefined;
  const start = headers ? `{"headers":${spellHeaders(headers)},` : '{';
  return `${start}${JSON.stringify({ ...fields, encoding }).slice(1, -1)},"data":${spell(data)}}`;
}

/** An AWS event's headers have types of their own, some of which JSON lacks. */
function spellHeaders(headers: Part['headers'] | AwsEvent['headers']): string {
  if ('toRecord' in headers) return JSON.stringify(headers.toRecord());
  return `{${Array.from(headers, ([name, value]) => `${JSON.stringify(name)}:${spell(value)}`)}}`;
}
