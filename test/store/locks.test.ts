import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';

const sourceFiles = (folder) =>
  readdirSync(folder, { recursive: true }).flatMap((name) =>
    name.endsWith('.ts') ? `${folder}/${name}` : [],
  );

test('the compiler refuses a lock that is taken outside a transaction', () => {
  const folder = mkdtempSync('node_modules/.types-');
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const program = [
    `import type { Database } from '../../src/store/database.ts';`,
    `import { lockSpace } from '../../src/store/spaces.ts';`,
    `export const inside = (database: Database) => database.transaction((tx) => lockSpace(tx, 'a'));`,
    `export const outside = (database: Database) => database.use((db) => lockSpace(db, 'a'));`,
  ];
  writeFileSync(`${folder}/program.mts`, program.join('\n'));
  writeFileSync(
    `${folder}/tsconfig.json`,
    JSON.stringify({ extends: '../../tsconfig.json', include: ['program.mts'] }),
  );
  const { stdout } = spawnSync('node_modules/.bin/tsc', ['--pretty', 'false', '-p', folder], {
    encoding: 'utf8',
  });
  expect(stdout.match(/^\S+: error/gm)).toEqual([expect.stringContaining('program.mts(4,')]);
});

test('nothing that may run while a lock is held imports a module then', () => {
  const files = ['src/features', 'src/quiz', 'src/chat', 'src/engine', 'src/support'].flatMap(sourceFiles);
  expect(files.length).toBeGreaterThan(100);
  expect(files.filter((file) => /\bimport\(|\brequire\(/.test(readFileSync(file, 'utf8')))).toEqual([]);
});
