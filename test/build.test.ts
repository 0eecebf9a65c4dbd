import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { TEST_BUILD } from './harness/build.ts';

test('the build holds the project’s own files and no package’s', () => {
  const text = readdirSync(TEST_BUILD)
    .filter((name) => name.endsWith('.js'))
    .map((name) => readFileSync(TEST_BUILD + name, 'utf8'))
    .join('\n');
  // esbuild heads each file that it joins with that file's path.
  const roots = [...text.matchAll(/^\/\/ ([\w.-]+)(?:\/\S+)?\.(?:[cm]?js|ts|json)$/gm)].map(
    ([, root]) => root,
  );
  expect(new Set(roots)).toEqual(new Set(['src', 'commands', 'package']));
});
