import { typeErrors } from '@x/testing';
import { expect, test } from 'vitest';

test.each([
  ['types.ts', 'es2022'],
  ['types-esnext.ts', 'esnext'],
])('%s type-checks with lib %s', (file, lib) => {
  expect(typeErrors(new URL(`../fixtures/${file}`, import.meta.url), lib)).toBe('');
});
