import { describe, expect, test } from 'vitest';
import { graceMs } from '../../src/features/departures/rules.ts';
import { deleteUser, usersWithData } from '../../src/features/privacy/queries.ts';
import { answersWithGames } from '../../src/store/answers.ts';
import { SLACK_BOT_TOKEN, SLACK_OAUTH } from '../fakes/slack.ts';
import { connectTo, freshDatabaseUrl, rowsOf, STORES } from '../harness/databases.ts';
import { eventually } from '../harness/wait.ts';
import { RELEASES, recordedRows, restoreDatabase, runSql } from './recorded.ts';
import { upgrade } from './upgrade.ts';

test('two bots in one process keep their answers apart, even in rounds with the same id', async () => {
  const venues = [
    await upgrade('ce15ee0', 'discord', 'sqlite'),
    await upgrade('ce15ee0', 'discord', 'sqlite'),
  ];
  const request = { user: { id: 'discord:9', name: 'Di' }, channelId: 'discord:11', click: {} };
  await Promise.all(
    venues.map(({ bot, screens }) => bot.router.press(screens.question.actions.Sun, request)),
  );
  for (const { rows } of venues)
    expect((await rows('answers')).filter(({ userId }) => userId === 'discord:9')).toHaveLength(1);
});

/** The players of 2ca4c0c who joined in a lobby, and had answered round 1 of that game when it stopped. */
const SEEN_IN_ROUND_1 = ['424f96e090def3a918ef discord:6382689', '09c0a237063fd17548cb slack:Uada'];

const migrated = (player) =>
  SEEN_IN_ROUND_1.includes(`${player.game_id} ${player.user_id}`) ? { ...player, seen_round: 1 } : player;

describe.each(RELEASES.flatMap((release) => STORES.map((store) => [release, store])))(
  'the database of %s on %s',
  (release, store) => {
    test('opens with every row that it had', async () => {
      const url = await freshDatabaseUrl(store);
      await restoreDatabase(release, url);
      const database = connectTo(url);
      for (const [table, rows] of recordedRows(release)) {
        const columns = Object.keys(rows[0]);
        const found = await database.use((db) =>
          db.withoutPlugins().selectFrom(table).select(columns).execute(),
        );
        const sorted = (some) => some.map((row) => JSON.stringify(row, columns)).sort();
        expect(sorted(found), table).toEqual(sorted(table === 'players' ? rows.map(migrated) : rows));
      }
    });

    test('still waits, in a running game, for whoever has been answering', async () => {
      const url = await freshDatabaseUrl(store);
      await restoreDatabase(release, url);
      await runSql(url, 'update rounds set number = number + 10');
      const answers = await connectTo(url).use((db) =>
        answersWithGames(db)
          .innerJoin('players', (join) =>
            join.onRef('players.gameId', '=', 'games.id').onRef('players.userId', '=', 'answers.userId'),
          )
          .select(({ fn }) => ['seenRound', fn.max('number').as('lastAnswered')])
          .groupBy(['games.id', 'players.userId', 'seenRound'])
          .where('ending', 'is', null)
          .execute(),
      );
      expect(answers).not.toEqual([]);
      for (const { seenRound, lastAnswered } of answers) expect(seenRound).toBe(lastAnswered);
    });

    test('still holds a Slack token that its key opens', async () => {
      const { client, fake } = await upgrade(release, 'slack-http', store, SLACK_OAUTH);
      expect((await client.run('challenge', { channel: '14' })).text).toContain('Your challenge is up');
      expect(fake.tokensUsed.at(-1)).toBe(`${SLACK_BOT_TOKEN}-T1`);
    });

    test.each(['discord', 'slack-socket'])(
      'every button that it posted on %s is still understood',
      async (platform) => {
        const { client, fake, screens, request, press } = await upgrade(release, platform, store);
        // A look-up's menu repeats one action with other values, which the engine's tests cover.
        const isLookUp = (action) => /^(dow|yearshare|methods show|help|settings me)\|/.test(action);
        const buttons = Object.entries(screens).flatMap(([screen, { actions }]) =>
          Object.keys(actions)
            .filter(
              (label, index, all) => !isLookUp(actions[label]) || index === 0 || index >= all.length - 3,
            )
            .map((label) => [screen, label]),
        );
        expect(buttons.length).toBeGreaterThan(120);
        for (const [screen, label] of buttons) {
          if (screens[screen].actions[label].startsWith('sprint start')) {
            const opening = request(screen, label);
            await fake.deliver(opening);
            await eventually(`the modal of ${label} on ${screen}`, () => opening.modal);
          } else {
            expect((await press(screen, label)).text, `${label} on ${screen}`).not.toMatch(
              /no longer works|went wrong|reach my database|not part of a game/,
            );
          }
        }
        // The last two buttons confirmed a reset of the boards and a deletion of the user's data.
        expect((await client.run('leaderboard all')).text).toContain('Nobody');
        expect((await client.run('stats')).text).toContain('No practice yet');
      },
    );
  },
);

test.each(STORES)(
  'on %s, a Slack workspace that was to go after 30 days goes after 7, and a Discord server waits',
  async (store) => {
    const [url, removedAt] = [await freshDatabaseUrl(store), Date.parse('2026-03-01T00:00:00Z')];
    await restoreDatabase('2ca4c0c', url);
    await runSql(url, `update spaces set delete_at = ${removedAt + 30 * 86_400_000}`);
    const spaces = await connectTo(url).use((db) =>
      db.selectFrom('spaces').select(['id', 'deleteAt']).execute(),
    );
    expect(spaces.map(({ id }) => id)).toEqual(expect.arrayContaining(['slack:T1', 'discord:1']));
    for (const { id, deleteAt } of spaces) expect(deleteAt, id).toBe(removedAt + graceMs(id));
  },
);

test.each(RELEASES)(
  'every Slack user of %s is marked as one whose workspace must be asked for, until they are deleted',
  async (release) => {
    const url = await freshDatabaseUrl('sqlite');
    await restoreDatabase(release, url);
    const database = connectTo(url);
    const unplaced = async () => (await rowsOf(database, 'unplacedUsers')).map(({ userId }) => userId).sort();
    expect(await unplaced()).toContain('slack:Uada');
    expect(await unplaced()).toEqual((await database.use((db) => usersWithData(db, 'slack:'))).sort());
    await database.use((db) => deleteUser(db, 'slack:Uada'));
    expect(await unplaced()).not.toContain('slack:Uada');
  },
);
