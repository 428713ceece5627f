import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createReadStream, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { readForm, streamParts } from '@x/chunked-input';
import { writeParts } from '@x/chunked-output';
import { serve } from '@x/testing';
import busboy from 'busboy';
import multer from 'multer';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { recipe } from '../recipe.js';

const FORM = { contentType: 'multipart/form-data' };
const CONTENT = randomBytes(300_000);
const post = (url, output) => fetch(url, { method: 'POST', ...output.toRequestInit() });

function fileOf(content) {
  const folder = mkdtempSync(join(tmpdir(), 'upload-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, '猫.csv'), content);
  return join(folder, '猫.csv');
}

// Each gives [name, value] for a field, and [name, filename, type, bytes in base64] for a file.
const PARSERS = {
  async busboy(request) {
    const entries = [];
    const parser = busboy({ headers: request.headers, defParamCharset: 'utf8' })
      .on('field', (name, value) => entries.push([name, value]))
      .on('file', (name, file, { filename, mimeType }) => {
        entries.push(buffer(file).then((bytes) => [name, filename, mimeType, bytes.toString('base64')]));
      });
    await once(request.pipe(parser), 'close');
    return Promise.all(entries);
  },
  async multer(request, response) {
    const error = await new Promise((resolve) => multer({ defParamCharset: 'utf8' }).any()(request, response, resolve));
    if (error) throw error;
    const files = request.files.map((file) => [
      file.fieldname,
      file.originalname,
      file.mimetype,
      file.buffer.toString('base64'),
    ]);
    return [...Object.entries(request.body), ...files];
  },
  async 'Request.formData()'(request) {
    const init = {
      method: 'POST',
      body: await buffer(request),
      headers: { 'Content-Type': request.headers['content-type'] },
    };
    const entries = Array.from(await new Request('http://127.0.0.1/', init).formData(), async ([name, value]) =>
      typeof value === 'string'
        ? [name, value]
        : [name, value.name, value.type, Buffer.from(await value.arrayBuffer()).toString('base64')],
    );
    return Promise.all(entries);
  },
};

async function receiver(parse) {
  const { url } = await serve(async (request, response) =>
    response.end(JSON.stringify(await parse(request, response))),
  );
  return url;
}

describe.each(Object.entries(PARSERS))('%s reads', (_, parse) => {
  const parts = () => [
    { name: 'título', data: 'two\r\nlines é' },
    { name: 'empty', data: '' },
    { name: 'count', data: 0 },
    { name: 'a[]', filename: '猫 1.csv', mediaType: 'text/csv', data: createReadStream(fileOf(CONTENT)) },
    { name: 'a[]', data: new File(['x'], 'a; b=c.png', { type: 'image/png' }) },
    { name: 'none', data: Readable.from([]) },
  ];
  const ENTRIES = [
    ['título', 'two\r\nlines é'],
    ['empty', ''],
    ['count', '0'],
    ['a[]', '猫 1.csv', 'text/csv', CONTENT.toString('base64')],
    ['a[]', 'a; b=c.png', 'image/png', 'eA=='],
    ['none', 'blob', 'application/octet-stream', ''],
  ];

  it('our form', async () => {
    expect(await (await post(await receiver(parse), writeParts(parts(), FORM))).json()).toEqual(ENTRIES);
  });

  it('a form that we forward', async () => {
    const target = await receiver(parse);
    const proxy = await receiver(async (request) =>
      (await post(target, writeParts(streamParts(request), FORM))).json(),
    );
    expect(await (await post(proxy, writeParts(parts(), FORM))).json()).toEqual(ENTRIES);
  });

  it('a name with quotes and line ends as it reads that from FormData', async () => {
    const url = await receiver(parse);
    const [name, file] = ['a"\r\nb', new File(['x'], '"; name="c\r\n.txt', { type: 'text/plain' })];
    const body = new FormData();
    body.append(name, file);
    const wanted = await (await fetch(url, { method: 'POST', body })).json();
    expect(await (await post(url, writeParts([{ name, data: file }], FORM))).json()).toEqual(wanted);
  });
});

describe("the guide's upload", () => {
  const guide = async (url) => (await import(recipe('guides/exports.md', 'Upload a file', url))).upload;

  it('sends its file', async () => {
    const upload = await guide(await receiver(PARSERS.busboy));
    expect(await upload(fileOf('x'))).toEqual([
      ['title', 'Orders'],
      ['file', '猫.csv', 'application/octet-stream', 'eA=='],
    ]);
  });

  it('fails for a missing file, and so does the server', async () => {
    const onError = vi.fn();
    const upload = await guide(await receiver((request) => readForm(request).catch(onError)));
    await expect(upload(join(fileOf('x'), '../missing'))).rejects.toMatchObject({
      cause: { cause: { code: 'ENOENT' } },
    });
    await vi.waitFor(() => expect(onError).toHaveBeenCalled());
  });
});
