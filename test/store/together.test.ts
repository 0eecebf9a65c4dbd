import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { action } from '../../src/chat/action.ts';
import { range } from '../../src/engine/arithmetic.ts';
import { STARTED } from '../../src/features/challenge/lobby-screens.ts';
import { USUAL_PLAY_ANSWERS } from '../../src/features/challenge/points.ts';
import { updateGame } from '../../src/features/challenge/queries.ts';
import { TIMING } from '../../src/features/challenge/rules.ts';
import { addToTallies, recentAnswers } from '../../src/features/challenge/score-queries.ts';
import { saveMember } from '../../src/store/members.ts';
import { lockSpace, updateSpace } from '../../src/store/spaces.ts';
import { selectTogether } from '../../src/store/together.ts';
import { connectTo, freshDatabaseUrl, rowsOf, STORES } from '../harness/databases.ts';
import { openVenue } from '../harness/venue.ts';

async function watchStatements(venue) {
  const executor = await venue.bot.services.database.use(async (db) =>
    Object.getPrototypeOf(db.getExecutor()),
  );
  const statements = vi.spyOn(executor, 'executeQuery');
  onTestFinished(() => statements.mockRestore());
  return statements;
}

test.runIf(STORES.includes('postgres'))(
  'a start does not wait for whoever has its server’s boards',
  async () => {
    const { client, url, ...venue } = await openVenue('discord', 'postgres');
    const other = connectTo(url);
    await other.transaction((db) => lockSpace(db, 'discord:1'));
    await other.transaction(async (db) => {
      await updateSpace(db, 'discord:1', { dailyHour: (await lockSpace(db, 'discord:1')).dailyHour });
      await client.run('challenge');
      expect(await venue.rows('games')).toMatchObject([{ phase: 'lobby' }]);
    });
  },
);

describe.each(STORES)('on %s', (store) => {
  test('of games that start together, a channel gets only one', async () => {
    const venue = await openVenue('slack-socket', store);
    const start = (guild) =>
      venue.bot.router.run('challenge', {
        user: { id: `slack:U${guild}`, name: 'Ada' },
        spaceId: `slack:T${guild}`,
        channelId: `slack:C${guild}1`,
      });
    const replies = await Promise.all([...range(1, 12), 12].map(start));
    expect(replies.filter(({ blocks }) => blocks === STARTED.blocks)).toHaveLength(12);
    expect((await venue.rows('games')).map(({ phase }) => phase)).toEqual(Array(12).fill('lobby'));
  });

  test('twelve rounds that are due together close in as few statements as one', async () => {
    const venue = await openVenue('slack-socket', store);
    const statements = await watchStatements(venue);
    const toClose = async (guilds) => {
      for (const guild of guilds) {
        const where = { guild: `${guild}`, channel: `${guild}1` };
        await venue.answer(await venue.begin('rounds:2', where), where);
      }
      await venue.pass(TIMING.graceMs - 1);
      statements.mockClear();
      await venue.pass(1);
      for (const guild of guilds) expect(venue.latest(`${guild}1`).text).toContain('1 of 1 got it');
      return statements.mock.calls.filter(([{ sql }]) => /tallies|closed_at/.test(sql)).length;
    };
    const one = await toClose([1]);
    expect(one).toBeGreaterThan(0);
    expect(await toClose(range(2, 13))).toBe(one);
  });

  test.each(['', 'handicap:on'])(
    'twelve answers take as few statements as one, in /challenge %s',
    async (options) => {
      const venue = await openVenue('slack-socket', store);
      await venue.begin(options);
      const [{ channelId, spaceId, roundId }] = await venue.rows('games');
      const statements = await watchStatements(venue);
      const toStore = async (players) => {
        statements.mockClear();
        const request = (player) => ({
          user: { id: `slack:U${player}`, name: 'Ada' },
          spaceId,
          channelId,
          click: {},
        });
        await Promise.all(
          players.map((player) =>
            venue.bot.router.press(action('challenge answer', roundId, 1), request(player)),
          ),
        );
        return statements.mock.calls.filter(([{ sql }]) => /answers/.test(sql)).length;
      };
      const twelve = await toStore(range(2, 13));
      expect(twelve).toBeGreaterThan(0);
      expect(await toStore([1])).toBe(twelve);
      expect(await venue.rows('answers')).toHaveLength(13);
    },
  );

  test('each player’s usual play is their own latest answers of that kind, closed and unaided', async () => {
    const { client, ...venue } = await openVenue('discord', store);
    await venue.play([{ after: 9000 }]);
    await venue.play([{ after: 2000 }], { rounds: USUAL_PLAY_ANSWERS - 1 });
    await venue.play([
      { after: 3000, wrong: true },
      { user: 'bo', after: 4000 },
    ]);
    await venue.play([{ after: 5000 }], { options: 'level:easy' });
    await venue.play([{ after: 6000 }], { options: 'kind:yearshare' });
    const question = await venue.begin('rounds:2');
    await client.press(question, 'Hint');
    await venue.answer(question, { after: 7000 });
    await venue.closeEarly();
    await venue.nextRound();
    await venue.answer(venue.latest(), { after: 8000, waits: true });
    const ids = Object.fromEntries((await venue.rows('members')).map(({ name, userId }) => [name, userId]));
    const [ada, bo, stranger] = await venue.bot.services.database.transaction((db) =>
      Promise.all([ids.ada, ids.bo, 'nobody'].map((id) => recentAnswers(db, { userId: id, kind: 'date' }))),
    );
    expect(ada.toSorted((left, right) => left.correct - right.correct)).toMatchObject([
      { correct: 0, elapsedMs: 3000 },
      ...Array(USUAL_PLAY_ANSWERS - 1).fill({ correct: 1, elapsedMs: 2000 }),
    ]);
    expect({ bo, stranger }).toMatchObject({ bo: [{ correct: 1, elapsedMs: 4000 }], stranger: [] });

    const crowd = [...range(1, 700).map((number) => `nobody${number}`), ids.bo];
    const histories = await venue.bot.services.database.transaction((db) =>
      Promise.all(crowd.map((userId) => recentAnswers(db, { userId, kind: 'date' }))),
    );
    expect(histories.flat(), 'more players than one SQLite union may hold').toEqual(bo);
  });

  test('two games of one server that end together both count, for a player who is in both', async () => {
    const { client, ...venue } = await openVenue('discord', store);
    for (const channel of ['11', '12']) {
      const question = await venue.begin('rounds:1', { channel });
      await venue.answer(question, { channel, waits: true });
      await venue.answer(question, { channel, user: 'bo', after: 9000 });
    }
    await venue.closeEarly();
    expect((await client.run('leaderboard all')).text).toContain('1,966 ada');
    expect((await venue.rows('records')).map(({ ratedGames }) => ratedGames)).toEqual([2, 2]);
  });

  test('rows that add to one total are all added, though they come in one batch', async () => {
    const database = connectTo(await freshDatabaseUrl(store));
    const key = { spaceId: 'a', kind: 'date', period: 'all' };
    const tally = (userId, points) => ({
      ...key,
      userId,
      points,
      answered: 1,
      correct: 1,
      hinted: 0,
      correctMs: 5,
    });
    await database.transaction(async (db) => {
      await lockSpace(db, 'a');
      await Promise.all([
        addToTallies(db, [tally('ada', 1), tally('bo', 8), tally('ada', 2)]),
        addToTallies(db, [tally('ada', 4)]),
      ]);
    });
    const totals = (await rowsOf(database, 'tallies')).map(
      ({ userId, points, answered }) => `${userId}: ${points} in ${answered}`,
    );
    expect(totals.sort()).toEqual(['ada: 7 in 3', 'bo: 8 in 1']);
  });

  test('a batch of updates changes only the columns that each names, and the later of two stands', async () => {
    const { client, bot, rows } = await openVenue('discord', store);
    for (const channel of ['11', '12']) await client.run('challenge', { channel });
    const byId = async () => (await rows('games')).sort((left, right) => left.id.localeCompare(right.id));
    const [first, second] = await byId();
    await bot.services.database.transaction((db) =>
      Promise.all([
        updateGame(db, first.id, { replays: 1, podiumId: '007' }),
        updateGame(db, second.id, { dueAt: null }),
        updateGame(db, first.id, { replays: 2 }),
      ]),
    );
    expect(await byId()).toEqual([
      { ...first, replays: 2, podiumId: '007' },
      { ...second, dueAt: null },
    ]);
  });

  test('work that fails in a shared transaction undoes only its own, and none is done twice', async () => {
    const database = connectTo(await freshDatabaseUrl(store));
    await database.transaction((db) => Promise.all(['a', 'b', 'c'].map((id) => lockSpace(db, id))));
    const outcomes = await Promise.allSettled(
      ['a', 'b', 'c'].map((id) =>
        database.gameSteps.add(id, async (db) => {
          await updateSpace(db, id, { dailyHour: ((await lockSpace(db, id)).dailyHour ?? 0) + 1 });
          if (id === 'b') throw new Error('Only this one');
        }),
      ),
    );
    expect(outcomes.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'fulfilled']);
    expect((await rowsOf(database, 'spaces')).map(({ id, dailyHour }) => `${id}${dailyHour}`).sort()).toEqual(
      ['a1', 'bnull', 'c1'],
    );
  });

  test('so does a statement that the database refuses, whoever else then meets the failed transaction', async () => {
    const database = connectTo(await freshDatabaseUrl(store));
    const outcomes = await Promise.allSettled([
      database.gameSteps.add('a', (db) => lockSpace(db, 'a')),
      database.gameSteps.add('b', (db) => saveMember(db, 'nowhere', { id: '1', name: 'Ada' })),
    ]);
    expect(outcomes.map(({ status }) => status)).toEqual(['fulfilled', 'rejected']);
  });

  test('a name stays text in a batch', async () => {
    const database = connectTo(await freshDatabaseUrl(store));
    const names = [
      '"}; drop table members; --',
      '$1 \\ud800 \\',
      '007',
      'null',
      '{"a":1}',
      '😀',
      'half \ud83d',
    ];
    await database.transaction(async (db) => {
      await lockSpace(db, 'a');
      await Promise.all(names.map((name, index) => saveMember(db, 'a', { id: `${index}`, name })));
    });
    expect((await rowsOf(database, 'members')).map(({ name }) => name)).toEqual(
      names.map((name) => name.toWellFormed()),
    );
  });
});

test('reads that arrive while one is out share the next statement, which does not wait for it', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  onTestFinished(() => vi.useRealTimers());
  const [db, asked] = [{ isTransaction: false }, []];
  const stuck = selectTogether(['id'], (_db, { id }) => ({
    execute: () => new Promise(() => asked.push(id)),
  }));
  for (const id of ['a', 'b', 'c']) {
    void stuck(db, { id });
    await new Promise(setImmediate);
  }
  await vi.runOnlyPendingTimersAsync();
  expect(asked).toEqual([['a'], ['b', 'c']]);
});
