// Uploads a file of the given MiB through a server that forwards it to another, and prints the peak resident memory of
// all three together.
import { Buffer } from 'node:buffer';
import { randomBytes } from 'node:crypto';
import process from 'node:process';
import { streamParts } from '@x/chunked-input';
import { type ChunkedOutput, type OutgoingPart, writeParts } from '@x/chunked-output';
import { serve } from './serve.js';

const MIB = 2 ** 20;
const FORM = { contentType: 'multipart/form-data' };
const size = Number(process.argv[2]) * MIB;

/** Each piece is new memory, so a writer that held on to them would show it. */
async function* file(): AsyncGenerator<Buffer> {
  const noise = randomBytes(MIB / 16);
  for (let sent = 0; sent < size; sent += noise.length) yield Buffer.from(noise);
}

async function post(url: string, output: ChunkedOutput<OutgoingPart>): Promise<string> {
  return (await fetch(url, { method: 'POST', ...output.toRequestInit() })).text();
}

const receiver = await serve(async (request, response) => {
  let received = 0;
  for await (const part of streamParts(request)) for await (const piece of part) received += piece.length;
  response.end(`${received}`);
});
const forwarder = await serve(async (request, response) => {
  response.end(await post(receiver, writeParts(streamParts(request), FORM)));
});

const received = Number(await post(forwarder, writeParts([{ name: 'file', data: file() }], FORM)));
if (received !== size) throw new Error(`${received} of ${size} bytes arrived`);
console.log(`${Math.round(process.resourceUsage().maxRSS / 1024)} MiB`);
