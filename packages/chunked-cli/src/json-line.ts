import type { ChunkReader, Frame, Part, ServerEvent } from '@x/chunked-input';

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

function spell(chunk: unknown): string {
  if (chunk instanceof JsonText) return chunk.text;
  if (typeof chunk === 'string') return JSON.stringify(chunk);
  if (chunk instanceof Uint8Array)
    return `"${Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length).toString('base64')}"`;

  const { data, headers, ...fields } = chunk as Partial<Part & ServerEvent & Frame>;
  const encoding = (data as unknown) instanceof Uint8Array ? 'base64' : undefined;
  const envelope = JSON.stringify({ headers: headers?.toRecord(), ...fields, encoding });
  return `${envelope.slice(0, -1)},"data":${spell(data)}}`;
}
