import { execFileSync } from 'node:child_process';
import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from '../harness/bot-process.ts';
import { TerminalClient } from '../harness/platforms.ts';
import { solve } from '../harness/solve.ts';
import { replayDockerfile } from './replay-dockerfile.ts';

const CHECKOUT = process.cwd();
const npm = (cwd, ...args) => execFileSync('npm', args, { cwd, stdio: 'pipe' });

function emptyFolder() {
  const folder = scratchFolder();
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

function install(source: string) {
  const folder = emptyFolder();
  writeFileSync(join(folder, 'package.json'), '{}');
  npm(folder, 'install', source);
  return [join(folder, 'node_modules/.bin/yearshare-bot')];
}

async function expectToWork(command: string[], env = {}) {
  const terminal = new TerminalClient({ PATH: process.env.PATH, ...env }, command);
  onTestFinished(() => terminal.bot.stop());
  expect((await terminal.run('dow 2024-07-04')).data.readings[0].weekday).toBe('Thursday');
  await terminal.run('challenge rounds:1');
  await terminal.next();
  await terminal.type('Start now');
  await terminal.type(solve(await terminal.next()));
  await terminal.type('Reveal now');
  expect((await terminal.next()).text).toContain('1 of 1 got it');
  expect((await terminal.next()).text).toMatch(/^Game over\n🏆 You won\n.*You +[\d,]+ +1 right/s);
}

test('installed from the tarball, the bin answers and plays a game', async () => {
  const folder = emptyFolder();
  npm(CHECKOUT, 'pack', '--pack-destination', folder);
  await expectToWork(install(join(folder, readdirSync(folder)[0])));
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
  const folder = emptyFolder();
  execFileSync('git', ['clone', '--quiet', CHECKOUT, folder]);
  for (const step of steps) npm(folder, ...step);
  writeFileSync(join(folder, '.env'), 'DATABASE_URL=:memory:');
  expect(readdirSync(join(folder, 'node_modules'))).not.toContain('tsx');
  expect(`${npm(folder, 'start', '--silent', '--', 'dow', '2024-07-04')}`).toMatch(/^Thursday/);
});

test('the Dockerfile’s steps, replayed in a clean folder, give a bot that keeps its data in the volume', async () => {
  const { command, env, user, volume } = replayDockerfile(CHECKOUT, emptyFolder());
  expect(user).toBe('node');
  await expectToWork(command, env);
  expect(readdirSync(join(volume, 'yearshare-bot'))).toContain('yearshare.sqlite');
});
