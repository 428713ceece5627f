import { execFileSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { PartialJsonParser, parsePartialJson } from './index.js';

function parserAfter(pieces, options = {}) {
  const parser = new PartialJsonParser(options);
  for (const piece of pieces) parser.push(piece);
  return parser;
}

const faultAt = (offset, message = '') =>
  expect.objectContaining({ name: 'SyntaxError', offset, message: expect.stringContaining(message) });

describe('the value so far', () => {
  it.each([
    ['', undefined],
    [' \n', undefined],
    ['"', ''],
    ['"a\\', 'a'],
    ['"a\\u00e', 'a'],
    ['"a\\u00e9', 'aé'],
    ['"a\ud83d', 'a'],
    ['"a\\ud83d', 'a'],
    ['"a\\ud83d\\ude4', 'a'],
    ['"a\\ud83d\ude42', 'a🙂'],
    ['"a\\ud83db', 'a\ud83db'],
    ['"a\\ud83d"', 'a\ud83d'],
    ['10', undefined],
    ['10 ', 10],
    ['[1,10', [1]],
    ['[1,-0,', [1, -0]],
    ['[tru', []],
    ['[true', [true]],
    ['null', null],
    ['{"a', {}],
    ['{"a":', {}],
    ['{"a":1', {}],
    ['{"a":"', { a: '' }],
    ['{"a":[{', { a: [{}] }],
    ['{"a":"old","a":1', { a: 'old' }],
    ['{"a":"old","a":"n', { a: 'n' }],
    ['{"a":0,"a":-0}', { a: -0 }],
  ])('of %j is %j', (text, value) => {
    expect(parsePartialJson(text)).toStrictEqual(value);
    expect(parserAfter(text.split('')).value).toStrictEqual(value);
  });

  it('has all of a string that comes in thousands of pieces', () => {
    const parser = parserAfter(['"']);
    let text = '';
    for (let n = 0; n < 2000; n++) {
      parser.push(`${n},`);
      text += `${n},`;
      expect(parser.value).toBe(text);
    }
  });

  it('is a new object along the path that grew, and the same object elsewhere', () => {
    const parser = parserAfter(['{"done":{"a":1},"list":[[1],"x']);
    const before = parser.value;
    parser.push('y');
    expect(before).toEqual({ done: { a: 1 }, list: [[1], 'x'] });
    expect(parser.value).toEqual({ done: { a: 1 }, list: [[1], 'xy'] });
    expect(parser.value.done).toBe(before.done);
    expect(parser.value.list[0]).toBe(before.list[0]);
  });

  it.each(['\\u00', '"', '"]', '", 12', '"], "key": ', '"]} '])(
    'is the same object after %j, which shows nothing',
    (text) => {
      const parser = parserAfter(['{"a":["x']);
      const before = parser.value;
      parser.push(text);
      expect(parser.value).toBe(before);
    },
  );

  it('has __proto__ as an ordinary key, in every copy', () => {
    const parser = new PartialJsonParser();
    const text = '{"__proto__":{"admin":true},"constructor":"ab","__proto__":{"b":null},"c":1}';
    for (const character of text) {
      parser.push(character);
      expect(Object.getPrototypeOf(parser.value)).toBe(Object.prototype);
    }
    expect(Object.getOwnPropertyDescriptors(parser.end())).toEqual(Object.getOwnPropertyDescriptors(JSON.parse(text)));
  });

  it('has toString as a key where Object.prototype is frozen', () => {
    const program = `import { parsePartialJson } from '${new URL('../dist/index.js', import.meta.url)}';
      Object.freeze(Object.prototype);
      process.stdout.write(JSON.stringify(parsePartialJson('{"toString":"a')));`;
    expect(`${execFileSync(process.execPath, ['--input-type=module', '-e', program])}`).toBe('{"toString":"a"}');
  });
});

describe('openPath', () => {
  it.each([
    ['', []],
    ['"a', []],
    ['{"a', []],
    ['{"a":', []],
    ['{"a":"', ['a']],
    ['{"a":"b"', []],
    ['{"a":[', ['a']],
    ['{"a":[1', ['a', 0]],
    ['{"a":[1,', ['a']],
    ['{"a":[1,{"0":n', ['a', 1, '0']],
    ['{"a":[1,{"0":null,"b', ['a', 1]],
    ['{"a":[1,{}', ['a']],
    ['{"a":[]}', []],
  ])('of %j is %j', (text, path) => {
    expect(parserAfter([text]).openPath).toEqual(path);
  });
});

describe('text that is no JSON', () => {
  it.each([
    ['[1,]', 'Expected a value, but found "]" at offset 3'],
    ['[}', 'Expected a value or "]", but found "}"'],
    ['[1 2', 'Expected "," or "]"'],
    ["{'", 'Expected a key in double quotes or "}"'],
    ['{"a"}', 'Expected ":", but'],
    ['{"a":}', 'Expected a value, but'],
    ['{"a":1,}', 'Expected a key in double quotes, but'],
    ['01', 'Expected the end of a number'],
    ['[1.]', 'Expected a digit'],
    ['trux', 'Expected the rest of true'],
    ['"\\x', 'Expected an escape'],
    ['"\\u12g', 'Expected a hexadecimal digit'],
    ['"a\n', 'control characters escaped), but found U+000A'],
    ['\ufeff', 'found U+FEFF'],
    ['{} x', 'Expected the end of the text'],
    ['1,', 'Expected the end of the text'],
  ])('fails at the last character of %j', (text, message) => {
    const parser = parserAfter(text.slice(0, -1));
    expect(() => parser.push(text.slice(-1))).toThrow(faultAt(text.length - 1, message));
    expect(() => parsePartialJson(text)).toThrow(SyntaxError);
  });

  it('keeps what came before the fault, and repeats the fault', () => {
    const parser = new PartialJsonParser();
    for (const call of [() => parser.push('["a",12x'), () => parser.push(']'), () => parser.end()]) {
      expect(call).toThrow(faultAt(7));
      expect(parser.value).toEqual(['a']);
    }
  });
});

describe('end', () => {
  it('finishes a number that stands alone, and may be called again', () => {
    const parser = parserAfter(['1', '0']);
    expect([parser.end(), parser.value, parser.end()]).toEqual([10, 10, 10]);
  });

  it.each(['', ' ', '-', '1e', 'nul', '"a', '"\\u0', '[1', '{"a"', '{"a":1,'])('does not repair %j', (text) => {
    const parser = parserAfter([text]);
    const before = parser.value;
    expect(() => parser.end()).toThrow(faultAt(text.length, 'the text ended'));
    expect(() => parser.end()).toThrow(faultAt(text.length, 'the text ended'));
    expect(parser.value).toBe(before);
  });

  it('is the last word', () => {
    const parser = parserAfter(['1']);
    parser.end();
    expect(() => parser.push('0')).toThrow(new TypeError('push() was called after end()'));
  });
});

describe('skipText', () => {
  const options = { skipText: true };

  it('ignores what is around the value', () => {
    const text = 'Here are "2" of them, true:\n```json\n{"a":[1]}\n```\n] or {"b":2}';
    expect(parserAfter(text, options).end()).toEqual({ a: [1] });
    expect(parsePartialJson('Sure! ["a', options)).toEqual(['a']);
    expect(parsePartialJson('Sure! 12 ', options)).toBeUndefined();
  });

  it('counts the ignored text in an offset, and forgives nothing inside the value', () => {
    expect(() => parsePartialJson('See [note]', options)).toThrow(faultAt(6));
  });

  it('still needs a value', () => {
    expect(() => parserAfter(['No.'], options).end()).toThrow(faultAt(3, 'Expected "{" or "["'));
  });
});

describe('depth', () => {
  it('is limited to 1,000, or to maxDepth', () => {
    const parser = parserAfter(['['.repeat(1000)]);
    expect(() => parser.push('[')).toThrow(faultAt(1000, 'maxDepth (1000)'));
    expect(parsePartialJson('[[],[],{', { maxDepth: 2 })).toEqual([[], [], {}]);
    expect(() => parsePartialJson('[{"a":[', { maxDepth: 2 })).toThrow(faultAt(6));
  });

  it('takes no stack', () => {
    const parser = parserAfter(['['.repeat(200_000)], { maxDepth: Infinity });
    expect(parser.value).toHaveLength(1);
    expect(parser.openPath).toHaveLength(199_999);
    parser.push(']'.repeat(200_000));
    let depth = 0;
    for (let list = parser.end(); list; list = list[0]) depth++;
    expect(depth).toBe(200_000);
  });
});

describe('a wrong argument', () => {
  it.each([
    [null, TypeError],
    [{ skipText: 'yes' }, TypeError],
    [{ maxDepth: '1' }, TypeError],
    [{ maxDepth: -1 }, RangeError],
    [{ maxDepth: 1.5 }, RangeError],
    [{ maxDepth: Number.NaN }, RangeError],
  ])('%j is refused at the call', (options, type) => {
    expect(() => new PartialJsonParser(options)).toThrow(type);
  });

  it.each([undefined, null, 1, new Uint8Array(1)])('%j is not taken for text, and does no harm', (piece) => {
    const parser = parserAfter(['"a']);
    expect(() => parser.push(piece)).toThrow(/^text must be of type string, not /);
    parser.push('"');
    expect(parser.end()).toBe('a');
  });
});
