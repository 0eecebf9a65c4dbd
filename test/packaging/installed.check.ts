import { execFileSync, execSync } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { testFolder } from '../harness/disks.ts';
import { readDoc } from '../harness/docs.ts';
import { TerminalClient } from '../harness/platforms.ts';
import { solve } from '../harness/solve.ts';

const CHECKOUT = process.cwd();
const npm = (cwd, ...args) => execFileSync('npm', args, { cwd, stdio: 'pipe' });

function freshClone() {
  const folder = testFolder();
  execFileSync('git', ['clone', '--quiet', CHECKOUT, folder]);
  return folder;
}

function install(source: string) {
  const folder = testFolder();
  writeFileSync(join(folder, 'package.json'), '{}');
  npm(folder, 'install', source);
  return [join(folder, 'node_modules/.bin/yearshare-bot')];
}

async function expectToWork(command: string[]) {
  const terminal = new TerminalClient({ PATH: process.env.PATH }, command);
  onTestFinished(() => terminal.bot.stop());
  expect((await terminal.run('dow 2024-07-04')).data.readings[0].weekday).toBe('Thursday');
  await terminal.run('challenge rounds:1');
  await terminal.next();
  await terminal.type('Start now');
  await terminal.type(solve(await terminal.next()));
  await terminal.type('Reveal now');
  expect((await terminal.next()).text).toContain('1 of 1 got it');
  expect((await terminal.next()).text).toMatch(
    /^Game over\n🏆 You scored [\d,]+\n.*You [\d,]+ · 1 of 1 right/s,
  );
}

test('the hosting page’s tarball line works in a fresh clone, and the bin answers and plays a game', async () => {
  const [, line] = /^\| A tarball \| In a checkout, `(.*?)`/m.exec(readDoc('docs/hosting.md'));
  const [clone, prefix] = [freshClone(), testFolder()];
  execSync(line, { cwd: clone, stdio: 'pipe', env: { ...process.env, npm_config_prefix: prefix } });
  await expectToWork([join(prefix, 'bin/yearshare-bot')]);
});

test('installed from a git URL of the last commit, the bin answers and plays a game', async () => {
  await expectToWork(install(`git+${pathToFileURL(CHECKOUT)}`));
});

test.each([
  [
    'pruned afterwards',
    [
      ['ci', '--include=dev'],
      ['prune', '--omit=dev'],
    ],
  ],
  ['never installed', [['ci', '--omit=dev']]],
])('with its dev dependencies %s, npm start answers', (_how, steps) => {
  const folder = freshClone();
  for (const step of steps) npm(folder, ...step);
  writeFileSync(join(folder, '.env'), 'DATABASE_URL=:memory:');
  expect(readdirSync(join(folder, 'node_modules'))).not.toContain('tsx');
  expect(`${npm(folder, 'start', '--silent', '--', 'dow', '2024-07-04')}`).toMatch(/^Thursday/);
});
