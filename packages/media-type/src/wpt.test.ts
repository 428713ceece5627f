import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { publicTestFiles } from '@x/testing';
import { describe, expect, it } from 'vitest';
import { MediaType } from './index.js';

const folder = publicTestFiles('wpt');

/** Bare strings in these files are headings. */
const casesOf = (file) =>
  JSON.parse(readFileSync(join(folder, file), 'utf8')).filter((item) => typeof item !== 'string');

describe.skipIf(!folder)('web-platform-tests', () => {
  it('parses and writes all 955 media types as a browser does', () => {
    const cases = [...casesOf('mime-types.json'), ...casesOf('generated-mime-types.json')];
    expect(cases).toHaveLength(955);
    for (const { input, output } of cases) {
      expect(MediaType.tryParse(input)?.toString() ?? null, JSON.stringify(input)).toBe(output);
    }
  });

  it('extracts the type of all 20 Content-Type headers, given as lines or joined', () => {
    const cases = casesOf('content-types.json');
    expect(cases).toHaveLength(20);
    for (const { contentType, mimeType } of cases) {
      expect(String(MediaType.fromHeader(contentType)), JSON.stringify(contentType)).toBe(mimeType);
      expect(String(MediaType.fromHeader(contentType.join(', ')))).toBe(mimeType);
    }
  });
});
