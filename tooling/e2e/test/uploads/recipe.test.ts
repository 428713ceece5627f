import { randomBytes } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { request as httpRequest } from 'node:http';
import { join } from 'node:path';
import { serve } from '@x/testing';
import { expect, it, onTestFinished, vi } from 'vitest';
import { recipe } from '../recipe.js';
import { fileOf, fileOfSize, scratchFolder } from './files.js';
import { sendByFetch } from './senders.js';

vi.setConfig({ testTimeout: 30_000 });

async function serveRecipe(folder = scratchFolder()) {
  const { upload } = await import(recipe('uploads.md', 'Save an upload to disk'));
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
  expect([status, json.map(({ filename }) => filename)]).toEqual([201, ['東京.jpg', 'large.bin']]);
  expect(readdirSync(server.folder).sort()).toEqual(json.map(({ id }) => id).sort());
  expect(readFileSync(join(server.folder, json[0].id)).equals(photo)).toBe(true);
});

it.each([
  ['one byte too many', () => [fileOf('small', 'x'), fileOfSize(10_000_001)]],
  ['too many files', () => Array(21).fill(fileOf('small', 'x'))],
])('answers 413 to %s, and leaves no file', async (_, files) => {
  const server = await serveRecipe();
  expect((await sendByFetch(server, [['files', files()]])).status).toBe(413);
  expect(readdirSync(server.folder)).toEqual([]);
});

it('leaves no file when the client leaves', async () => {
  const { url, folder } = await serveRecipe();
  const request = httpRequest(url, { method: 'POST', headers: { 'Content-Type': 'multipart/form-data; boundary=b' } });
  request.on('error', () => {}).write('--b\r\nContent-Disposition: form-data; name=f; filename=a\r\n\r\nhalf');
  await vi.waitFor(() => expect(readdirSync(folder)).toHaveLength(1), 10_000);
  request.destroy();
  await vi.waitFor(() => expect(readdirSync(folder)).toEqual([]), 10_000);
});

it('answers 400 to a body that is no form', async () => {
  const { url } = await serveRecipe();
  expect((await fetch(url, { method: 'POST', body: '{}' })).status).toBe(400);
});

it('answers 500 when it cannot write', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  const server = await serveRecipe(join(scratchFolder(), 'absent'));
  expect((await sendByFetch(server, [['file', [fileOfSize(5_000_000)]]])).status).toBe(500);
  expect(log.mock.calls).toMatchObject([[{ code: 'ENOENT' }]]);
});
