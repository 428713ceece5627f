// Runs the code of docs/guides/resumable-answers.md in Chromium, with a model that says what the test tells it to.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { getRequestListener } from '@hono/node-server';
import { writeEvents } from '@x/chunked-output';
import { serve } from '@x/testing';
import { MockLanguageModelV3 } from 'ai/test';
import { build } from 'esbuild';
import { expect, it, onTestFinished, vi } from 'vitest';
import { CHROMIUM, launchChromium } from './chromium.js';
import { describeWith } from './programs.js';
import { scratchModule } from './recipe.js';

const GUIDE = readFileSync(new URL('../../../docs/guides/resumable-answers.md', import.meta.url), 'utf8');
const blocks = (language) =>
  Array.from(GUIDE.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms')), ([, code]) => code);
const until = (check) => vi.waitFor(check, { timeout: 30_000, interval: 20 });
const shows = (page, text) => until(async () => expect(await page.textContent('#answer')).toBe(text));

async function openTabs() {
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  return [await browser.newPage(), await browser.newPage()];
}

const CHAT = `
  import { useChat } from '@ai-sdk/react';
  import { createRoot } from 'react-dom/client';

  function Chat() {
    const { messages, sendMessage, status } = useChat({ id: 'chat-1', resume: true });
    const parts = messages.filter(({ role }) => role === 'assistant').flatMap(({ parts }) => parts);
    return <>
      <button id="ask" onClick={() => sendMessage({ text: 'Hello' })}>Ask</button>
      <p id="answer">{parts.map(({ text }) => text).join('')} ({status})</p>
    </>;
  }
  createRoot(document.body.firstChild).render(<Chat />);`;

describeWith(CHROMIUM, () => {
  it('goes on after a reload and in a second tab, and stops from either', async () => {
    const calls = [];
    const model = await serve((_request, response) => {
      calls.push(writeEvents({ endMarker: '[DONE]' }));
      calls.at(-1).sendTo(response);
    });
    const say = (content) => calls.at(-1).write({ data: { choices: [{ delta: { content } }] } });
    const { app } = await import(scratchModule(blocks('ts')[0].replace('http://localhost:8000', model.url)));
    const server = await serve(app.get('/', (_request, response) => response.send(blocks('html')[0])));
    const [first, second] = await openTabs();
    async function ask(count) {
      await first.click('text=Ask');
      await until(() => expect(calls).toHaveLength(count));
    }

    await first.goto(server.url);
    await ask(1);
    say('One <b>');
    await shows(first, 'One <b>');
    await Promise.all([first.reload(), second.goto(first.url()), say(' two')]);
    for (const tab of [first, second]) await shows(tab, 'One <b> two');
    await second.click('text=Stop');
    for (const tab of [first, second]) await shows(tab, 'One <b> two (cancelled)');
    await until(() => expect(calls[0].signal.aborted).toBe(true));

    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    await ask(2);
    say('Half');
    calls[1].write({ data: { choices: [], error: { message: 'overloaded' } } });
    await shows(first, 'Half (failed)');
    log.mockRestore();
  });

  it("resumes the AI SDK's useChat", async () => {
    const { send, resume, stop } = await import(scratchModule(blocks('ts').at(-1)));
    const calls = [];
    const model = new MockLanguageModelV3({
      doStream: async ({ abortSignal }) => ({
        stream: new ReadableStream({
          start(controller) {
            calls.push({ controller, abortSignal });
            controller.enqueue({ type: 'text-start', id: 'text' });
          },
        }),
      }),
    });
    const say = (delta) => calls.at(-1).controller.enqueue({ type: 'text-delta', id: 'text', delta });
    const stdin = { contents: CHAT, loader: 'jsx', resolveDir: fileURLToPath(new URL('.', import.meta.url)) };
    const [script] = (await build({ stdin, bundle: true, write: false, jsx: 'automatic' })).outputFiles;
    const statuses = [];
    const routes = {
      '/': () =>
        new Response('<body><div></div><script src="/chat.js"></script>', { headers: { 'Content-Type': 'text/html' } }),
      '/chat.js': () => new Response(script.text),
      '/api/chat': (request) => send(request, model),
      '/api/chat/chat-1/stream': () => resume('chat-1').then((response) => statuses.push(response.status) && response),
    };
    const route = (request) => routes[new URL(request.url).pathname]?.(request) ?? new Response(null, { status: 404 });
    const { url } = await serve(getRequestListener(route, { overrideGlobalObjects: false }));
    const [first, second] = await openTabs();
    async function ask(count) {
      await until(() => expect(statuses.at(-1)).toBe(204));
      await shows(first, ' (ready)');
      await first.click('#ask');
      await until(() => expect(calls).toHaveLength(count));
    }

    await first.goto(url);
    await ask(1);
    say('One');
    await shows(first, 'One (streaming)');
    await Promise.all([first.reload(), second.goto(url), say(' two')]);
    for (const tab of [first, second]) await shows(tab, 'One two (streaming)');
    calls[0].controller.enqueue({ type: 'text-end', id: 'text' });
    calls[0].controller.close();
    for (const tab of [first, second]) await shows(tab, 'One two (ready)');

    await first.reload();
    await ask(2);
    say('Stopped');
    await first.reload();
    await shows(first, 'Stopped (streaming)');
    expect(await (await stop('chat-1')).json()).toBe(true);
    await shows(first, 'Stopped (ready)');
    expect(calls.map(({ abortSignal }) => abortSignal.aborted)).toEqual([false, true]);
  });
});
