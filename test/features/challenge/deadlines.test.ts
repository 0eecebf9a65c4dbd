import { expect, test } from 'vitest';
import { GameRunner } from '../../../src/features/challenge/job.ts';
import { TIMING } from '../../../src/features/challenge/rules.ts';
import { STORES } from '../../harness/databases.ts';
import { openVenue } from '../../harness/venue.ts';

test.each(STORES)('on %s, a game that another shard must move hides no later deadline', async (store) => {
  const { client, bot, ...venue } = await openVenue('discord', store);
  await bot.scheduler.stop();
  await client.run('challenge');
  venue.skip(300);
  await client.run('challenge', { guild: '2', channel: '21' });
  const outbox = { receivesClicks: (spaceId) => spaceId === 'discord:2' };
  const runner = new GameRunner({ ...bot.services, outbox }, bot.log);
  venue.skip(TIMING.lobbyMs - 400);
  expect(await runner.due()).toEqual({ ids: [], nextInMs: 100 });
  venue.skip(100);
  expect(await runner.due()).toEqual({ ids: [], nextInMs: 300 });
  venue.skip(300);
  const { id } = (await venue.rows('games')).find(({ spaceId }) => spaceId === 'discord:2');
  expect((await runner.due()).ids).toEqual([id]);
});
