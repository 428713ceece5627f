import { describe, expect, it } from 'vitest';
import { choice, finish, piece, streamOf } from './chunks.js';
import { runRecipe } from './run-recipe.js';

const [OSLO, LIMA] = ['{"city":"Oslo","days":1}', '{"city":"Lima","days":2}'];
const BOTH = ["Run get_weather { city: 'Oslo', days: 1 }", "Run get_weather { city: 'Lima', days: 2 }"];
const oslo = piece({ index: 0, id: 'a' }, 'get_weather', OSLO);

describe('tool calls', () => {
  const run = (chunks) => runRecipe('OpenAI-style tool calls', streamOf(chunks));

  it.each([
    ['different ids at one index', { index: 0, id: 'a' }, { index: 0 }, { index: 0, id: 'b' }, { index: 0 }],
    ['no index', { id: 'a' }, {}, { id: 'b' }, { index: null }],
    ['one id at two indexes', { index: 0, id: 'a' }, { index: 0, id: '' }, { index: 1, id: 'a' }, { index: 1 }],
  ])('tells two calls apart with %s', async (_, first, firstRest, second, secondRest) => {
    const outcome = await run([
      piece(first, 'get_weather', OSLO.slice(0, 9)),
      piece(firstRest, undefined, OSLO.slice(9)),
      piece(second, 'get_weather', LIMA.slice(0, 9)),
      piece(secondRest, '', LIMA.slice(9)),
      finish('tool_calls'),
    ]);
    expect(outcome).toMatchObject({ runs: BOTH, error: undefined });
  });

  it('follows interleaved calls by their ids alone, and takes a name that is late or repeated', async () => {
    const outcome = await run([
      piece({ id: 'a' }, undefined, ''),
      piece({ id: 'b' }, 'get_weather', LIMA.slice(0, 9)),
      piece({ id: 'a' }, 'get_weather', OSLO),
      piece({ id: 'b' }, 'get_weather', LIMA.slice(9)),
      finish('stop'),
    ]);
    expect(outcome).toMatchObject({ runs: BOTH, error: undefined });
  });

  it('takes a choice with no delta, and a chunk with no choice', async () => {
    const outcome = await run([
      { choices: [] },
      choice({ content_filter_results: {} }),
      oslo,
      choice({ finish_reason: 'tool_calls' }),
    ]);
    expect(outcome).toMatchObject({ runs: [BOTH[0]], error: undefined });
  });

  it.each(['', null, '{}'])('runs a tool whose arguments are %j', async (text) => {
    const outcome = await run([oslo, piece({ index: 1, id: 'b' }, 'get_time', text), finish('tool_calls')]);
    expect(outcome).toMatchObject({ runs: [BOTH[0], 'Run get_time {}'], error: undefined });
  });

  it.each([
    ['stopped early: length', [piece({ index: 1, id: 'b' }, 'get_time', ''), finish('length')]],
    ['stopped early: content_filter', [finish('content_filter')]],
    ['stopped early: no finish_reason', [piece({ index: 1, id: 'b' }, 'get_time', '')]],
    ['refused: No.', [choice({ delta: { refusal: 'No.' } }), finish('stop')]],
    ['the text ended', [piece({ index: 1, id: 'b' }, 'get_time', 'nu'), finish('tool_calls')]],
    ['unknown tool: constructor', [piece({ index: 1, id: 'b' }, 'constructor', '{}'), finish('tool_calls')]],
    ['Out of memory', [{ error: { message: 'Out of memory' }, choices: [] }]],
  ])('runs nothing, and says "%s"', async (message, rest) => {
    expect(await run([oslo, ...rest])).toMatchObject({ runs: [], error: expect.stringContaining(message) });
  });
});

describe("JSON in a model's reply", () => {
  const run = (content, last) => runRecipe("JSON in a model's reply", streamOf([choice({ delta: { content } }), last]));
  const draft = '{"refund":true,"reason":"Draft"}';

  it('gives the answer, and never shows the draft', async () => {
    const outcome = await run(
      `<think>${draft}</think>{"refund":false,"reason":"Late"}`,
      choice({ finish_reason: 'stop' }),
    );
    expect(outcome).toMatchObject({ lines: ['Show Late', "{ refund: false, reason: 'Late' }"], error: undefined });
  });

  it('shows nothing until the reason begins', async () => {
    const pieces = ['{"refund":false,', '"reason":"Late"}'].map((content) => choice({ delta: { content } }));
    const { lines } = await runRecipe("JSON in a model's reply", streamOf(pieces));
    expect(lines).toEqual(['Show Late', "{ refund: false, reason: 'Late' }"]);
  });

  it.each([
    ['stopped early: length', finish('length')],
    ['stopped early: content_filter', finish('content_filter')],
    ['Out of memory', { error: { message: 'Out of memory' } }],
  ])('gives no result after a draft, and says "%s"', async (message, last) => {
    expect(await run(`Draft: ${draft}`, last)).toMatchObject({
      lines: ['Show Draft'],
      error: expect.stringContaining(message),
    });
  });
});

it('uses the finished elements of an array, and throws if the list was cut', async () => {
  const content = '{"cities":[{"name":"Oslo","country":"Norway"},{"name":"Li';
  const stream = streamOf([choice({ delta: { content } }), choice({ finish_reason: 'length' })]);
  expect(await runRecipe('The finished elements of an array', stream)).toMatchObject({
    lines: [expect.stringContaining('Norway')],
    error: expect.stringContaining('the text ended'),
  });
});
