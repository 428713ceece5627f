import { readFileSync } from 'node:fs';
import { describe, expect, it, vi } from 'vitest';
import { PartialJsonParser, parsePartialJson } from '../index.js';

const A = '{"city":"Oslo","days":[1,2]}';
const B = '{"city":"Lima"}';
const ANSWER = JSON.parse(A);
const fence = (text, language = 'json') => `\`\`\`${language}\n${text}\n\`\`\``;

function outcomeOf(pieces, options?) {
  const parser = new PartialJsonParser({ modelReply: true, ...options });
  try {
    for (const piece of pieces) {
      parser.push(piece);
      parser.value;
    }
    return { value: parser.end() };
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return { error: error.message };
  }
}

/** The outcome, which must be the same when the text is whole, cut once anywhere, or cut everywhere. */
function atEverySplit(text, options?) {
  const outcome = outcomeOf([text], options);
  expect(outcomeOf(text.split(''), options)).toEqual(outcome);
  for (let at = 1; at < text.length; at++) {
    expect(outcomeOf([text.slice(0, at), text.slice(at)], options)).toEqual(outcome);
  }
  return outcome;
}

const finds = (texts) =>
  it.each(texts)('finds it in %j', (text) => expect(atEverySplit(text)).toEqual({ value: ANSWER }));
const refuses = (texts) =>
  it.each(texts)('refuses %j', (text) => expect(atEverySplit(text)).toEqual({ error: expect.any(String) }));

const cases = readFileSync(new URL('../../fixtures/replies.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n');

it.each(cases.map((line) => JSON.parse(line)))('$name', ({ text, value, error }) => {
  expect(atEverySplit(text)).toEqual(error ? { error: expect.any(String) } : { value });
});

describe('prose', () => {
  finds([
    `\ufeff${A}`,
    `Sure! ${A}`,
    `The answer is ${A}.`,
    `The answer is \`${A}\`. Anything else?`,
    `**Answer:** ${A}`,
    `Here's the JSON you asked for, in the requested format:\n\n${A}\n\nLet me know if you'd like changes!`,
    `Here it is in JSON format: ${A}`,
    `Here it is in the form you would like: ${A}`,
    `The weather for "Oslo": ${A}`,
    `结果如下：${A}。`,
    `Thought: I should look it up.\nAction: get_weather\nAction Input: ${A}\nObservation:`,
    `<tool_call>\n${A}\n</tool_call>`,
    `<answer>${A}</answer>`,
    `[TOOL_CALLS]get_weather[ARGS]${A}`,
    `<function=get_weather>${A}</function>`,
    `${A}<|im_end|>`,
    `A 5" screen isn't much.\n${A}`,
    `I left out the \`<think>\` tag.\n${A}\nAnd \`</think>\` too.`,
  ]);
  refuses(['', '42', '"Oslo"', 'I cannot help with that [1].', JSON.stringify(A), 'Use {} or [] there.']);
});

describe('reasoning', () => {
  const tags = [
    ['<think>', '</think>'],
    ['<thinking>', '</thinking>'],
    ['<Thought>', '</Thought>'],
    ['<THINK>', '</think>'],
    ['<reasoning effort="high">', '</reasoning>'],
    ['<reflection>', '</reflection>'],
    ['<scratchpad>', '</scratchpad>'],
    ['<analysis>', '</analysis>'],
    ['<chain_of_thought>', '</chain_of_thought>'],
    ['<inner_monologue>', '</inner_monologue>'],
    ['<seed:think>', '</seed:think>'],
    ['[THINK]', '[/THINK]'],
    ['◁think▷', '◁/think▷'],
    ['<|begin_of_thought|>', '<|end_of_thought|>'],
    ['<|START_THINKING|>', '<|END_THINKING|>'],
    ['<|channel>thought', '<channel|>'],
    ['<|channel|>analysis<|message|>', '<|end|><|start|>assistant<|channel|>final<|message|>'],
  ];
  finds(tags.map(([open, close]) => `${open}\nDraft:\n${fence(B)}\nNo, [0, 1) {"${close}${A}`));
  finds(tags.map(([, close]) => `I could send ${B}, but no.\n${close}\n\n${A}`).slice(0, -1));
  refuses(tags.map(([open]) => `${open}\n${B}\n`));
  finds([
    `<think>\n\n</think>\n\n${A}`,
    `<think>a</think><think>${B}</think>${A}`,
    `<thinking><reflection>x</reflection>\n${B}\n</thinking>${A}`,
    `<think>a<think>b</think> or ${B}</think>${A}`,
    `<think>Send {"tag":"</think>"} or not</think>${A}`,
    `${A}\n<reasoning>Not ${B}</reasoning>`,
    `The user wants ${B} or {"city": ...}. So:\n${B}\nNo, {city: 1}} [0, 1)</think>${A}`,
    `<example>\n${B}\n</example>\n${A}`,
    `See [the reasoning](/why) and [thinking aloud].\n${A}`,
  ]);
  refuses([
    `Draft:\n${B}\nNo.</think>\n${A}`,
    `${B}</think>`,
    `I could send ${B}.</think>I cannot help.`,
    `Perhaps ${B}? But then`,
    `Okay, the user wants ${B}, but wait, I`,
    `<think>Send {"tag":"</think>"} or\n${B}`,
    `${A}\n<think>Or else`,
  ]);
});

describe('fences', () => {
  finds([
    ...['json', '', 'JSON', 'jsonc', ' json', 'javascript', 'text'].map(
      (language) => `Here:\n${fence(A, language)}\nDone.`,
    ),
    `~~~json\n${A}\n~~~`,
    `\`\`\`\`json\n${A}\n\`\`\`\``,
    `\`\`\`json ${A}\`\`\``,
    `\`\`\`json${A}\`\`\``,
    `\`\`\`json\n${A}`,
    `Here:\r\n\`\`\`json\r\n${A}\r\n\`\`\`\r\n`,
    `1. Result:\n   \`\`\`json\n   ${A}\n   \`\`\``,
    `I wrap it in \`\`\`json fences.\n${fence(A)}`,
    `${fence(`// The forecast\n${A}`)}`,
    `${fence(`curl -d '${B}' /weather\n[ -f x ] && echo \${HOME}`, 'bash')}\nIt returns:\n${fence(A)}`,
    `${fence(A)}\nUse it so:\n${fence(`data = ${B}\nprint(data["city"], {'a': 1})`, 'python')}`,
    `${fence('type City = {\n  city: string;\n  days: number[];\n}', 'ts')}\n${A}`,
  ]);
  refuses([fence(''), fence(`post(${B})`, 'js'), `${fence(B, 'js')}\n${fence(A)}`]);
});

describe('links, citations, templates and examples', () => {
  const asides = [
    'As [1] and [2, 3] say[4][5].',
    'It is so. [1]',
    'It is so. [[1]]',
    'Sources: [1, 2]',
    '[1] Smith, 2020.\n[2]: /paper',
    '[[1]](/a) and [^2] and ![a map](/map.png)',
    '[the guide](/guide) and [null values](/n) and [2024 report](/r)',
    "[Note: it's approximate]",
    '- [ ] check\n- [x] done',
    'Fill in {city}, {{days}} and {0}.',
    '{city} is a placeholder.',
    'It is a string[] or {} or [], in data["city"].',
    'The shape is {"city": <name>, "days": [...]}.',
    'Reply with {"why": <reason>} next time.',
    'I used {city: string} here.',
    'Template: {"city": "..."}',
    `For example, ${B} has no days.`,
    `Something like \`${B}\` is too short.`,
    `Some have no days (e.g. ${B}).`,
    `The format is ${B}.`,
    `Send it in the form ${B}.`,
    '$\\frac{1}{2}$ of $x_{1}$',
  ];
  finds(asides.flatMap((aside) => [`${aside}\n${A}\n${aside}`, `${aside}\n${fence(A)}\n${aside}`]));
  finds([`${fence(A)}\nWith no days you get \`${B}\`.`, `Days are in [0, 7).\n${fence(A)}`]);
  finds(
    ['{city: string}', '{"city": string}', '{"city": ...}', '{"city", "days"}', '{\n  "days": <list>\n}'].flatMap(
      (template) => [`Format: ${template}\n${fence(A)}`, `They want this:\n${template}\n</think>\n${A}`],
    ),
  );
  refuses([`{"city": None}\n${B}`, `${fence('{"city": None}')}\n${fence(B)}`, `{"city": None, "near":\n${B}}`]);
  refuses(asides);
  refuses(['See: ["The guide"](/guide)', '[1, 2] both say so.', 'I do not know.\n\nSources:\n[1]']);
});

describe('a bracket that is only punctuation', () => {
  const asides = [
    'Scores are in (0, 1].',
    'Days are in [0, 7), and hours in (-1, n - 1].',
    '[0, 1) is the range.',
    'Range: (0.5,∞]',
    'Each line opens with "E, [".',
    'Each line opens with "Error: ["',
    'Write "{" first, and "}" last.',
    'The signs are "]}", `[`, \'{\' and “[”.',
    "Use 'a: [' (or `}`).",
    'I checked it. {Note: names are unchanged}',
    'Glad to help :]',
  ];
  finds(asides.flatMap((aside) => [`${aside}\n${A}`, `${A}\n${aside}`, `${aside}\n${fence(A)}\n${aside}`]));
  finds([`It opens with "[", so: ${A}`, `In (0, 1] it is ${A}.`]);
  refuses(asides);

  it('is no string, even when strings are lenient', () => {
    expect(atEverySplit(`It opens with "["\n${A}`, { lenientStrings: true })).toEqual({ value: ANSWER });
  });

  it('does not hide an answer that starts like one', () => {
    expect(atEverySplit('He said "go: ["a", "b"]')).toEqual({ value: ['a', 'b'] });
    expect(atEverySplit('["(0, 1]", "[0, 1)"]')).toEqual({ value: ['(0, 1]', '[0, 1)'] });
  });

  describe('does not excuse broken JSON', () => {
    refuses([
      `[[0, 1),\n${B}`,
      `[oops, "[",\n${B}`,
      `{"range": (0, 1], "a":\n${B}`,
      `{'open': '{', 'a':\n${B}`,
      `A 5" screen: [" ", oops,\n${B}`,
      `[1, oops]\n${B}`,
      `[ {Note: a few words},\n${B}`,
      `${fence(B)}\nFixed:\n${fence('{Status: in progress}')}`,
      `${B},\nand so on]`,
      `${B}\n"b": "two words"}`,
      `${B}\nSee (0, 1] and "x"}`,
      `{City: New York}\nThe input was: ${B}`,
      `Result: {Status: in progress}\nThe input was: ${B}`,
      `${fence('{Status: in progress}')}\nThe input was: ${B}`,
      `${fence('[0, 1)')}\nThe input was: ${B}`,
    ]);
  });
});

describe('the error names the cause, and its offset is the place', () => {
  const doubt = (offset, reason) => `The value at offset ${offset} may not be the answer: ${reason}`;

  it.each([
    [`${B}\nOr: ${A}`, doubt(0, 'there is another value'), 20],
    [`Not like ${A}, it is ${B}.`, doubt(45, 'there is another value, or an example,'), 9],
    [`{a: 1}\n${B}`, doubt(7, 'there is broken JSON'), 0],
    [`${B}\n{a: 1}`, doubt(0, 'there is broken JSON'), 16],
    [`${B}\n]`, doubt(0, 'it may be a fragment, as nothing opens the "]"'), 16],
    [`${B}, "a": 1`, doubt(0, 'a link or more JSON continues it'), 17],
    ['[1, 2] say so.', doubt(0, 'it may be a citation, as its line goes on'), 7],
    [`${B}</think>`, doubt(0, 'it is in reasoning that ends'), 22],
    [`Sad :[ now\n${B}`, 'Expected the rest of the reply, as nothing closes the "["', 5],
  ])('in %j', (text, reason, offset) => {
    expect(atEverySplit(text)).toEqual({ error: `${reason} at offset ${offset}` });
    const parser = new PartialJsonParser({ modelReply: true });
    expect(() => [parser.push(text), parser.end()]).toThrow(expect.objectContaining({ offset }));
  });
});

describe('two candidates', () => {
  refuses([
    `${A}\n${B}`,
    `${A}, ${B}`,
    `${A} or ${B}`,
    `${A}{}`,
    '[1,2][3,4]',
    '[1]\n[2]',
    `Either ${A} or ${B}.`,
    `The answer is ${A}. It comes from:\n${fence(B)}`,
    `${fence(B)}\n${fence(A)}`,
    fence(`${A}, ${B}`),
    `For example:\n${fence(B)}\nFor Oslo that gives ${A}.`,
    `${fence(B)}\nWait, that is wrong. It is ${A}.`,
    `${fence(B)}\nSorry, it looks like this: ${A}`,
    `${fence(B)}\nFixed:\n${fence('[{city: "Oslo"}]')}`,
    `${fence(B)}\nNein, richtig ist ${A}.`,
    `${fence(B)}\nThat was only an example, and yours is ${A}.`,
    `${fence(B)}\nOr ${A}.`,
    `${fence(B)}\nNo, use ${A}.`,
    `${fence(B)}\nReplace it with ${A}.`,
    `${fence(B)}\nThat is wrong, and would have to be ${A}.`,
    `${fence(B)}\nFixed:\n\`\`\`json\n`,
    `${fence('[1, 2]')}\nActually, [3, 4].`,
    '[1, 2]\nCorrection: [3, 4]',
    '[]\nCorrection: [3]',
    `${fence(B)}\nKorrektur: ${A}`,
    `${fence(B)}\nFixed:\n${fence("{'city': 'Oslo'}")}`,
    `${fence(B)}\nFixed:\n${fence('{city: "Oslo"}')}`,
  ]);
});

describe('cut or broken JSON', () => {
  it('is an error wherever the reply is cut before the answer ends', () => {
    const text = `<think>${B}</think>As in [1], not like ${B}:\n\`\`\`json\n[${A},${B}]`;
    for (let at = 0; at < text.length; at++) expect(outcomeOf([text.slice(0, at)])).toHaveProperty('error');
  });

  refuses([
    `${A}\n{`,
    `${A}\nOr {"city`,
    `{"a":${B},}`,
    `{"a":1 "b":${B}}`,
    `It is {"a":NaN,"b":\n${B}\n}.`,
    `{a: ${B}}`,
    `{a:\n${B}`,
    `{'a': ${B}}`,
    `{'a': 'x}', 'b': ${B}}`,
    `{\n  // the city\n  "a": ${B}\n}`,
    `[None,\n${B}\n]`,
    `[...,\n${B}`,
    `{{"a":1}}`,
    `{“a”: ${B}}`,
    `"a": ${B}, "b": 2}`,
    `"a": ${B}`,
    `${B}, "days": 2}`,
    `${B}, "days": 2`,
    `${B},\n${A}]`,
    fence(`${B}\n}`),
    '{"say":"a "}" b"}',
    `It is {"doc": "x\n${fence(B)}\n"}`,
    `{city: "Oslo"}\nThe input was: ${B}`,
    '[1.45, 2, .05, 7]',
  ]);

  it.each([
    ['Here: {"a":1,}', 'Expected a key in double quotes, but found "}" at offset 13'],
    ["Here: {'a':1}", 'Expected a key in double quotes or "}", but found "\'" at offset 7'],
    ['It is {"a":', 'Expected a value, but the text ended at offset 11'],
    ['<think>Hm', 'Expected the rest of the reply, but the text ended at offset 9'],
    ['No.', 'Expected a JSON answer, but the text ended at offset 3'],
  ])('names the cause in %j', (text, error) => expect(atEverySplit(text)).toEqual({ error }));
});

describe('the answer', () => {
  it.each(['[]', '{}', '[1, 2]', '[[1,2],[3]]', '[true,null]', '["a"]', '[1,"a"]', '[\n  -1.5\n]'])(
    'may be %j',
    (json) => {
      for (const text of [json, `Here:\n${json} \nDone.`, fence(json), `<think>[7]</think>${json}`, `<a>${json}</a>`]) {
        expect(atEverySplit(text), text).toEqual({ value: JSON.parse(json) });
      }
    },
  );

  it.each(['[1]', fence('[1]'), '<think>[7]</think>\n[1]'])('may look like a citation, in %j', (text) => {
    expect(atEverySplit(text)).toEqual({ value: [1] });
  });

  it.each(['[]', '[0.5, 2]', '[[1,2],[3]]', '["a"]'])('may be %j after a colon', (json) => {
    expect(atEverySplit(`Result: ${json}`)).toEqual({ value: JSON.parse(json) });
  });

  it.each(['<think>', '</think>', '[/THINK]', fence(B), '}', 'use `print`'])('may have %j in a string', (note) => {
    const json = JSON.stringify({ [note]: [note] });
    for (const text of [json, fence(json), `It is ${json}.`])
      expect(atEverySplit(text)).toEqual({ value: JSON.parse(json) });
  });

  it('is read with the other options', () => {
    const text = `See [1]:\n${fence('{"id":9007199254740993,"code":"```\n\\d"}')}`;
    const value = { id: 9007199254740993n, code: '```\n\\d' };
    expect(atEverySplit(text, { lenientStrings: true, bigInts: true, skipText: true })).toEqual({ value });
    expect(atEverySplit('It is [[["a"]]].', { maxDepth: 2 })).toHaveProperty('error');
    expect(atEverySplit('[]', { maxDepth: 0 })).toHaveProperty('error');
  });
});

describe('snapshots', () => {
  it.each([
    ['Sure: {"a":"b', { a: 'b' }],
    ['```json\n[{"a":[1,', [{ a: [1] }]],
    ['[1, 2, 3', [1, 2]],
    ['<think>\n{"a":"b"}', undefined],
    ['[1]', undefined],
    ['[0, 1', undefined],
    ['It may be {"a":"b"} or', undefined],
  ])('of %j show %j', (text, value) => expect(parsePartialJson(text, { modelReply: true })).toEqual(value));

  it('come with the open path', () => {
    const parser = new PartialJsonParser({ modelReply: true });
    parser.push('See [1');
    expect(parser.openPath).toEqual([]);
    parser.push(']: {"a":["b');
    expect(parser.openPath).toEqual(['a', 0]);
  });

  it('keep a value that proves to be a draft, and push throws at once', () => {
    const parser = new PartialJsonParser({ modelReply: true });
    parser.push(`${B}\n</think`);
    const before = parser.value;
    expect(() => parser.push('>')).toThrow(expect.objectContaining({ name: 'SyntaxError', offset: B.length + 8 }));
    expect(parser.value).toBe(before);
  });
});

it('does not list the members of a long second candidate at each character', () => {
  const keys = vi.spyOn(Object, 'keys');
  const outcome = outcomeOf([`It is ${A} or:\n[${Array(200).fill(B)}]`]);
  const calls = keys.mock.calls.length;
  keys.mockRestore();
  expect(outcome).toHaveProperty('error');
  expect(calls).toBeLessThan(20);
});
