import { describe, expect, test, vi } from 'vitest';
import { TIMING } from '../../../src/features/challenge/rules.ts';
import { STORES } from '../../harness/databases.ts';
import { DATE_IN_TEXT } from '../../harness/solve.ts';
import { openVenue } from '../../harness/venue.ts';

/** Has `meanwhile` happen after the scheduler has read a game that is due, and before it locks that game. */
function beforeNextLock({ bot: { services } }, meanwhile) {
  const lane = services.database.gameSteps;
  const spy = vi.spyOn(lane, 'add').mockImplementation(async (...step) => {
    spy.mockRestore();
    await meanwhile();
    return lane.add(...step);
  });
}

describe.each(STORES)('on %s', (store) => {
  test('round 1 is drawn by a level that was changed as the lobby closed', async () => {
    const { client, ...venue } = await openVenue('discord', store);
    await client.run('challenge');
    beforeNextLock(venue, () => client.press(venue.latest(), 'Easy'));
    await venue.pass(TIMING.lobbyMs);
    expect(DATE_IN_TEXT.exec(venue.latest().text)[0]).toMatch(/ 2026$/);
    expect(venue.latest().text).toContain('💡');
  });

  test('a lobby that another process has just held open stays open', async () => {
    const { client, ...venue } = await openVenue('discord', store);
    await client.run('challenge');
    beforeNextLock(venue, async () => {
      // The other process read its clock just before the lobby's deadline.
      venue.skip(-1);
      await client.press(venue.latest(), 'How to play');
      venue.skip(1);
    });
    await venue.pass(TIMING.lobbyMs);
    expect(await venue.rows('games')).toMatchObject([{ phase: 'lobby' }]);
  });

  test('a Join that comes as the round is closing early holds it open', async () => {
    const { client, ...venue } = await openVenue('discord', store);
    const question = await venue.begin();
    await venue.answer(question);
    beforeNextLock(venue, () => client.press(client.channel()[0], 'Join', { user: 'bo' }));
    await venue.closeEarly();
    expect((await venue.answer(question, { user: 'bo' })).text).toContain('Locked in');
  });

  test('a game that is stopped as it is given up for an outage ends once, as stopped', async () => {
    const { client, fake, ...venue } = await openVenue('discord', store);
    await venue.answer(await venue.begin());
    fake.faults.push({ match: /PATCH \S*channels/, answer: { status: 503 }, times: 4 });
    await venue.closeEarly();
    beforeNextLock(venue, () => client.run('challenge action:stop'));
    await venue.pass(TIMING.outageMs + 1);
    expect(await venue.rows('games')).toMatchObject([{ ending: 'stopped' }]);
  });

  test('Reveal now does nothing for someone who has not answered', async () => {
    const { client, ...venue } = await openVenue('discord', store);
    const question = await venue.begin();
    const receipt = await venue.answer(question, { waits: true });
    await client.press(receipt, 'Reveal now', { user: 'bo' });
    await venue.closeEarly();
    expect(await venue.rows('games')).toMatchObject([{ phase: 'open', isSolo: 0 }]);
  });
});
