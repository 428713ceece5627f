import { readNdjson } from '@x/chunked-input';
import { readLines } from '@x/chunked-input/mini';

declare function test(name: string, work: () => Promise<void>): void;
declare function expect(actual: unknown): { toEqual(wanted: unknown): void };

test('a typed test compiles and runs', async () => {
  const seen: (number | string)[] = await readNdjson<number>('1\n').toArray();
  for await (const line of readLines(new Response('a\n'))) seen.push(line);
  expect(seen).toEqual([1, 'a']);
});
