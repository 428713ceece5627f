import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { request as httpRequest } from 'node:http';
import { join } from 'node:path';
import { serve } from '@x/testing';
import { expect, it, onTestFinished, vi } from 'vitest';
import { recipe } from '../recipe.js';
import { fileOf, fileOfSize, scratchFolder } from './files.js';
import { sendByFetch } from './senders.js';

vi.setConfig({ testTimeout: 30_000 });

const FORM_TYPE = { 'Content-Type': 'multipart/form-data; boundary=b' };
const FILE_HEAD = '--b\r\nContent-Disposition: form-data; name=f; filename=a\r\n\r\n';
/** One whole file, and the start of another. */
const ONE_AND_A_HALF = `${FILE_HEAD}whole\r\n${FILE_HEAD}half`;

async function serveRecipe(folder = scratchFolder(), edit = (code) => code) {
  const path = recipe('uploads.md', 'Save an upload to disk');
  writeFileSync(path, edit(readFileSync(path, 'utf8')));
  const { upload } = await import(path);
  return { ...(await serve((request, response) => upload(request, response, folder))), folder };
}

it("saves each file under a name of the server's choosing", async () => {
  const server = await serveRecipe();
  const photo = randomBytes(300_000);
  const { status, json } = await sendByFetch(server, [
    ['title', 'Tower'],
    ['none', []],
    ['photos', [fileOf('東京.jpg', photo), fileOfSize(10_000_000)]],
  ]);
  const { title, files } = json;
  expect([status, title, files.map(({ filename }) => filename)]).toEqual([201, 'Tower', ['東京.jpg', 'large.bin']]);
  expect(readdirSync(server.folder).sort()).toEqual(files.map(({ id }) => id).sort());
  expect(readFileSync(join(server.folder, files[0].id)).equals(photo)).toBe(true);
});

it.each([
  ['one byte too many', () => [fileOf('small', 'x'), fileOfSize(10_000_001)]],
  ['too many files', () => Array(21).fill(fileOf('small', 'x'))],
])('answers 413 to %s, and leaves no file', async (_, files) => {
  const server = await serveRecipe();
  expect((await sendByFetch(server, [['files', files()]])).status).toBe(413);
  expect(readdirSync(server.folder)).toEqual([]);
});

it('answers 413 to too much text', async () => {
  const text = 'x'.repeat(600_000);
  const body = new URLSearchParams({ a: text, b: text });
  const response = await fetch((await serveRecipe()).url, { method: 'POST', body });
  expect([response.status, (await response.json()).error]).toEqual([
    413,
    expect.stringContaining('maxTotalFieldBytes'),
  ]);
});

it('leaves no file when the client leaves', async () => {
  const { url, folder } = await serveRecipe();
  const request = httpRequest(url, { method: 'POST', headers: FORM_TYPE });
  request.on('error', () => {}).write(ONE_AND_A_HALF);
  await vi.waitFor(() => expect(readdirSync(folder)).toHaveLength(2), 10_000);
  request.destroy();
  await vi.waitFor(() => expect(readdirSync(folder)).toEqual([]), 10_000);
});

it('answers 408 when the client stalls, and leaves no file', async () => {
  const impatient = (code) => code.replace(/idleTimeoutMs: \w+/, 'idleTimeoutMs: 200');
  const { url, folder } = await serveRecipe(scratchFolder(), impatient);
  const request = httpRequest(url, { method: 'POST', headers: FORM_TYPE });
  request.on('error', () => {}).write(ONE_AND_A_HALF);
  const [{ statusCode }] = await once(request, 'response');
  request.destroy();
  expect([statusCode, readdirSync(folder)]).toEqual([408, []]);
});

it.each([
  [400, 'a body that is cut', FORM_TYPE, ONE_AND_A_HALF],
  [400, 'a broken header after a file', FORM_TYPE, `${ONE_AND_A_HALF}\r\n--b\r\n broken\r\n\r\n\r\n--b--`],
  [400, 'a file with no field name', FORM_TYPE, `${ONE_AND_A_HALF}\r\n${FILE_HEAD.replace('name=f; ', '')}x\r\n--b--`],
  [400, 'a form with no boundary', { 'Content-Type': 'multipart/form-data' }, ONE_AND_A_HALF],
  [415, 'a body that is no form', { 'Content-Type': 'application/json' }, '{}'],
  [415, 'an unknown Content-Encoding', { ...FORM_TYPE, 'Content-Encoding': 'lzma' }, 'x'],
])('answers %i to %s, and leaves no file', async (status, _, headers, body) => {
  const { url, folder } = await serveRecipe();
  expect([(await fetch(url, { method: 'POST', headers, body })).status, readdirSync(folder)]).toEqual([status, []]);
});

it('leaves no file when a write fails half way', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  const fullDisk = `
    import { writeFile as write } from 'node:fs/promises';
    let files = 0;
    const writeFile = (path, part) => write(path, ++files < 2 ? part : (async function* () {
      yield 'half';
      throw new Error('No space left');
    })());`;
  const server = await serveRecipe(scratchFolder(), (code) => code.replace('rm, writeFile', 'rm') + fullDisk);
  const { status } = await sendByFetch(server, [['f', [fileOf('a', 'x'), fileOfSize(5_000_000)]]]);
  expect([status, readdirSync(server.folder)]).toEqual([500, []]);
  expect(log.mock.calls).toMatchObject([[{ message: 'No space left' }]]);
});

it('answers 500 when it cannot write', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  const server = await serveRecipe(join(scratchFolder(), 'absent'));
  expect((await sendByFetch(server, [['file', [fileOfSize(5_000_000)]]])).status).toBe(500);
  expect(log.mock.calls).toMatchObject([[{ code: 'ENOENT' }]]);
});
