import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { formatContentDisposition } from '@x/media-type';
import { serve } from '@x/testing';
import { expect, it, onTestFinished, vi } from 'vitest';
import { CHROMIUM, launchChromium } from './chromium.js';
import { FIREFOX, openInFirefox } from './firefox.js';
import { describeWith } from './programs.js';

const NAMES = [
  'plain.csv',
  '猫.csv',
  '小說名字.epub',
  '한글 😀.csv',
  'Müller é.csv',
  'Main metrics – 2020.csv',
  'two words, a comma; a=b.csv',
  "John's report (1).csv",
  "'quoted'.csv",
  "é's (1) + #2.csv",
  '75%.csv',
  'a%20b%22.csv',
];
/** No browser saves these as they are, since some file system would refuse them. Each replaces what it must. */
const UNSAFE_NAMES = ['10" screen, big.csv', 'dir/a\\b.csv', 'one\r\nSet-Cookie two.csv'];
const ALL_NAMES = [...NAMES, ...UNSAFE_NAMES];

/** A page with a frame for each download. A file holds its own number. */
function serveDownloads() {
  return serve((request, response) => {
    const number = request.url.slice(1);
    if (!/^\d+$/.test(number)) {
      const frames = ALL_NAMES.map((_, index) => `<iframe src="/${index}"></iframe>`);
      return response.setHeader('Content-Type', 'text/html').end(frames.join(''));
    }
    const disposition = formatContentDisposition({ filename: ALL_NAMES[number] });
    response.writeHead(200, { 'Content-Type': 'application/octet-stream', 'Content-Disposition': disposition });
    response.end(number);
  });
}

function expectNames(saved, changed = {}) {
  const wordsOf = (name) =>
    name
      .match(/[\w,.]+/g)
      .join('')
      .replaceAll('_', '');
  expect(saved.slice(0, NAMES.length)).toEqual(NAMES.map((name) => changed[name] ?? name));
  expect(saved.slice(NAMES.length).map(wordsOf)).toEqual(UNSAFE_NAMES.map(wordsOf));
}

describeWith(CHROMIUM, () => {
  it('saves each download under the name that it was given', async () => {
    // In the C locale, Chromium cannot write a name that is not ASCII.
    vi.stubEnv('LC_ALL', 'C.UTF-8');
    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const { url } = await serveDownloads();
    const saved = [];
    for (const index of ALL_NAMES.keys()) {
      await page.setContent(`<a href="${url}/${index}">Save</a>`);
      const [download] = await Promise.all([page.waitForEvent('download'), page.click('a')]);
      saved.push(download.suggestedFilename());
    }
    expectNames(saved);
  });
});

describeWith(FIREFOX, () => {
  it('saves each download under the name that it was given', { timeout: 240_000 }, async () => {
    const folder = mkdtempSync(join(tmpdir(), 'downloads-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    openInFirefox((await serveDownloads()).url, {
      'browser.download.folderList': 2,
      'browser.download.dir': folder,
      'browser.download.enable_spam_prevention': false,
    });
    const saved = await vi.waitFor(() => {
      const files = readdirSync(folder).filter((name) => !name.endsWith('.part'));
      const byContent = new Map(files.map((name) => [readFileSync(join(folder, name), 'utf8'), name]));
      const names = ALL_NAMES.map((_, index) => byContent.get(`${index}`));
      expect(names).not.toContain(undefined);
      return names;
    }, 120_000);
    // Firefox decodes a name a second time, and allows no percent sign in it.
    expectNames(saved, { '75%.csv': '75_.csv', 'a%20b%22.csv': 'a b_.csv' });
  });
});
