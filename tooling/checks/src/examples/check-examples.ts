import type { Browser } from 'playwright-core';
import { withRedis } from '../docs/redis-server.js';
import { whileServing } from '../serving.js';
import { type App, buildApp, whileRunning } from './app.js';
import { checkChatAcrossProcesses, checkChatWithServer, checkChatWithStandIn, ScriptedModel } from './chat.js';
import { checkFeedAfterRestart, checkFeedResumes, checkHiddenFeed, checkNoteDraft } from './feed.js';
import { withBrowser, withPage } from './page.js';
import { checkUpload } from './upload.js';

/** Builds the example app for production, and uses all of it in Chromium. */
export async function checkExamples(): Promise<void> {
  await buildApp();
  console.log('  the app builds with no warning, and its stand-in model is on the Edge runtime');
  await driveApp();
}

function driveApp(): Promise<void> {
  return withBrowser((browser) =>
    whileRunning({}, async (plain) => {
      await withPage(browser, plain.origin, checkChatWithStandIn);
      await withPage(browser, plain.origin, checkUpload);
      await checkFeedResumes(browser, plain, plain);
      await withPage(browser, plain.origin, (page) => checkHiddenFeed(page, plain));
      await withPage(browser, plain.origin, checkNoteDraft);
      console.log('  with no other service: the chat goes on after a reload, and the upload and the feed work');
      await withRedis((redisUrl) => driveWithServices(browser, redisUrl, plain));
    }),
  );
}

function driveWithServices(browser: Browser, redisUrl: string, plain: App): Promise<void> {
  const model = new ScriptedModel();
  return whileServing(model.listener, (origin) => {
    const variables = {
      REDIS_URL: redisUrl,
      MODEL_URL: `${origin}/v1`,
      MODEL_NAME: 'my-model',
      MODEL_API_KEY: 'my-key',
    };
    return whileRunning(variables, async (first) => {
      await withPage(browser, first.origin, (page) => checkChatWithServer(page, model));
      console.log('  with MODEL_URL: each piece shows at once, Stop closes the upstream, and a cut answer fails');
      await withPage(browser, first.origin, checkUpload);
      await whileRunning(variables, async (second) => {
        await checkFeedResumes(browser, first, second);
        await checkChatAcrossProcesses(browser, model, second, first);
      });
      console.log('  with REDIS_URL: an answer goes on through another process, and fails if its own is killed');
      await checkFeedAfterRestart(browser, first, plain);
      console.log('  with REDIS_URL: the feed resumes on another process, and the app exits on SIGTERM');
    });
  });
}
