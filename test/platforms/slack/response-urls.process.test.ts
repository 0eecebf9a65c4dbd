import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { openVenue } from '../../harness/venue.ts';
import { eventually } from '../../harness/wait.ts';

test('a sheet that is sent again and again while the database is down stays open, and spends no use of its URL', async () => {
  const { client, fake, bot, ...venue } = await openVenue('slack-socket', 'sqlite');
  const opening = client.pressRequest(await client.run('sprint'), 'Start typing', {});
  await fake.deliver(opening);
  await eventually('the sheet', () => opening.modal);
  const refuseWrites = (state) =>
    bot.services.database.use((db) => sql.raw(`pragma query_only = ${state}`).execute(db));
  await refuseWrites('on');
  for (let tries = 0; tries < 7; tries++) {
    const submission = client.submitRequest(opening, '123', {});
    await fake.deliver(submission);
    await eventually('an answer', () => submission.modalErrors || opening.uses > tries);
    venue.expectFault(/A command failed/);
  }
  expect([opening.uses, fake.violations]).toEqual([0, []]);
  await refuseWrites('off');
  expect((await client.send(client.submitRequest(opening, '123', {}))).text).toContain('of 3 right');
});

test('a click’s retries and its live update share the five uses', async () => {
  const { client, fake, ...venue } = await openVenue('slack-socket', 'sqlite');
  await client.run('challenge');
  fake.faults.push({ match: /respond/, afterwards: 500, times: Infinity });
  const join = client.pressRequest(venue.latest(), 'Join', { user: 'bo' });
  await fake.deliver(join);
  await eventually('it to be given up', () => venue.logged.some(({ reason }) => /used up/.test(reason)));
  await venue.pass(1000);
  expect(join.uses).toBe(5);
});

test.each([404, 410])('a response URL that answers %i is logged', async (status) => {
  const { client, fake, logged } = await openVenue('slack-socket', 'sqlite');
  const lookUp = await client.run('dow today');
  fake.faults.push({ match: /respond/, answer: { status, body: 'expired_url' } });
  await fake.deliver(client.pressRequest(lookUp, 'Every step', {}));
  const entry = await eventually('the log', () => logged.find(({ msg }) => /did not take a reply/.test(msg)));
  expect(entry).toMatchObject({ level: 40, reason: `${status} expired_url` });
});
