import { deepStrictEqual, equal, match } from 'node:assert/strict';
import type { RequestListener, ServerResponse } from 'node:http';
import { json } from 'node:stream/consumers';
import type { Browser, Locator, Page } from 'playwright-core';
import type { App } from './app.js';
import { withBalancer } from './balancer.js';
import { ask, eventually, MARKUP, withPage } from './page.js';

interface Exchange {
  readonly request: { url: unknown; authorization: unknown; model: unknown; question: unknown };
  readonly response: ServerResponse;
}

/** An OpenAI-style server that sends nothing by itself. The check writes each answer, a piece at a time. */
export class ScriptedModel {
  readonly #exchanges: Exchange[] = [];

  readonly listener: RequestListener = async (request, response) => {
    const { model, messages } = (await json(request)) as { model: string; messages: { content: string }[] };
    const { url, headers } = request;
    const question = messages.at(-1)?.content;
    this.#exchanges.push({ request: { url, authorization: headers.authorization, model, question }, response });
  };

  async next(): Promise<Exchange> {
    await eventually(() => this.#exchanges.length, 1);
    return this.#exchanges.pop() as Exchange;
  }
}

function send(response: ServerResponse, delta: object, finishReason?: string): void {
  if (!response.headersSent) response.writeHead(200, { 'Content-Type': 'text/event-stream' });
  response.write(`data: ${JSON.stringify({ choices: [{ delta, finish_reason: finishReason }] })}\n\n`);
}

const hasStatus = (turn: Locator, status: string): Promise<void> =>
  eventually(() => turn.getAttribute('data-status'), status);
const shows = (turn: Locator, selector: string, texts: string[]): Promise<void> =>
  eventually(() => turn.locator(selector).allTextContents(), texts);
const stop = (page: Page): Promise<void> => page.getByRole('button', { name: 'Stop' }).click();

export async function checkChatWithStandIn(page: Page): Promise<void> {
  const plan = await ask(page, 'Plan a weekend in Lisbon');
  await hasStatus(plan, 'done');
  await shows(plan, 'h3', ['Saturday: the old town', 'Sunday: along the river']);

  const count = await ask(page, 'Count to 1,000');
  await count.getByText('1, 2, 3,').waitFor();
  await page.reload();
  await count.getByText(/^1, 2, 3, .* 40,/).waitFor();
  const secondTab = await page.context().newPage();
  await secondTab.goto(page.url());
  await secondTab.getByText(/^1, 2, 3, .* 50,/).waitFor();
  await stop(secondTab);
  await hasStatus(count, 'stopped');
  await secondTab.close();

  const cut = await ask(page, 'Get cut off');
  await hasStatus(cut, 'failed');
  match(await cut.innerText(), /This answer starts well.*The model stopped before the end/s);

  const echo = await ask(page, MARKUP);
  await hasStatus(echo, 'done');
  equal((await echo.locator('.answer').innerText()).includes(MARKUP), true);
}

/** The app must have been started with the model `my-model` and the key `my-key`. */
export async function checkChatWithServer(page: Page, model: ScriptedModel): Promise<void> {
  async function begin(question: string): Promise<Exchange & { turn: Locator }> {
    const turn = await ask(page, question);
    return { turn, ...(await model.next()) };
  }

  // Each piece must be on the page before the next is sent, so nothing on the way can be holding it back.
  const { turn, request, response } = await begin('Hello');
  const wanted = { url: '/v1/chat/completions', authorization: 'Bearer my-key', model: 'my-model', question: 'Hello' };
  deepStrictEqual(request, wanted);
  const call = (piece: object): void => send(response, { tool_calls: [{ index: 0, function: piece }] });
  send(response, { content: '[DONE]' });
  await shows(turn, '.answer', ['[DONE]']);
  send(response, { content: MARKUP });
  await shows(turn, '.answer', [`[DONE]${MARKUP}`]);
  call({ name: 'plan_trip', arguments: '{"city": "Os' });
  await shows(turn, 'figcaption strong', ['Os']);
  call({ arguments: `lo", "days": [{"title": "One", "stops": ["${MARKUP}` });
  await shows(turn, 'li', [MARKUP]);
  call({ arguments: '"]}]}' });
  send(response, {}, 'tool_calls');
  response.end('data: [DONE]\n\n');
  await hasStatus(turn, 'done');

  for (const hasStarted of [true, false]) {
    const { turn, response } = await begin('Stop in a silence');
    if (hasStarted) send(response, { content: 'Well' });
    await shows(turn, '.answer', [hasStarted ? 'Well' : '']);
    await stop(page);
    await hasStatus(turn, 'stopped');
    await eventually(() => ({ isUpstreamClosed: response.closed }), { isUpstreamClosed: true });
  }

  const endings: ((response: ServerResponse) => unknown)[] = [
    (response) => response.destroy(),
    (response) => response.end(),
    (response) => response.end('data: {"error": {"message": "Overloaded"}}\n\ndata: [DONE]\n\n'),
    (response) => response.end('data: [DONE]\n\n'),
    (response) => {
      send(response, {}, 'length');
      response.end('data: [DONE]\n\n');
    },
  ];
  for (const end of endings) {
    const { turn, response } = await begin('Fail halfway');
    send(response, { content: 'Half' });
    await shows(turn, '.answer', ['Half']);
    end(response);
    await shows(turn, '.answer, [role=alert]', ['Half', 'The model stopped before the end of its answer.']);
  }

  const refused = await begin('Refuse');
  refused.response.writeHead(401).end('The key my-key is wrong');
  await shows(refused.turn, '[role=alert]', ['The model’s server answered with status 401.']);
}

/** The two apps must share one Redis and the model. This kills the first. */
export function checkChatAcrossProcesses(
  browser: Browser,
  model: ScriptedModel,
  first: App,
  second: App,
): Promise<void> {
  return withBalancer(first, ({ origin, switchTo }) =>
    withPage(browser, origin, async (page) => {
      async function beginOnFirst(question: string): Promise<Exchange & { turn: Locator }> {
        switchTo(first);
        const turn = await ask(page, question);
        const exchange = await model.next();
        send(exchange.response, { content: 'One' });
        await shows(turn, '.answer', ['One']);
        return { turn, ...exchange };
      }

      const moved = await beginOnFirst('Move');
      switchTo(second);
      send(moved.response, { content: ' two' });
      await shows(moved.turn, '.answer', ['One two']);
      await stop(page);
      await hasStatus(moved.turn, 'stopped');
      await eventually(() => ({ isUpstreamClosed: moved.response.closed }), { isUpstreamClosed: true });

      const { turn } = await beginOnFirst('Die');
      first.child.kill('SIGKILL');
      switchTo(second);
      await shows(turn, '.answer, [role=alert]', ['One', 'The model stopped before the end of its answer.']);
    }),
  );
}
