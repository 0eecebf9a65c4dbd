import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const TEST_BUILD = fileURLToPath(new URL('../../.test-build/', import.meta.url));

/** Builds the current source for the end-to-end tests, into a folder other than dist/. */
export function setup() {
  execFileSync(process.execPath, ['build.js', TEST_BUILD], { stdio: 'inherit' });
  const manifest = { type: 'module' };
  writeFileSync(`${TEST_BUILD}package.json`, JSON.stringify(manifest));
}
