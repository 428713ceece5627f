// Every program of ours that reads an OpenAI-style stream gets the same bytes as the official client.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { readEvents } from '@x/chunked-input';
import { outcomeOf } from '@x/testing';
import { buildSync } from 'esbuild';
import Fastify from 'fastify';
import OpenAI from 'openai';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { scratchModule } from '../recipe.js';
import { choice, finish, piece, streamOf } from './chunks.js';
import { runProgram, runRecipe, serveStream } from './run-recipe.js';

const ROOT = new URL('../../../../', import.meta.url);
const REQUEST = { model: 'my-model', messages: [{ role: 'user', content: 'Hello' }] };
const OSLO = '{"city":"Oslo","days":1}';

const start = choice({ delta: { role: 'assistant', content: null, refusal: null } });
const text = (content) => choice({ delta: { content } });
const call = (index, name, json) => piece({ index, id: `call_${index}`, type: 'function' }, name, json);
const error = { message: 'Out of memory' };

const STREAMS = Object.entries({
  'plain text': [text('Hel'), text('lo'), finish('stop'), { choices: [], usage: {} }],
  'a choice with no delta': [choice({ content_filter_results: {} }), text('Hello'), choice({ finish_reason: 'stop' })],
  'a null error': [{ ...text('Hello'), error: null }, finish('stop')],
  'an error alone': [text('Hel'), { error }],
  'an error beside the choices': [text('Hel'), { ...text('lo'), error }, finish('stop')],
  'an error that is a string': [text('Hel'), { choices: [], error: error.message }, finish('stop')],
  'a refusal': [choice({ delta: { refusal: 'I can' } }), choice({ delta: { refusal: 'not.' } }), finish('stop')],
  'a filtered answer': [text('Hel'), finish('content_filter')],
  'an answer that ran out of tokens': [call(0, 'get_time', ''), finish('length')],
  'two calls': [call(0, 'get_weather', OSLO), call(1, 'get_time', '{}'), finish('tool_calls')],
  'a call with no arguments': [call(0, 'get_time', ''), finish('tool_calls')],
  'a call that is cut before its arguments': [call(0, 'get_time', '')],
}).map(([name, chunks]) => [name, streamOf([start, ...chunks])]);

const clientOf = (baseURL) => new OpenAI({ baseURL, apiKey: 'a-test-key', maxRetries: 0 });

/** The text that the client's plain stream gives, and whether it then throws. */
async function officialText(url) {
  const { chunks, error } = await outcomeOf(await clientOf(url).chat.completions.create({ ...REQUEST, stream: true }));
  return { text: chunks.map(({ choices }) => choices[0]?.delta?.content ?? '').join(''), hasFailed: Boolean(error) };
}

/** The message that the client puts together, or `undefined` if it throws or says that the answer is not whole. */
async function officialMessage(url) {
  const stream = clientOf(url).chat.completions.stream(REQUEST);
  const [whole] = (await stream.finalChatCompletion().catch(() => undefined))?.choices ?? [];
  if (!whole || whole.message.refusal || ['length', 'content_filter'].includes(whole.finish_reason)) return undefined;
  const calls = (whole.message.tool_calls ?? []).map(({ function: { name, arguments: json } }) => ({ name, json }));
  return { text: whole.message.content ?? '', calls };
}

/** The first example on a page that has this text. */
function exampleWith(marker, page) {
  const blocks = Array.from(readFileSync(new URL(page, ROOT), 'utf8').matchAll(/^```ts\n(.*?)^```/gms));
  return blocks.map(([, code]) => code).find((code) => code.includes(marker));
}

/** The message that the example app's events add up to, or `undefined` if it throws. */
async function appMessage(url) {
  const entryPoints = [fileURLToPath(new URL('examples/next-app/lib/model.ts', ROOT))];
  const { outputFiles } = buildSync({ entryPoints, bundle: true, packages: 'external', format: 'esm', write: false });
  vi.stubEnv('MODEL_URL', url).stubEnv('MODEL_API_KEY', '');
  const { answerTo } = await import(scratchModule(outputFiles[0].text));
  const { chunks, error } = await outcomeOf(answerTo(REQUEST.messages, url, new AbortController().signal));
  const message = { text: '', calls: [] };
  for (const { event, data } of chunks) {
    if (event === 'text') message.text += data;
    if (event === 'tool') message.calls[data.index] = { name: data.name, json: '' };
    if (event === 'arguments') message.calls[data.index].json += data.json;
  }
  return error ? undefined : message;
}

describe.each(STREAMS)('%s', (_, stream) => {
  it("is read by the README's first example as by the client", async () => {
    const url = await serveStream(stream);
    const code = exampleWith('chat/completions', 'README.md').replace(/https?:\/\/[^/']+/, url);
    const { lines, error } = await runProgram(scratchModule(code));
    expect({ text: lines.join(''), hasFailed: Boolean(error) }).toEqual(await officialText(url));
  });

  it('is relayed as the client reads it', async () => {
    const url = await serveStream(stream);
    const { relay, events } = await import(scratchModule(exampleWith('choices', 'docs/sending.md')));
    const server = Fastify({ forceCloseConnections: true }).get('/', async (_, reply) =>
      relay(await fetch(url), reply),
    );
    onTestFinished(() => server.close());
    const { chunks } = await outcomeOf(
      readEvents(await fetch(await server.listen({ port: 0, host: '127.0.0.1' })), { events }),
    );
    const texts = chunks.filter(({ event }) => event === 'text').map(({ data }) => data);
    expect({ text: texts.join(''), hasFailed: chunks.at(-1)?.event === 'failed' }).toEqual(await officialText(url));
  });

  it("makes the tool-call recipe run the client's calls, or fail", async () => {
    const message = await officialMessage(await serveStream(stream));
    const { runs, error } = await runRecipe('OpenAI-style tool calls', stream);
    expect(runs.map((line) => line.split(' ')[1])).toEqual(message?.calls.map(({ name }) => name) ?? []);
    expect(Boolean(error)).toBe(!message);
  });

  it("gives the example app the client's message, or fails", async () => {
    const url = await serveStream(stream);
    expect(await appMessage(url)).toEqual(await officialMessage(url));
  });
});

it('gives the example app the calls that have no index, which the client loses', async () => {
  const first = piece({ id: 'a', type: 'function' }, 'get_weather', OSLO.slice(0, 9));
  const second = piece({ id: 'b', type: 'function' }, 'get_time', '{}');
  const url = await serveStream(streamOf([start, first, piece({}, null, OSLO.slice(9)), second, finish('tool_calls')]));
  expect((await officialMessage(url)).calls).toEqual([]);
  expect((await appMessage(url)).calls).toEqual([
    { name: 'get_weather', json: OSLO },
    { name: 'get_time', json: '{}' },
  ]);
});
