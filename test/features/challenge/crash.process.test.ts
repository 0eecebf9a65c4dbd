import { expect, onTestFinished, test } from 'vitest';
import { connectTo, freshDatabaseUrl, rowsOf } from '../../harness/databases.ts';
import { startBot, startClient, TerminalClient } from '../../harness/platforms.ts';
import { solve } from '../../harness/solve.ts';
import { VENUES } from '../../harness/venue.ts';
import { eventually } from '../../harness/wait.ts';

test.each(VENUES)(
  'on %s with %s, a game lives through kill -9 in a round and in a reveal',
  async (platform, store) => {
    const env = { DATABASE_URL: await freshDatabaseUrl(store) };
    const client = await startClient(platform);
    const { fake } = client;
    let bot = await startBot(fake, env);
    onTestFinished(() => bot.stop().then(() => fake.stop()));
    const crash = async () => {
      await bot.stop('SIGKILL');
      bot = await startBot(fake, env);
    };
    const shown = (pattern) =>
      eventually(`${pattern}`, () => client.channel().find(({ text }) => pattern.test(text)));
    const answer = async (question, user) => {
      expect((await client.press(question, solve(question), { user })).text).toContain('Locked in');
    };

    await client.run('challenge rounds:2 seconds:120');
    await client.press(client.channel()[0], 'Start now', { user: 'bo' });
    const first = await shown(/Round 1/);
    await answer(first, 'ada');
    await crash();
    expect((await client.press(first, 'Sun')).text).toContain('already answered');
    const reveal = { match: /PATCH \S*channels|chat\.update/, before: new Promise(() => {}), times: 1 };
    fake.faults.push(reveal);
    await answer(first, 'bo');
    await eventually('the reveal to be sent', () => reveal.times === 0);
    await crash();
    const second = await shown(/Round 2/);
    await Promise.all(['ada', 'bo'].map((user) => answer(second, user)));

    expect((await shown(/Game over/)).text.match(/· 2 of 2 right/g)).toHaveLength(2);
    expect(
      client.channel().map(({ text }) => /Started by ada|2 of 2 got it|Game over/.exec(text)?.[0]),
    ).toEqual(['Started by ada', '2 of 2 got it', '2 of 2 got it', 'Game over']);
    const tallies = await rowsOf(connectTo(env.DATABASE_URL), 'tallies');
    expect(tallies.filter(({ period }) => period === 'all')).toMatchObject([
      { answered: 2 },
      { answered: 2 },
    ]);
    expect(fake.violations).toEqual([]);
  },
);

test('in the terminal, /as plays a group game, which lives through kill -9', async () => {
  const env = { DATABASE_URL: await freshDatabaseUrl('sqlite') };
  let terminal = new TerminalClient(env);
  onTestFinished(() => terminal.bot.stop());
  expect((await terminal.run('challenge yearshare rounds:1 seconds:120')).buttons).toEqual([
    'Join',
    'Start now',
    'Stop',
    'Easy',
    'Expert',
    'Handicap',
    'How to play',
  ]);
  await terminal.next();
  await terminal.run('as Bo');
  expect((await terminal.type('stop')).error).toContain('Only the player who started');
  await terminal.type('start now');
  const question = await terminal.next();
  expect((await terminal.type(solve(question))).text).toContain('Locked in');

  await terminal.bot.stop('SIGKILL');
  terminal = new TerminalClient(env);
  expect((await terminal.next()).text).toMatch(
    RegExp(`${question.text.split('\n')[1]}.*1 of 2 answered`, 's'),
  );
  await terminal.type(solve(question, 1));
  expect((await terminal.next()).text).toContain('1 of 2 got it');
  expect((await terminal.next()).data.standings).toMatchObject([
    { name: 'Bo' },
    { name: 'You', points: -250 },
  ]);
});
