import { describe, expect, test } from 'vitest';
import { saveStop } from '../../../src/store/stopped-clocks.ts';
import { saveLearnerRow } from '../../../src/store/users.ts';
import { BOT_PERMISSIONS, PERMISSIONS } from '../../fakes/discord.ts';
import { everyRow } from '../../harness/databases.ts';
import { invite, playDuel } from '../../harness/duels.ts';
import { solve } from '../../harness/solve.ts';
import { openVenue, VENUES } from '../../harness/venue.ts';
import { eventually, gate } from '../../harness/wait.ts';

const hasEveryField = (found, row) => Object.entries(row).every(([field, value]) => found?.[field] === value);

/**
 * Lists the tables that hold a user id. It reads the database's schema, so that a new table cannot be missed.
 */
async function tablesThatNameUsers(database) {
  const tables = await database.use((db) => db.withoutPlugins().introspection.getTables());
  return tables
    .filter(
      ({ name, columns }) =>
        name === 'users' || columns.some((column) => /^(user|starter)_id$/.test(column.name)),
    )
    .map(({ name }) => name)
    .sort();
}

describe.each(VENUES)('on %s with %s', (platform, store) => {
  test('an export holds the user’s own data, and does not say whether an open answer is right', async () => {
    const { client, ...venue } = await openVenue(platform, store);
    const name = '=1+1"\\<b>';
    await venue.play([{ user: 'ada' }, { user: 'bo' }]);
    await venue.answer(await venue.begin(), { name });
    const sent = await client.press(await client.run('privacy about'), 'Export my data');
    const file = client.fileSentWith(sent);
    expect(sent).toMatchObject({ isPrivate: true });
    expect(JSON.parse(file)).toMatchObject({
      names: [{ name }],
      answers: [
        { correct: 1, points: 983 },
        { correct: null, points: null },
      ],
      ratingsAndBests: [{ ratedGames: 1 }],
    });
    expect(file).not.toContain('"bo"');
  });

  test.each(['ada', 'bo'])(
    'a deletion by %s while ada’s rematch is being posted leaves no trace',
    async (user) => {
      const { client, fake, bot, ...venue } = await openVenue(platform, store);
      const podium = await venue.play([{ user: 'ada' }, { user: 'bo' }, { user: 'cy' }]);
      const { userId } = (await venue.rows('members')).find(({ name }) => name === user);
      const post = gate();
      fake.faults.push({ match: /POST \S*(channels|postMessage)/, before: post.opened });
      const rematch = client.press(podium, 'Rematch');
      await eventually('the reservation', async () => (await venue.rows('games')).length === 2);
      await client.press(await client.run('privacy delete', { user }), 'Delete it all', { user });
      post.open();
      expect((await rematch).text).toContain('is up');
      await venue.pass();
      expect(JSON.stringify(await everyRow(bot.services.database))).not.toContain(userId);
      expect(await venue.rows('players'), 'the other two, in both games').toHaveLength(4);
    },
  );

  test('an export has every column that is stored of a user, and a deletion, even mid-game, takes just that', async () => {
    const { client, ...venue } = await openVenue(platform, store);
    for (const user of ['ada', 'bo']) {
      await client.run('settings me method:wang reminder:19', { user });
      await client.press(await client.run('daily', { user }), 'Start', { user });
      let lesson = await client.press(await client.run('learn', { user }), 'Skip to the test', { user });
      while (lesson.actions.Mon) lesson = await client.press(lesson, solve(lesson), { user });
      await client.run('methods find', { user });
      await client.press(await client.run('practice', { user }), '3', { user });
      await client.openModal(await client.run('sprint', { user }), 'Start typing', { user });
    }
    const duel = await invite({ client }, 'bo');
    for (const user of ['ada', 'bo']) await playDuel({ client, ...venue }, duel, { user });
    await venue.play([{ user: 'ada' }, { user: 'bo' }], { rounds: 5 });
    await client.run('settings roles show:on', {
      admin: true,
      permissions: BOT_PERMISSIONS | PERMISSIONS.manageRoles,
    });
    for (const user of ['ada', 'bo']) await client.run('stats', { user });
    const question = await venue.begin('rounds:1');
    for (const user of ['ada', 'bo']) await client.press(question, 'Hint', { user });
    await Promise.all(['ada', 'bo'].map((user) => venue.answer(question, { user })));
    for (const { userId } of await venue.rows('members'))
      await venue.bot.services.database.use(async (db) => {
        await saveStop(db, { userId, clock: 'drill', stoppedAt: venue.now() });
        await saveLearnerRow(db, 'workouts', { userId, day: '2026-03-04', startedAt: 0, stage: 'done' });
      });
    const { userId } = (await venue.rows('members')).find(({ name }) => name === 'ada');
    // A game that the user started stays for the others, with no starter. The `marks` table names no user,
    // and has its own test.
    const dump = async () =>
      Object.values({ ...(await everyRow(venue.bot.services.database)), marks: [] })
        .flat()
        .flatMap((row) => row.split(/"starterId":([^,]*)/).filter((part) => part !== 'null'))
        .sort();
    const before = await dump();
    const exported = JSON.parse(client.fileSentWith(await client.run('privacy export')));
    const exportedRows = Object.values(exported).flat();
    const tables = Object.entries(await everyRow(venue.bot.services.database));
    const naming = tables.filter(([, rows]) => rows.some((row) => row.includes(userId)));
    expect(naming.map(([table]) => table).sort(), 'the tables that this test fills').toEqual(
      (await tablesThatNameUsers(venue.bot.services.database)).filter(
        (table) =>
          !['unplaced_users', platform === 'discord' ? 'workspace_users' : 'role_holders'].includes(table),
      ),
    );
    for (const [table, rows] of naming) {
      const stored = rows.filter((row) => row.includes(userId)).map((row) => JSON.parse(row));
      const whole = stored.filter((row) => exportedRows.some((found) => hasEveryField(found, row)));
      // One answer is to a round that is still open, so its verdict is left out.
      expect(whole.length, `rows of ${table} with every column`).toBe(
        stored.length - (table === 'answers' ? 1 : 0),
      );
    }
    const warning = await client.run('privacy delete');
    expect(await dump()).toEqual(before);
    await client.press(warning, 'Delete it all');
    expect(await dump()).toEqual(before.filter((row) => !row.includes(userId)));
    await venue.closeEarly();
    expect(venue.latest().text).toMatch(/^Game over\n🏆 bo scored \d+\n🥇 bo \d+[^🥈]*$/u);
    expect((await dump()).join()).not.toContain(userId);
  });
});
