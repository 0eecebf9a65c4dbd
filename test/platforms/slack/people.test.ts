import { expect, test } from 'vitest';
import { range } from '../../../src/engine/arithmetic.ts';
import { saveMember } from '../../../src/store/members.ts';
import { openVenue } from '../../harness/venue.ts';
import { eventually, gate } from '../../harness/wait.ts';

const EVENING_IN_AMERICA = { startTime: '2026-03-05T02:00:00Z' };
const lookUps = (fake) => fake.requests.filter((request) => request.endsWith('users.info')).length;

test('a user goes by their display name and their own time zone, which are asked for once', async () => {
  const { client, fake, ...venue } = await openVenue('slack-socket', 'sqlite', EVENING_IN_AMERICA);
  fake.people.set('Uada', {
    tz: 'America/Chicago',
    profile: { display_name: 'Ada L', real_name: 'Ada Lovelace' },
  });
  fake.people.set('Ubo', { tz: 'Nowhere/Known', profile: { display_name: '', real_name: 'Bo Real' } });
  expect((await client.run('dow today')).text).toMatch(/4 March 2026.*America\/Chicago/s);
  expect((await client.run('settings me')).text).toContain('America/Chicago');
  expect((await client.run('dow today', { user: 'bo' })).text).toContain('5 March 2026');
  expect((await venue.play([{ user: 'ada' }, { user: 'bo' }])).text).toMatch(/Ada L\b.*Bo Real/s);
  expect(lookUps(fake)).toBe(2);
  await client.run('settings me timezone:Tokyo');
  expect((await client.run('dow today')).text).toContain('Asia/Tokyo');
});

test('a stored display name stays when Slack has yet to give it again', async () => {
  const { client, fake, ...venue } = await openVenue('slack-socket', 'sqlite', { hasTimeLimits: true });
  await venue.begin();
  const [{ id: space }] = await venue.rows('spaces');
  await venue.bot.services.database.use((db) => saveMember(db, space, { id: 'slack:Ubo', name: 'Bo Real' }));
  const held = gate();
  fake.faults.push({ match: /users\.info/, times: 2, before: held.opened });
  for (const user of ['bo', 'cy']) await venue.answer(venue.latest(), { user });
  held.open();
  await venue.answer(venue.latest());
  await venue.closeEarly();
  expect((await client.run('leaderboard')).text).toMatch(/^(?=.*Bo Real)(?=.*cy)/s);
});

test('a reply does not wait on Slack for them, and has them next time', async () => {
  const { client, fake } = await openVenue('slack-socket', 'sqlite', {
    ...EVENING_IN_AMERICA,
    hasTimeLimits: true,
  });
  fake.people.set('Uada', { tz: 'America/Chicago' });
  const held = gate();
  fake.faults.push({ match: /users\.info/, before: held.opened });
  expect((await client.run('dow today')).text).toContain('UTC');
  held.open();
  await eventually('the zone', async () =>
    (await client.run('settings me')).text.includes('America/Chicago'),
  );
  expect((await client.run('dow today')).text).toContain('America/Chicago');
  expect(lookUps(fake), 'calls of users.info').toBe(1);
});

test('a crowd costs no more look-ups in a minute than Slack allows', async () => {
  const { client, fake, skip } = await openVenue('slack-socket', 'sqlite');
  await Promise.all(range(1, 60).map((index) => client.run('dow today', { user: `p${index}` })));
  await eventually('the look-ups', () => lookUps(fake) === 50);
  skip(60_000);
  await client.run('dow today');
  await eventually('the next look-up', () => lookUps(fake) > 50);
  expect(lookUps(fake)).toBe(51);
});

test('everyone who sends a command at the same moment is asked after', async () => {
  const { client, fake } = await openVenue('slack-socket', 'sqlite', { hasTimeLimits: true });
  const held = gate();
  fake.faults.push({ match: /users\.info/, times: 20, before: held.opened });
  await Promise.all(range(1, 20).map((index) => client.run('dow today', { user: `p${index}` })));
  await eventually('the look-ups', () => lookUps(fake) === 20);
  held.open();
});

test('of a crowd that clicks at once, five are asked after, and the rest when they next come', async () => {
  const { client, fake, ...venue } = await openVenue('slack-socket', 'sqlite', {
    ...EVENING_IN_AMERICA,
    hasTimeLimits: true,
  });
  fake.people.set('Up20', { tz: 'America/Chicago' });
  const question = await venue.begin();
  const [earlier, held] = [lookUps(fake), gate()];
  fake.faults.push({ match: /users\.info/, times: 20, before: held.opened });
  await Promise.all(range(1, 20).map((index) => client.press(question, 'Mon', { user: `p${index}` })));
  await eventually('the look-ups', () => lookUps(fake) === earlier + 5);
  held.open();
  await eventually('the zone', async () =>
    (await client.run('settings me', { user: 'p20' })).text.includes('America/Chicago'),
  );
  expect(lookUps(fake)).toBe(earlier + 6);
});

test('a second request waits for the look-up that the first began, even the last that is allowed', async () => {
  const { client, fake } = await openVenue('slack-socket', 'sqlite', EVENING_IN_AMERICA);
  for (const index of range(1, 49)) await client.run('dow today', { user: `p${index}` });
  fake.people.set('Uada', { tz: 'America/Chicago' });
  const held = gate();
  fake.faults.push({ match: /users\.info/, before: held.opened });
  const first = client.run('dow today');
  await eventually('the last look-up that is allowed', () => lookUps(fake) === 50);
  const second = client.run('dow today');
  // The bot reads requests in order, so a reply to p1 shows that ada's second request is waiting.
  await client.run('dow today', { user: 'p1' });
  held.open();
  await first;
  expect((await second).text).toContain('America/Chicago');
});

test.each([
  [
    'a 429',
    (fake) =>
      fake.faults.push({ match: /users\.info/, answer: { status: 429, headers: { 'retry-after': '30' } } }),
  ],
  ['a missing scope', (fake) => Object.assign(fake, { scopes: 'commands,chat:write' })],
])('after %s, the workspace is not asked again for a while', async (_name, happen) => {
  const { client, fake, skip } = await openVenue('slack-socket', 'sqlite');
  happen(fake);
  for (const user of ['ada', 'bo', 'cy'])
    expect((await client.run('dow 2024-07-04', { user })).text).toContain('Thursday');
  expect(lookUps(fake)).toBe(1);
  skip(60_001);
  await client.run('dow 2024-07-04');
  await eventually('the next look-up', () => lookUps(fake) > 1);
  expect(lookUps(fake)).toBe(2);
});

test('in a shared channel, an admin of the other workspace may play but not stop the game', async () => {
  const { client, fake, ...venue } = await openVenue('slack-socket', 'sqlite');
  fake.people.set('Uout', { team_id: 'T9' });
  const outsider = { user: 'out', team: '9', admin: true };
  expect((await venue.answer(await venue.begin(), outsider)).text).toContain('Locked in');
  expect((await client.press(client.channel()[0], 'Stop', outsider)).text).toContain(
    'Only the player who started',
  );
});
