import { typeErrors } from '@x/testing';
import { expect, test } from 'vitest';

test.each(['es2022', 'esnext'])("a user's program type-checks with lib %s", (lib) => {
  expect(typeErrors(new URL('../fixtures/types.ts', import.meta.url), `${lib},dom,dom.iterable`)).toBe('');
});
