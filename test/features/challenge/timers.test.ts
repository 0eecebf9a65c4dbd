import { expect, test } from 'vitest';
import { TIMING } from '../../../src/features/challenge/rules.ts';
import { openVenue } from '../../harness/venue.ts';

/** The lobby, a question, a tapped sprint and a sheet, with the clock at 12:00:00 UTC for the first. */
async function timedScreens(platform) {
  const { client, ...venue } = await openVenue(platform, 'sqlite');
  await client.run('challenge');
  const lobby = structuredClone(venue.latest());
  await venue.pass(TIMING.lobbyMs);
  const tapping = await client.press(await client.run('sprint'), 'Start tapping');
  const sheet = await client.openModal(await client.run('sprint'), 'Start typing');
  return [lobby, venue.latest(), tapping, sheet];
}

const timerIn = ({ text }) => /⏱️ (.*)/.exec(text)[1];
const DEADLINES = ['00:15', '00:45', '01:15', '01:15'].map(
  (time) => Date.parse(`2026-03-04T12:${time}Z`) / 1000,
);

test('on Slack, a timer gives a time of day in the reader’s zone, and never a count that would go stale', async () => {
  const screens = await timedScreens('slack-socket');
  expect(screens.map(timerIn)).toEqual([
    'Starts at 12:00:15 UTC',
    'Ends at 12:00:45 UTC (30 seconds a round)',
    'Your minute ends at 12:01:15 UTC',
    'Your minute ends at 12:01:15 UTC',
  ]);
  for (const [index, { raw }] of screens.entries()) {
    const sent = JSON.stringify(raw);
    expect(sent).toContain(`"timestamp":${DEADLINES[index]},"format":"{time_secs}"`);
    expect(sent).not.toMatch(/\bin \d+\s(s\b|second|minute)|\{ago\}/);
  }
});

test('on Discord, a timer counts down', async () => {
  expect((await timedScreens('discord')).map(timerIn)).toEqual(
    DEADLINES.map((deadline, index) => `${index === 0 ? 'Starts' : 'Ends'} <t:${deadline}:R>`),
  );
});
