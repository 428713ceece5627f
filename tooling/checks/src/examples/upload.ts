import { deepStrictEqual } from 'node:assert/strict';
import { createHash } from 'node:crypto';
import type { Page } from 'playwright-core';
import { card, eventually, MARKUP, upload } from './page.js';

const LIMIT = 2_000_000;
const REFUSAL = '“large.bin” is larger than 2 MB, which is the limit for one file.';

export async function checkUpload(page: Page): Promise<void> {
  const shown = (): Promise<string[]> => card(page, 'Upload').locator('li span, [role=alert]').allTextContents();
  const largest = Buffer.alloc(LIMIT, 'some bytes\r\n--');
  const hash = createHash('sha256').update(largest).digest('hex');

  for (const size of [LIMIT + 1, 20 * LIMIT]) {
    await upload(page, 'large.bin', Buffer.alloc(size));
    await eventually(shown, [REFUSAL]);
    await upload(page, MARKUP, largest);
    await eventually(shown, [MARKUP, `2.0 MB · ${hash.slice(0, 8)}`]);
  }
  await card(page, 'Live feed').getByText(`${MARKUP} (2.0 MB)`).nth(1).waitFor();
  await upload(page, 'tiny.bin', Buffer.alloc(1));
  await card(page, 'Live feed').getByText('tiny.bin (1 byte)').waitFor();

  // The page refuses a large file by itself, so the server's limit is tried without it.
  const body = new FormData();
  body.append('file', new Blob([Buffer.alloc(LIMIT + 1)]), 'large.bin');
  const response = await fetch(new URL('/api/upload', page.url()), { method: 'POST', body });
  deepStrictEqual([response.status, await response.text()], [413, REFUSAL]);
}
