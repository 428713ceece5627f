import { readChunks } from '@x/chunked-input';
import { serve } from '@x/testing';
import { expect, it } from 'vitest';
import { describeWith, start } from './programs.js';

const VALUES = [{ name: 'Zoë', tags: ['a', { deep: '\u001e\n' }] }, 42, null, 'text', [], true];

describeWith('jq', () => {
  it.each([
    ['application/json-seq', ['--seq'], '\u001e'],
    ['application/json-seq', ['--seq', '--compact-output'], '\u001e'],
    ['application/json', [], ''],
    ['application/x-ndjson', ['--compact-output'], ''],
  ])('gives each value as soon as it is written, as %s with %j', async (contentType, flags, separator) => {
    const jq = start('jq', ['--unbuffered', ...flags, '.value']);
    const { url } = await serve((_, response) => {
      response.writeHead(200, { 'Content-Type': contentType }).flushHeaders();
      jq.stdout.pipe(response);
    });
    const input = readChunks(await fetch(url));
    for (const value of VALUES) {
      jq.stdin.write(`${separator}${JSON.stringify({ value })}\n`);
      expect(await input.read()).toEqual(value);
    }
    jq.stdin.end();
    expect(await input.read()).toBeUndefined();
  });
});
