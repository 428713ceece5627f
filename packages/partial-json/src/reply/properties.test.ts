import { propertyRuns } from '@x/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { PartialJsonParser } from '../index.js';

const oneOf = fc.constantFrom;
const joined = (part, maxLength, separator) => fc.array(part, { maxLength }).map((parts) => parts.join(separator));

// Every object but the answer has the key "decoy", and the answer holds one, so a wrong choice always shows.
const DECOY = '{"decoy":[1,{"decoy":true}]}';
const strings = joined(
  oneOf('a', ' ', '\n', '"', '\\', '}', ']', '{', '</think>', '<think>', '```json\n', '🙂'),
  5,
  '',
);
const answers = fc
  .tuple(
    fc.record({ text: strings, count: fc.integer(), inner: fc.constant(JSON.parse(DECOY)) }),
    fc.boolean(),
    oneOf(0, 2),
  )
  .map(([object, isList, indent]) => JSON.stringify(isList ? [object, object] : object, null, indent));

const ASIDES = [
  'Sure!',
  'It\'s a 5" screen, and 2 < 3 > 1.',
  'See [the guide](/guide) and [1].',
  'Sources: [1][2, 3]',
  '[1] Smith, 2020.',
  '- [ ] Check {name} and items[0].',
  'Scores are in (0, 1], and days in [0, 7).',
  'It opens with "E, [" and ends with `}`.',
  'Done. {Note: names are unchanged}',
  'The shape is {"decoy": <number>}.',
  `For example, ${DECOY} is too short.`,
  `\`\`\`python\nsend(${DECOY})\n\`\`\``,
];
const DRAFTS = [`Draft:\n${DECOY}`, `\`\`\`json\n${DECOY}\n\`\`\``, '{"decoy": "unclosed', '[0, 1)', '}'];

const prose = joined(oneOf(...ASIDES), 3, '\n');
const reasoning = fc.oneof(
  fc.constant(''),
  fc
    .tuple(oneOf(['<think>', '</think>'], ['[THINK]', '[/THINK]']), joined(oneOf(...ASIDES, ...DRAFTS), 3, '\n'))
    .map(([[open, close], text]) => open + text + close),
  joined(oneOf(...ASIDES, `I could send ${DECOY} now.`), 3, '\n').map((text) => `${text}\n</think>`),
);
const wrappers = oneOf(['', ''], ['Here: ', ''], ['```json\n', '\n```'], ['```\n', '\n```'], ['<answer>', '</answer>']);

const replies = fc
  .tuple(reasoning, prose, wrappers, answers, prose)
  .map(([thoughts, before, [open, close], json, after]) => {
    const head = `${thoughts}\n${before}\n${open}`;
    return { thoughts, head, json, tail: `${close}\n${after}` };
  });
const pieceLengths = fc.array(fc.integer({ min: 1, max: 12 }), { minLength: 1 });

function expectGrowth(before, after) {
  if (typeof before === 'string') expect(after.startsWith(before)).toBe(true);
  else if (typeof before !== 'object' || before === null) expect(after).toBe(before);
  else if (before !== after) for (const key of Object.keys(before)) expectGrowth(before[key], after[key]);
}

function outcomeOf(text, lengths) {
  const parser = new PartialJsonParser({ modelReply: true });
  try {
    for (let start = 0, i = 0; start < text.length; i++) {
      const before = parser.value;
      const end = start + lengths[i % lengths.length];
      parser.push(text.slice(start, end));
      if (before !== undefined) expectGrowth(before, parser.value);
      start = end;
    }
    return { value: parser.end() };
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return { error: error.message };
  }
}

const forAll = (...parts) => fc.assert(fc.property(...parts), propertyRuns(300));

it('finds the answer among reasoning and asides, with snapshots that only grow', () => {
  forAll(replies, pieceLengths, ({ head, json, tail }, lengths) => {
    expect(outcomeOf(head + json + tail, lengths)).toEqual({ value: JSON.parse(json) });
  });
});

it('throws if the reply is cut before the answer ends', () => {
  forAll(replies, fc.nat(), ({ thoughts, head, json }, place) => {
    // Reasoning with no opening tag cannot be told from an answer until its closing tag has come.
    const start = /^(<think>|\[THINK])/.test(thoughts) ? 0 : thoughts.length;
    const text = head + json;
    const cut = text.slice(0, start + (place % (text.length - start)));
    fc.pre(cut.slice(thoughts.length).trim() !== '[1]'); // That is a whole reply.
    expect(outcomeOf(cut, [Infinity])).toHaveProperty('error');
  });
});

it('throws if there is a second answer', () => {
  forAll(replies, wrappers, ({ head, json, tail }, [open, close]) => {
    expect(outcomeOf(`${head}${json}${tail}\n${open}${DECOY}${close}`, [Infinity])).toHaveProperty('error');
  });
});

it('never gives a part of a damaged answer, and fails in the same way at any split', () => {
  const damage = fc.tuple(fc.nat(), fc.nat(2), oneOf('', ...'"\\,:[]{}\'x\n'));
  forAll(replies, damage, pieceLengths, ({ head, json, tail }, [place, lost, added], lengths) => {
    const at = place % json.length;
    const damaged = json.slice(0, at) + added + json.slice(at + lost);
    const outcome = outcomeOf(head + damaged + tail, [Infinity]);
    if (outcome.error) expect(outcomeOf(head + damaged + tail, lengths)).toEqual(outcome);
    // A stray character may land just outside the value, where it is prose.
    else
      expect([damaged, json, damaged.replace(/^[^[{]+|[^\]}]+$/g, '')].map(parsedOrNothing)).toContainEqual(
        outcome.value,
      );
  });
});

function parsedOrNothing(text) {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
