import { Buffer } from 'node:buffer';
import process from 'node:process';
import { Readable } from 'node:stream';
import { createGzip } from 'node:zlib';
import { writeNdjson } from '@x/chunked-output';
import { table } from './markdown.js';
import { runScript } from './run-script.js';
import { rowTexts } from './stream-input.js';

async function gzippedSizes(): Promise<string> {
  const texts = rowTexts(100_000);
  const rows = texts.map((text): unknown => JSON.parse(text));
  const ours = (await writeNdjson(rows, { acceptEncoding: 'gzip' }).toResponse().arrayBuffer()).byteLength;
  const theirs = Buffer.concat(
    await Readable.from(texts.map((text) => `${text}\n`))
      .pipe(createGzip())
      .toArray(),
  ).length;
  const sizes = [ours, theirs].map((bytes) => `${bytes.toLocaleString('en')} bytes`);
  return table(['Gzipped size of', 'Ours', '`createGzip`'], [['100,000 rows of NDJSON', ...sizes]]);
}

function forwardingMemory(): string {
  const rows = ['256', '2048'].map((size) => [`${size} MiB`, runScript(process.execPath, 'forward-process.js', size)]);
  return table(['`streamParts` into `writeParts`', 'Peak resident memory'], rows);
}

export async function measureExports(): Promise<string> {
  return `${await gzippedSizes()}\n\n${forwardingMemory()}`;
}
