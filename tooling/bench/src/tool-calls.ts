import { seededRandom } from './random.js';

export interface ToolCall {
  readonly path: string;
  readonly content?: string;
  readonly edits?: readonly { readonly line: number; readonly oldText: string; readonly newText: string }[];
}

const WORDS = ['const', 'value', '=', 'await', 'read("input");', 'return', 'if', '(done)', '{', '}', '// café', '\n '];

function codeWriter(): (length: number) => string {
  const random = seededRandom(1);
  return (length: number): string => {
    let code = '';
    while (code.length < length) code += `${WORDS[random(WORDS.length)]} `;
    return code;
  };
}

/** The arguments of a tool that writes a file: one long string, in about `size` characters of JSON. */
export function fileToWrite(size: number): string {
  const code = codeWriter();
  const lines: string[] = [];
  for (let length = 0; length < size; length += JSON.stringify(lines.at(-1)).length) lines.push(code(60));
  return JSON.stringify({ path: 'src/main.ts', content: lines.join('\n') } satisfies ToolCall);
}

/** The arguments of a tool that edits a file: one array of small objects, in about `size` characters of JSON. */
export function editsToMake(size: number): string {
  const code = codeWriter();
  const edits = [];
  for (let length = 0; length < size; length += JSON.stringify(edits.at(-1)).length + 1) {
    edits.push({ line: edits.length * 7, oldText: code(100), newText: code(140) });
  }
  return JSON.stringify({ path: 'src/main.ts', edits } satisfies ToolCall);
}

/** Pieces of four characters, about the size of a model's tokens. */
export function* inTokens(text: string): Generator<string> {
  for (let start = 0; start < text.length; start += 4) yield text.slice(start, start + 4);
}
