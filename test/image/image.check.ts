import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { rightLabel } from '../harness/drills.ts';
import { playGame } from '../harness/games.ts';
import { startBot, startClient } from '../harness/platforms.ts';
import { freePort } from '../harness/postgres-cluster.ts';

const [VOLUME, NODE_USER] = ['/data', 1000];
const buildah = (...args) => `${execFileSync('buildah', args)}`.trim();

test('the image plays a game, draws a picture, keeps its data in the volume, and knows its own health', async () => {
  const { config } = JSON.parse(buildah('inspect', '--type', 'image', 'yearshare-bot')).Docker;
  const container = buildah('from', '--pull=never', 'yearshare-bot');
  const client = await startClient('discord');
  const { fake } = client;
  onTestFinished(() => fake.stop());
  const settings = Object.entries({ ...fake.env, HOST: '127.0.0.1', PORT: await freePort() });
  const run = ['run', ...settings.map(([name, value]) => `--env=${name}=${value}`)];
  const inImage = (...command) => buildah(...run, container, '--', ...command);
  const isHealthy = () =>
    spawnSync('buildah', [...run, container, '--', ...config.Healthcheck.Test.slice(1)]).status === 0;

  expect(inImage('id', '-u')).toBe(`${NODE_USER}`);
  expect(Object.keys(config.Volumes)).toEqual([VOLUME]);
  expect(inImage('cat', 'LICENSE')).toBe(readFileSync('LICENSE', 'utf8').trim());
  expect(isHealthy(), 'before the start').toBe(false);

  const { PATH, CONTAINERS_STORAGE_CONF, BUILDAH_ISOLATION } = process.env;
  const command = ['buildah', ...run, container, '--', ...config.Entrypoint];
  const bot = await startBot(fake, { PATH, CONTAINERS_STORAGE_CONF, BUILDAH_ISOLATION }, command);
  onTestFinished(() => bot.stop());
  expect((await playGame(client)).text).toContain('1 of 1 right');
  const drill = await client.run('practice');
  await client.press(drill, rightLabel(drill));
  expect((await client.run('stats')).raw.file.content.toString('latin1', 1, 4)).toBe('PNG');
  expect(inImage('ls', `${VOLUME}/yearshare-bot`)).toMatch(/^backups\nyearshare\.sqlite\n/);
  expect(isHealthy(), 'while it serves').toBe(true);
  fake.refusesSockets = true;
  fake.dropSockets();
  await expect.poll(isHealthy, { timeout: 20_000, message: 'with Discord gone' }).toBe(false);
  expect(fake.violations).toEqual([]);
});
