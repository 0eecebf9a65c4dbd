import { describe, expect, test } from 'vitest';
import { range } from '../../../src/engine/arithmetic.ts';
import { BOARDS } from '../../../src/features/boards/boards.ts';
import { playDaily } from '../../harness/daily.ts';
import { solve } from '../../harness/solve.ts';
import { openVenue, VENUES } from '../../harness/venue.ts';

const [ada, bo] = [{ user: 'ada' }, { user: 'bo', after: 2000 }];
const admin = { user: 'mo', admin: true };

describe.each(VENUES)('on %s with %s', (platform, store) => {
  test('an admin takes one player off every board, in that server only', async () => {
    const { client, ...venue } = await openVenue(platform, store);
    await venue.play([ada, bo], { rounds: 10 });
    await venue.play([ada], { guild: '2', channel: '21' });
    for (const who of [ada, bo]) {
      await playDaily({ client, ...venue }, who);
      const date = await client.press(await client.run('sprint', who), 'Start tapping', who);
      await client.press(date, solve(date), who);
    }
    async function boardsWith(name) {
      const boards = await Promise.all(BOARDS.map(({ id }) => client.run(`leaderboard ${id}`, admin)));
      return boards.filter(({ text }) => text.includes(` ${name}`)).length;
    }
    expect((await client.run('settings remove player:ada')).text).toContain('Only an admin');
    const question = await client.run('settings remove player:ADA', admin);
    expect(question.text).toContain('Take ada off every board here?');
    expect((await client.press(question, 'Take them off', bo)).text).toContain('Only an admin');
    expect(await boardsWith('ada')).toBe(BOARDS.length);

    expect((await client.press(question, 'Take them off', admin)).text).toContain('off the boards');
    expect({ ada: await boardsWith('ada'), bo: await boardsWith('bo') }).toEqual({
      ada: 0,
      bo: BOARDS.length,
    });
    expect((await client.run('leaderboard', { guild: '2' })).text).toContain('983 ada');
    expect((await client.run('daily')).text).toMatch(/5\/5.*not on the board/s);
    expect((await client.run('sprint')).text).toContain('Your best is 1');
    expect((await client.run('settings remove player:ada', admin)).text).toContain(
      'Nobody on the boards here matches “ada”',
    );
    venue.skip(86_400_000);
    expect((await playDaily({ client, ...venue })).result.text).toContain('Streak: 1 day');
  });

  test('someone who is taken off in mid-game is not put back by its end', async () => {
    const { client, ...venue } = await openVenue(platform, store);
    await venue.play([ada]);
    const question = await venue.begin('rounds:1');
    for (const who of [ada, bo]) await venue.answer(question, { ...who, waits: true });
    await client.press(await client.run('settings remove player:ada', admin), 'Take them off', admin);
    await venue.closeEarly();
    expect(venue.latest().text).toContain('🏆 bo scored 967');
    for (const board of ['week', 'skill'])
      expect((await client.run(`leaderboard ${board}`, admin)).text).not.toContain('ada');
    expect((await client.run('settings remove player:@', admin)).text).toContain(
      'Nobody on the boards here matches',
    );
  });

  test('the player is found by a mention, or chosen from a list', async () => {
    const { client, ...venue } = await openVenue(platform, store);
    expect((await client.run('settings remove', admin)).text).toContain('Nobody is on the boards');
    const others = range(1, 26).map((number) => ({
      user: `p${number}`,
      name: `${'😀'.repeat(30)}${number}`,
    }));
    await venue.play([ada, { user: 'sam1', name: 'Sam' }, { user: 'sam2', name: 'Sammy' }, ...others]);
    expect((await client.run('settings remove', admin)).text).toContain('first 25 of 29');
    const list = await client.run('settings remove player:sam', admin);
    expect(Object.keys(list.actions)).toEqual(['Take off Sam', 'Take off Sammy']);
    expect((await client.press(list, 'Take off Sam', admin)).text).toContain('Take Sam off');
    const id = (await venue.rows('members')).find(({ name }) => name === 'ada').userId.split(':')[1];
    const mention = platform === 'discord' ? `<@${id}>` : `<@${id}|somebody>`;
    expect((await client.run(`settings remove player:${mention}`, admin)).text).toContain('Take ada off');
  });
});
