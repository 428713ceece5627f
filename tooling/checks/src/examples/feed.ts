import { equal } from 'node:assert/strict';
import type { Browser, Page } from 'playwright-core';
import type { App } from './app.js';
import { withBalancer } from './balancer.js';
import { card, eventually, feedStatus, MARKUP, postNote, setVisibility, withPage } from './page.js';

async function post(app: App, text: string): Promise<void> {
  equal((await fetch(`${app.origin}/api/feed`, { method: 'POST', body: JSON.stringify({ text }) })).status, 204);
}

function shows(page: Page, oldestFirst: readonly string[]): Promise<void> {
  const texts = card(page, 'Live feed').locator('li span:first-child');
  return eventually(async () => (await texts.allTextContents()).reverse(), [...oldestFirst]);
}

/** The page starts on one app, and resumes on the other. Without Redis, they must be the same. */
export function checkFeedResumes(browser: Browser, first: App, second: App): Promise<void> {
  return withBalancer(first, ({ origin, switchTo }) =>
    withPage(browser, origin, async (page) => {
      await postNote(page, MARKUP);
      await post(second, 'Live');
      await shows(page, [MARKUP, 'Live']);

      switchTo();
      await feedStatus(page, 'Reconnecting');
      await post(first, 'While away');
      await post(second, 'Still away');
      switchTo(second);
      await shows(page, [MARKUP, 'Live', 'While away', 'Still away']);

      await page.getByRole('button', { name: 'Drop the connection' }).click();
      await feedStatus(page, 'Reconnecting');
      await postNote(page, 'After the button');
      await feedStatus(page, 'Live');
      await shows(page, [MARKUP, 'Live', 'While away', 'Still away', 'After the button']);
    }),
  );
}

/** One app exits on SIGTERM although the page is connected. The other has another history, and says so. */
export function checkFeedAfterRestart(browser: Browser, stopping: App, unrelated: App): Promise<void> {
  return withBalancer(stopping, ({ origin, switchTo }) =>
    withPage(browser, origin, async (page) => {
      const { child } = stopping;
      child.kill('SIGTERM');
      await eventually(() => ({ hasExited: child.exitCode !== null }), { hasExited: true });
      switchTo(unrelated);
      await shows(page, ['Some events were missed here.']);
    }),
  );
}

/** A hidden tab closes its connection, and later gets what it missed. */
export async function checkHiddenFeed(page: Page, app: App): Promise<void> {
  await postNote(page, 'Before');
  await shows(page, ['Before']);
  const closed = page.waitForEvent('requestfailed', (request) => request.method() === 'GET');
  await setVisibility(page, 'hidden');
  await closed;
  await post(app, 'While hidden');
  await setVisibility(page, 'visible');
  await shows(page, ['Before', 'While hidden']);
}

/** A note that fails stays in the form, and so does text that is typed while one is on its way. */
export async function checkNoteDraft(page: Page): Promise<void> {
  const input = page.getByLabel('Note');
  await page.route('**/api/feed', (route) => route.abort(), { times: 1 });
  await input.fill('Kept');
  await input.press('Enter');
  await card(page, 'Live feed').getByText('The server could not be reached.').waitFor();
  equal(await input.inputValue(), 'Kept');

  await page.route('**/api/feed', (route) => input.pressSequentially('Next').then(() => route.continue()), {
    times: 1,
  });
  await input.press('Enter');
  await shows(page, ['Kept']);
  await eventually(() => input.inputValue(), 'Next');
}
