import process from 'node:process';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium } from 'playwright-core';
import { bundleSuite, expectSuiteToPass, type SuiteReport } from './portable-suite.js';

const TIME_LIMIT_MS = 300_000;

export async function checkBrowser(): Promise<void> {
  const suite = await bundleSuite('bundle');
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium',
    args: ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'],
  });
  try {
    await expectSuiteToPass(`Chromium ${browser.version()}`, async (origin) => {
      const page = await browser.newPage();
      await page.goto(origin);
      const report = page.evaluate(async (code): Promise<SuiteReport> => {
        const { runSuite } = await import(URL.createObjectURL(new Blob([code], { type: 'text/javascript' })));
        return runSuite(location.origin);
      }, suite);
      const timeUp = sleep(TIME_LIMIT_MS, undefined, { ref: false });
      return Promise.race([report, timeUp.then(() => Promise.reject(new Error('The suite hung in Chromium')))]);
    });
  } finally {
    await browser.close();
  }
}
