import { Buffer } from 'node:buffer';
import { Readable } from 'node:stream';
import { readForm } from '@x/chunked-input';
import { loadMultipasta } from '../multipasta.js';
import { seededRandom } from '../random.js';
import { inReads, KIB, MIXED_WORDS, webStream } from '../stream-input.js';
import { BOUNDARY, FORM_HEADERS, fileHead } from '../upload-input.js';
import type { Pass, Workload } from '../workload.js';

type FormHeaders = Record<string, string>;
type NodeRequest = Readable & { method: string; headers: FormHeaders };

/** One form, in the reads that a socket would give. */
interface SentForm {
  readonly reads: readonly Buffer[];
  readonly headers: FormHeaders;
}

function textFields(count: number): [name: string, value: string][] {
  const random = seededRandom(4);
  const word = (): string => MIXED_WORDS[random(MIXED_WORDS.length)] as string;
  return Array.from({ length: count }, (_, i) => [`field${i}`, `${word()} ${word()} ${word()}`]);
}

function sentForm(body: Buffer, headers: FormHeaders): SentForm {
  return { reads: inReads(body, 64 * KIB), headers: { ...headers, 'content-length': String(body.length) } };
}

function typicalForm(): SentForm {
  const random = seededRandom(3);
  const fields = textFields(10).map(([name, value]) =>
    Buffer.from(`--${BOUNDARY}\r\nContent-Disposition: form-data; name="${name}"\r\n\r\n${value}\r\n`),
  );
  const files = ['front.jpg', 'back.jpg'].flatMap((filename) => [
    Buffer.from(fileHead(filename)),
    new Uint8Array(100_000).map(() => random(256)),
    Buffer.from('\r\n'),
  ]);
  return sentForm(Buffer.concat([...fields, ...files, Buffer.from(`--${BOUNDARY}--\r\n`)]), FORM_HEADERS);
}

function urlEncodedForm(): SentForm {
  const body = Buffer.from(String(new URLSearchParams(textFields(20))));
  return sentForm(body, { 'content-type': 'application/x-www-form-urlencoded' });
}

/** A stream of bytes that are pushed, as a real request is. `Readable.from` would add its own cost to each form. */
function nodeRequest({ reads, headers }: SentForm): NodeRequest {
  let next = 0;
  const stream: Readable = new Readable({ read: () => stream.push(reads[next++] ?? null) });
  return Object.assign(stream, { method: 'POST', headers });
}

/** A pass that reads the form so many times, one after another. `weigh` gives the size of its values. */
function repeated(count: number, form: SentForm, weigh: (form: SentForm) => Promise<number>): Pass {
  return async () => {
    let sum = 0;
    for (let i = 0; i < count; i++) sum += await weigh(form);
    return sum;
  };
}

async function weighByOurs(form: SentForm): Promise<number> {
  const { fields, files } = await readForm(nodeRequest(form));
  let sum = 0;
  for (const values of fields.values()) for (const value of values) sum += value.length;
  for (const values of files.values()) for (const file of values) sum += file.size;
  return sum;
}

async function weighByFormData({ reads, headers }: SentForm): Promise<number> {
  const init = { method: 'POST', headers, body: webStream(reads), duplex: 'half' };
  let sum = 0;
  for (const [, value] of await new Request('http://localhost/', init).formData()) {
    sum += typeof value === 'string' ? value.length : value.size;
  }
  return sum;
}

async function prepareMulter(): Promise<(form: SentForm) => Promise<number>> {
  const { default: multer } = await import('multer');
  const middleware = multer().any();
  return async (form) => {
    const request = nodeRequest(form) as unknown as Parameters<typeof middleware>[0];
    await new Promise<void>((resolve, reject) => {
      middleware(request, {} as never, (error?: unknown) => (error ? reject(error) : resolve()));
    });
    let sum = 0;
    for (const value of Object.values<string>(request.body)) sum += value.length;
    for (const file of request.files as Express.Multer.File[]) sum += file.buffer.length;
    return sum;
  };
}

async function prepareMultipasta(): Promise<(form: SentForm) => Promise<number>> {
  const parse = await loadMultipasta();
  const { decodeField } = await import('multipasta');
  return async (form) => {
    let sum = 0;
    await parse(nodeRequest(form), {
      headers: form.headers,
      onField(info, bytes) {
        sum += decodeField(info, bytes).length;
      },
      onFile() {
        const pieces: Uint8Array[] = [];
        return (piece) => {
          if (piece) pieces.push(piece);
          else sum += Buffer.concat(pieces).length;
        };
      },
    });
    return sum;
  };
}

async function collectText(form: SentForm): Promise<string> {
  const pieces: Buffer[] = [];
  await new Promise((resolve) => {
    nodeRequest(form)
      .on('data', (piece: Buffer) => pieces.push(piece))
      .on('end', resolve);
  });
  return Buffer.concat(pieces).toString();
}

async function weighBySearchParams(form: SentForm): Promise<number> {
  let sum = 0;
  for (const value of new URLSearchParams(await collectText(form)).values()) sum += value.length;
  return sum;
}

async function prepareFastQuerystring(): Promise<(form: SentForm) => Promise<number>> {
  const { parse } = await import('fast-querystring');
  return async (form) => {
    let sum = 0;
    for (const value of Object.values<string>(parse(await collectText(form)))) sum += value.length;
    return sum;
  };
}

export const formWorkloads: readonly Workload[] = [
  {
    id: 'form-typical',
    title: '400 forms of ten fields and two 100 KB files',
    ours: () => repeated(400, typicalForm(), weighByOurs),
    peers: {
      multer: async () => repeated(400, typicalForm(), await prepareMulter()),
      multipasta: async () => repeated(400, typicalForm(), await prepareMultipasta()),
      'Request.formData()': () => repeated(400, typicalForm(), weighByFormData),
    },
  },
  {
    id: 'form-url-encoded',
    title: '2,000 URL-encoded forms of twenty fields',
    ours: () => repeated(2000, urlEncodedForm(), weighByOurs),
    peers: {
      URLSearchParams: () => repeated(2000, urlEncodedForm(), weighBySearchParams),
      'fast-querystring': async () => repeated(2000, urlEncodedForm(), await prepareFastQuerystring()),
    },
  },
];
