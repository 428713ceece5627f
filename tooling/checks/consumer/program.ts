import { readChunks } from '@x/chunked-input';
import { writeNdjson } from '@x/chunked-output';
import { comparators, KeyComparatorHashMap } from '@x/hashmap-core';
import { MediaType } from '@x/media-type';
import { MultivaluedHashMap } from '@x/multivalued';
import { PartialJsonParser } from '@x/partial-json';

interface Reading {
  city: string;
  celsius: number;
}

const contentType: MediaType = MediaType.parse('Application/X-NDJSON');
const counts: Map<string, number> = new KeyComparatorHashMap<string, number>(comparators.ignoreCase);
const readings = new MultivaluedHashMap<string, number>({ comparator: comparators.ignoreCase });

const output = writeNdjson<Reading>([
  { city: 'Oslo', celsius: 3 },
  { city: 'OSLO', celsius: 4 },
]);
for await (const { city, celsius } of readChunks<Reading>(output.toReadableStream(), { contentType })) {
  counts.set(city, (counts.get(city) ?? 0) + 1);
  readings.add(city, celsius);
}
console.log(`${contentType} ${counts.get('oslo')} ${readings.get('oslo')}`);

const parser = new PartialJsonParser({ skipText: true });
parser.push('Here: {"city":"Os');
if (JSON.stringify([parser.value, parser.openPath]) !== '[{"city":"Os"},["city"]]') throw new Error('Wrong snapshot');

// @ts-expect-error The types have not decayed to `any`.
export const wrong: number = contentType.essence;
