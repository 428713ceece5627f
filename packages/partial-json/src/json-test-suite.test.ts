import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { publicTestFiles } from '@x/testing';
import { describe, expect, it } from 'vitest';
import { PartialJsonParser } from './index.js';

const folder = publicTestFiles('json-test-suite');

function outcomeOf(parse) {
  try {
    return { value: parse() };
  } catch (error) {
    return { error: error.name };
  }
}

describe.skipIf(!folder)('JSONTestSuite', () => {
  it.each([
    ['a character at a time', (text) => text.split('')],
    ['whole', (text) => [text]],
  ])('ends as JSON.parse does for every file, fed %s', (_, cut) => {
    const files = readdirSync(folder).filter((file) => file.endsWith('.json'));
    expect(files).not.toHaveLength(0);
    for (const file of files) {
      const text = readFileSync(join(folder, file), 'utf8');
      const ours = outcomeOf(() => {
        const parser = new PartialJsonParser();
        let snapshot;
        for (const piece of cut(text)) {
          parser.push(piece);
          snapshot = parser.value;
        }
        if (typeof snapshot === 'object') expect(parser.end()).toBe(snapshot);
        return parser.end();
      });
      expect(ours, file).toStrictEqual(outcomeOf(() => JSON.parse(text)));
    }
  });
});
