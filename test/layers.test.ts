import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from './harness/bot-process.ts';

/** Runs the check on a project of one file. */
function checkLayers(file, text) {
  const cwd = scratchFolder();
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const folder of ['src', 'commands', dirname(file)]) mkdirSync(join(cwd, folder), { recursive: true });
  writeFileSync(join(cwd, file), text);
  return spawnSync(process.execPath, [resolve('.ci/layers.js')], { cwd, encoding: 'utf8' });
}

test.each([
  ['src/store/a.ts', `import type { Reply } from '../chat/reply.ts';`, 'src/chat/ is not below src/store/'],
  ['src/chat/a.ts', `await import('../quiz/profile.ts');`, 'src/quiz/ is not below'],
  ['src/features/daily/a.ts', `export { x } from '../challenge/rules.ts';`, 'challenge/ is not below'],
  ['src/platforms/slack/a.ts', `import '../discord/api.ts';`, 'discord/ is not below'],
  ['src/features/new/a.ts', '', 'is in no layer'],
  ['src/host/a.ts', `import { REST } from 'discord.js';`, 'only an adapter'],
  ['src/platforms/discord/a.ts', `import { App } from '@slack/bolt';`, 'only an adapter'],
  ['commands/a.ts', `import { x } from '../src/features/daily/queries.ts';`, 'only calls handlers'],
  ['src/engine/dates/a.ts', `import { readFileSync } from 'node:fs';`, 'no I/O'],
])('%s may not say: %s', (file, text, reason) => {
  expect(checkLayers(file, text)).toMatchObject({ status: 1, stderr: expect.stringContaining(reason) });
});

test('a file may import its own part and those below', () => {
  const text = `import './b.ts';\nimport '../ranks/rules.ts';\nimport '../../store/tables.ts';`;
  expect(checkLayers('src/features/daily/a.ts', text)).toMatchObject({ status: 0, stderr: '' });
});
