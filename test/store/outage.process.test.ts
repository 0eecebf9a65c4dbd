import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { describe, expect, onTestFinished, test } from 'vitest';
import { freshDatabaseUrl, STORES } from '../harness/databases.ts';
import { startPlatform } from '../harness/platforms.ts';

/** Stands between the bot and its PostgreSQL, and can cut or freeze the line. */
async function unreliableLine(target: URL) {
  const sockets = new Set();
  const line = { state: 'down', url: '', cut: () => sockets.forEach((socket) => void socket.destroy()) };
  const server = createServer((socket) => {
    sockets.add(socket.on('error', () => {}));
    if (line.state === 'down') socket.destroy();
    if (line.state !== 'up') return;
    const upstream = connect(Number(target.port), target.hostname).on('error', () => {});
    sockets.add(upstream);
    socket.pipe(upstream).pipe(socket);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    line.cut();
    server.close();
  });
  line.url = Object.assign(new URL(target), { port: server.address().port }).href;
  return line;
}

describe.each(['discord', 'slack-socket', 'terminal'])('on %s', (platform) => {
  test('look-ups answer while PostgreSQL is down or frozen, and nobody is left unanswered', async () => {
    const line = await unreliableLine(new URL('postgres://bot:hunter22@127.0.0.1/none'));
    const { client, bot, stop, violations } = await startPlatform(platform, { DATABASE_URL: line.url });
    onTestFinished(stop);
    for (const state of ['down', 'frozen']) {
      line.state = state;
      expect((await client.run('dow 2024-07-04')).text).toMatch(/^Thursday/);
      expect((await client.run('yearshare 58')).text).toContain('share of 58 is 2');
      expect((await client.run('leaderboard')).text).toContain('can’t reach my database');
    }
    line.state = 'down';
    line.cut();
    expect(bot.stdout + bot.stderr).not.toContain('hunter22');
    expect(violations).toEqual([]);
  });
});

test.runIf(STORES.includes('postgres'))(
  'the bot takes up PostgreSQL when it comes, and again after losing it',
  async () => {
    const line = await unreliableLine(new URL(await freshDatabaseUrl('postgres')));
    const { client, stop } = await startPlatform('discord', { DATABASE_URL: line.url });
    onTestFinished(stop);
    const settings = () => client.run('settings me method:wang').then(({ text }) => text);
    for (const _time of [1, 2]) {
      expect(await settings()).toContain('can’t reach my database');
      line.state = 'up';
      await expect.poll(settings, { timeout: 20_000 }).toContain('Saved');
      line.state = 'down';
      line.cut();
    }
  },
);
