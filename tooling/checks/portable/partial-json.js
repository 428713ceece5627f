import { PartialJsonParser, parsePartialJson } from '@x/partial-json';

/** Each different snapshot of a text that is pushed a code unit at a time. */
function snapshotsOf(text) {
  const parser = new PartialJsonParser();
  const snapshots = new Set();
  for (const unit of text.split('')) {
    parser.push(unit);
    snapshots.add(parser.value);
  }
  return [...snapshots.add(parser.end())];
}

function faultIn(text) {
  try {
    parsePartialJson(text);
  } catch (error) {
    return [error instanceof SyntaxError, error.offset];
  }
}

export const PARTIAL_JSON_SAMPLES = [
  [
    'growing JSON',
    () => snapshotsOf('[10,"\\u00e9🙂",{"a":null}]'),
    [[], [10], [10, ''], [10, 'é'], [10, 'é🙂'], [10, 'é🙂', {}], [10, 'é🙂', { a: null }]],
  ],
  [
    '__proto__ in growing JSON',
    () => snapshotsOf('{"__proto__":[],"a":1}').map(Object.keys),
    [[], ['__proto__'], ['__proto__', 'a']],
  ],
  ['JSON after prose', () => parsePartialJson('Sure: {"a":"b', { skipText: true }), { a: 'b' }],
  ['a fault in growing JSON', () => faultIn('[1,]'), [true, 3]],
];
