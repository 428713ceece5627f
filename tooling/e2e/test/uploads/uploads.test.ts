import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createWriteStream, readdirSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { streamParts } from '@x/chunked-input';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { CHROMIUM, launchChromium } from '../chromium.js';
import { gate } from '../gate.js';
import { describeWith } from '../programs.js';
import { fileOf, fileOfSize, scratchFolder } from './files.js';
import { sendByBrowser, sendByCurl, sendByFetch } from './senders.js';
import { SERVERS } from './servers.js';

vi.setConfig({ testTimeout: 30_000, hookTimeout: 30_000 });

const MEGABYTE = 1_000_000;
/** More than the buffers between a sender and a server can hold. */
const LARGE = 40 * MEGABYTE;
const digest = (bytes) => createHash('sha256').update(bytes).digest('hex');

/** Each part's name, and its text or its file's name and digest. */
async function listParts(request) {
  const parts = [];
  for await (const part of streamParts(request)) {
    const { name, filename } = part;
    parts.push(filename ? [name, filename, digest(await part.bytes())] : [name, filename ?? null, await part.text()]);
  }
  return parts;
}

function testOnEachServer(send, { emptyFilename = '' } = {}) {
  describe.each(Object.entries(SERVERS))('to %s', (_, serve) => {
    it('gives names as they were typed, and files as they were sent', async () => {
      const photo = randomBytes(3 * MEGABYTE);
      const files = {
        'say "hi"; 100%.jpg': photo,
        '東京 🙂 größe.json': '\ufeff{}',
        'empty.json': '',
        'lines.txt': '\r\n--\r\n\n\r',
      };
      const { json } = await send(await serve(listParts), [
        ['a "quoted" 🙂', 'Zoë\r\n東京'],
        ['back\\slash\\', ''],
        ['several', Object.entries(files).map(([name, content]) => fileOf(name, content))],
        ['none', []],
        ['ends in \\', [fileOf('dir\\"x".txt', 'x')]],
      ]);
      expect(json).toEqual([
        ['a "quoted" 🙂', null, 'Zoë\r\n東京'],
        ['back\\slash\\', null, ''],
        ...Object.entries(files).map(([name, content]) => ['several', name, digest(content)]),
        ['none', emptyFilename, ''],
        ['ends in \\', '"x".txt', digest('x')],
      ]);
    });

    it('reads on past parts that are ignored or left half read', async () => {
      const server = await serve(async (request) => {
        let last: string | undefined;
        for await (const part of streamParts(request)) {
          if (part.name === 'half') for await (const _piece of part) break;
          if (part.name === 'last') last = await part.text();
        }
        return last;
      });
      const large = [fileOfSize(5 * MEGABYTE)];
      const form = Object.entries({ ignored: large, half: large, last: 'here', after: large });
      expect(await send(server, form)).toEqual({ status: 200, json: 'here' });
    });

    it('answers 400 when the handler refuses a file by its name', async () => {
      const server = await serve(async (request) => {
        for await (const part of streamParts(request)) throw new Error(`No ${part.filename}`);
      });
      expect((await send(server, [['file', [fileOfSize(LARGE)]]])).status).toBe(400);
    });

    it('answers 413 while a large file is still being sent, and serves the next form', async () => {
      const server = await serve(
        async (request) => (await streamParts(request, { maxPartBytes: MEGABYTE }).toArray()).length,
      );
      const answer = await send(server, [['file', [fileOfSize(LARGE)]]]);
      expect(answer.status).toBe(413);
      expect(await send(server, [['file', [fileOfSize(MEGABYTE)]]])).toEqual({ status: 200, json: 1 });
    });

    it('makes a pipeline reject when the client leaves in the middle of a file', async () => {
      const client = new AbortController();
      const saving = gate();
      const file = createWriteStream(join(scratchFolder(), 'saved'));
      const server = await serve(async (request) => {
        for await (const part of streamParts(request)) await pipeline(part, file).then(saving.open, saving.open);
      });
      const sending = expect(send(server, [['file', [fileOfSize(1000 * MEGABYTE)]]], client.signal)).rejects.toThrow();
      await once(file, 'drain');
      client.abort();
      expect(await saving.opened).toMatchObject({ name: 'ChunkedInputError', code: 'SOURCE' });
      await sending;
    });
  });
}

describe('fetch', () => {
  // Node leaves an empty file name out.
  testOnEachServer(sendByFetch, { emptyFilename: null });
});

describeWith('curl', () => {
  testOnEachServer(sendByCurl);

  it('may escape with backslashes, as it did before 7.81', async () => {
    const form = [['a "b" \\c', [fileOf('say "hi".txt', 'x')]]];
    const { json } = await sendByCurl(await SERVERS['node:http'](listParts), form, undefined, ['--form-escape']);
    expect(json).toEqual([['a "b" \\c', 'say "hi".txt', digest('x')]]);
  });

  it.each(Object.entries(SERVERS))('cannot name a file outside the folder of %s', async (_, serve) => {
    const outer = scratchFolder();
    const folder = join(outer, 'inner');
    await mkdir(folder);
    const server = await serve(async (request) => {
      for await (const part of streamParts(request))
        if (part.filename) await writeFile(join(folder, part.filename), part);
      return 'saved';
    });
    const names = ['../a', `${outer}/b`, '..\\c', 'C:\\Users\\d', 'C:e', 'x/../../f', '..%2Fg', '..', '.', '../'];
    const flags = names.flatMap((name) => ['-F', `file=x;filename=${name}`]);
    expect(await sendByCurl(server, [], undefined, flags)).toEqual({ status: 200, json: 'saved' });
    expect(readdirSync(outer)).toEqual(['inner']);
    expect(readdirSync(folder).sort()).toEqual(['..%2Fg', ...'abcdef']);
  });
});

describeWith(CHROMIUM, () => {
  let browser: Awaited<ReturnType<typeof launchChromium>>;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser.close());
  testOnEachServer((...args) => sendByBrowser(browser, ...args));

  it('sends a form with no fields, which has no parts', async () => {
    expect(await sendByBrowser(browser, await SERVERS['node:http'](listParts), [])).toEqual({ status: 200, json: [] });
  });
});
