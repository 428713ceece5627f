import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const DEFAULT_FOLDER = fileURLToPath(new URL('../../../../shared/public', import.meta.url));

/** The folder of an outside test suite, or `undefined` where it is absent. Such suites are read in place. */
export function publicTestFiles(suite: 'wpt' | 'json-test-suite'): string | undefined {
  const folder = join(process.env.PUBLIC_TEST_FILES ?? DEFAULT_FOLDER, suite);
  return existsSync(folder) ? folder : undefined;
}
