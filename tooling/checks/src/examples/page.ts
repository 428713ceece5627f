import { deepStrictEqual } from 'node:assert/strict';
import process from 'node:process';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Browser, chromium, type Locator, type Page } from 'playwright-core';

const TIME_LIMIT_MS = 30_000;

/** Text that would add an element to the page, and run a script, if it were taken for HTML. */
export const MARKUP = '<img src=x onerror=alert(1)> & <b>zoë';

export async function withBrowser(work: (browser: Browser) => Promise<void>): Promise<void> {
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium',
    args: ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'],
  });
  try {
    await work(browser);
  } finally {
    await browser.close();
  }
}

/** Opens the app. Afterwards, it fails if a script threw, text became an element, or another server was asked. */
export async function withPage(browser: Browser, origin: string, work: (page: Page) => Promise<void>): Promise<void> {
  const context = await browser.newContext({ viewport: { width: 1080, height: 650 } });
  const page = await context.newPage();
  const faults: string[] = [];
  page.on('pageerror', (error) => faults.push(`The page threw: ${error.message}`));
  page.on('request', (request) => request.url().startsWith(origin) || faults.push(`It asked for ${request.url()}`));
  try {
    await page.goto(origin);
    await feedStatus(page, 'Live');
    await work(page);
    if ((await page.locator('main img, main b').count()) > 0) faults.push('Text became an element');
    deepStrictEqual(faults, []);
  } finally {
    await context.close();
  }
}

export function card(page: Page, name: 'Chat' | 'Upload' | 'Live feed'): Locator {
  return page.getByRole('region', { name });
}

export function feedStatus(page: Page, status: string): Promise<void> {
  return card(page, 'Live feed').locator(`output[data-status=${status}]`).waitFor();
}

export async function ask(page: Page, question: string): Promise<Locator> {
  const turns = card(page, 'Chat').locator('article');
  const turn = turns.nth(await turns.count());
  await page.getByLabel('Question').fill(question);
  // The second click must neither ask again nor stop the answer.
  await page.getByRole('button', { name: 'Send', exact: true }).dblclick({ delay: 50 });
  return turn;
}

export async function postNote(page: Page, text: string): Promise<void> {
  const input = page.getByLabel('Note');
  await input.fill(text);
  // The second click must not post it again.
  await page.getByRole('button', { name: 'Post' }).dblclick();
  // The form is cleared once the server has answered.
  await eventually(() => input.inputValue(), '');
}

export function upload(page: Page, name: string, buffer: Buffer): Promise<void> {
  return page.locator('input[type=file]:enabled').setInputFiles({ name, mimeType: 'application/octet-stream', buffer });
}

/** A headless browser's pages are always visible, so this tells the page otherwise. */
export function setVisibility(page: Page, value: DocumentVisibilityState): Promise<void> {
  return page.evaluate((value) => {
    Object.defineProperty(document, 'visibilityState', { value, configurable: true });
    document.dispatchEvent(new Event('visibilitychange'));
  }, value);
}

/** Waits until a value is as wanted. If it never is, the error shows the last one. */
export async function eventually<T>(read: () => T | Promise<T>, wanted: T): Promise<void> {
  for (let waited = 0; ; waited += 50) {
    const value = await read();
    try {
      return deepStrictEqual(value, wanted);
    } catch (error) {
      if (waited >= TIME_LIMIT_MS) throw error;
    }
    await sleep(50);
  }
}
