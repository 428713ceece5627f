import process from 'node:process';
import { ChunkedInputError, readChunks, readEvents } from '@x/chunked-input';
import { z } from 'zod';
import { startServer } from './server.js';

const Reading = z.object({ city: z.string(), celsius: z.number() });
const Token = z.object({ text: z.string() });

async function showNdjson(url: string): Promise<void> {
  for await (const { city, celsius } of readChunks(await fetch(url), { schema: Reading })) {
    console.log(`  ${celsius.toFixed(1).padStart(4)} °C  ${city}`);
  }
}

async function showEvents(url: string): Promise<void> {
  const options = { chunkType: 'application/json', schema: Token, endMarker: '[DONE]' };
  process.stdout.write('  ');
  for await (const { data } of readEvents(await fetch(url), options)) process.stdout.write(data.text);
  process.stdout.write('\n');
}

const server = await startServer();
try {
  console.log('NDJSON, with the format taken from the Content-Type and each record checked by a schema:');
  await showNdjson(`${server.url}/readings`);

  console.log('\nServer-sent events, as a language model sends them:');
  await showEvents(`${server.url}/answer`);

  console.log('\nA stream whose server fails on purpose gives its whole records, and then says so:');
  await showNdjson(`${server.url}/cut`).catch((error: unknown) => {
    if (!(error instanceof ChunkedInputError)) throw error;
    console.log(`  ${error.code}: ${error.message}`);
  });

  console.log('\nGive this command a URL or a file to read a stream of your own, or --help.');
} finally {
  server.close();
}
