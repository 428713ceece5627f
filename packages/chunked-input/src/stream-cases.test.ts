import { readFileSync } from 'node:fs';
import { describe, expect, it, vi } from 'vitest';
import { faultsIn } from '../test/stream-cases.js';
import * as library from './index.js';

const cases = ['streams', 'stream-faults']
  .flatMap((name) =>
    readFileSync(new URL(`../fixtures/${name}.jsonl`, import.meta.url), 'utf8')
      .trim()
      .split('\n'),
  )
  .map((line) => JSON.parse(line));

vi.resetModules();
const lookUp = vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined);
const portableLibrary = await import('./index.js');
const { byteOps } = await import('./core/byte-ops.js');
lookUp.mockRestore();

it('takes the portable path where there is no Buffer', () => {
  expect(byteOps.allocate(1).constructor).toBe(Uint8Array);
});

describe.each([
  ['with Buffer', library],
  ['without Buffer', portableLibrary],
])('%s, at every split', (_, variant) => {
  it.each(cases)('$name', async (streamCase) => {
    expect(await faultsIn(variant, streamCase)).toEqual([]);
  });
});
