import { describe, expect, test } from 'vitest';
import { range } from '../../../src/engine/arithmetic.ts';
import { playDaily } from '../../harness/daily.ts';
import { rightLabel } from '../../harness/drills.ts';
import { duelResult, invite, playDuel } from '../../harness/duels.ts';
import { openPupil } from '../../harness/pupil.ts';
import { solve } from '../../harness/solve.ts';
import { openVenue, VENUES } from '../../harness/venue.ts';
import { eventually } from '../../harness/wait.ts';

const DAY_MS = 86_400_000;

function nextStepOf({ shown }) {
  const leading = shown.controls.flat().filter(({ style }) => style === 'primary');
  expect(leading, 'one button stands out, and it is the first').toEqual([shown.controls.flat()[0]]);
  return leading[0].label;
}

/** Presses the next step, and plays whatever that opens to its end. Returns the step's label. */
async function follow(pupil) {
  const label = nextStepOf(pupil.seen);
  await pupil.press(label);
  if (pupil.seen.actions.Start) await pupil.press('Start');
  while (pupil.answerLabels().length > 0) {
    const isCourse = pupil.seen.actions[pupil.answerLabels()[0]].startsWith('learn');
    await pupil.press(isCourse ? await pupil.rightLabel() : rightLabel(pupil.seen), 40_000);
  }
  return label;
}

test('a newcomer who only ever takes the next step reaches the daily, and then a game', async () => {
  const pupil = openPupil();
  await pupil.run('stats');
  const steps = [await follow(pupil), await follow(pupil), await follow(pupil), nextStepOf(pupil.seen)];
  expect(steps).toEqual([
    'Learn the trick',
    'Next: The other months',
    'Play the daily',
    'Start an easy game',
  ]);

  await pupil.run('stats');
  const later = [];
  while (!pupil.seen.text.includes('Workout done')) later.push(await follow(pupil));
  expect(later.filter((label) => !label.startsWith('Next:'))).toEqual(['Learn the trick', 'Today’s workout']);
});

test('a regular’s advice after the workout and the daily differs from day to day', async () => {
  const pupil = openPupil();
  await pupil.earnFirstRank();
  const advice = [];
  for (const _day of range(1, 6)) {
    pupil.skip(DAY_MS);
    await pupil.run('stats');
    while (!pupil.seen.text.includes('Workout done')) await follow(pupil);
    advice.push(nextStepOf(pupil.seen));
  }
  expect(advice).toEqual([
    ...Array(3).fill('Start a game'),
    'Start a sprint',
    'Start a game',
    'Start a duel',
  ]);
});

test('someone who missed a day is told that it is forgiven, and after more is welcomed back', async () => {
  const pupil = openPupil();
  const greetings = async () => {
    const firstLines = [];
    for (const command of ['learn', 'practice', 'sprint', 'stats'])
      firstLines.push((await pupil.run(command)).text.split('\n')[0]);
    return [...new Set(firstLines)];
  };
  for (const _day of range(1, 8)) {
    await pupil.run('practice').then(() => pupil.press('3'));
    pupil.skip(DAY_MS);
  }
  expect((await greetings()).join()).not.toMatch(/forgiven|Welcome/);
  pupil.skip(DAY_MS);
  expect(await greetings()).toEqual([expect.stringMatching(/forgiven.*streak of 8 days/)]);
  pupil.skip(DAY_MS);
  expect(await greetings()).toEqual(['👋 Welcome back! Your best streak is 8 days.']);
});

describe.each(VENUES)('on %s with %s', (platform, store) => {
  test('a newcomer’s daily leads to an easy game, and a game alone to a duel', async () => {
    const { client, ...venue } = await openVenue(platform, store);
    const { result } = await playDaily({ client, ...venue }, {}, 2);
    await client.press(result, 'Start an easy game');
    expect(venue.latest().text).toContain('Easy:');
    await client.run('challenge action:stop');
    await venue.pass(10_000);
    const podium = await venue.play([{ user: 'ada' }]);
    expect((await client.press(podium, 'Start a duel')).text).toContain('A duel with ada');
    expect(Object.keys((await client.run('daily')).actions).join()).not.toContain('game');
  });

  test('a reminder is offered once, and set only if that is taken up', async () => {
    const venue = await openVenue(platform, store);
    const { result } = await playDaily(venue);
    expect(await venue.rows('reminders')).toEqual([]);
    expect((await venue.client.press(result, 'Remind me')).text).toContain('at 12:00 (UTC)');
    await playDaily(venue, { user: 'bo' });
    await venue.pass(DAY_MS);
    expect((await playDaily(venue, { user: 'bo' })).result.actions).not.toHaveProperty('Remind me');
    expect((await venue.client.pressDirect(venue.client.directMessages()[0], 'Let’s go')).text).toContain(
      'Workout',
    );
  });
});

test('a next step that cannot be worked out costs no result', async () => {
  const { client, ...venue } = await openVenue('discord', 'sqlite');
  let seen = await client.press(await client.run('daily'), 'Start');
  await venue.bot.services.database.use((db) => db.schema.dropTable('workouts').execute());
  while (seen.actions.Mon) seen = await client.press(seen, solve(seen));
  expect(seen.text).toContain('5/5');
  venue.expectFault(/next step could not be added/);
});

describe.each(VENUES)('a waiting duel on %s with %s', (platform, store) => {
  test('is the next step of its challenger, and of both while its result is unposted', async () => {
    const venue = await openVenue(platform, store);
    const { client } = venue;
    const bo = { user: 'bo' };
    const offers = async (who = {}) => 'Back to the duel' in (await client.run('stats', who)).actions;
    for (const who of [{}, bo]) await playDaily(venue, who);
    const invitation = await invite(venue, 'bo');
    expect([await offers(), await offers(bo), await offers({ channel: '12' })]).toEqual([true, false, false]);
    await playDuel(venue, invitation);
    await playDuel(venue, invitation, { ...bo, dates: 2 });
    expect([await offers(), await offers(bo)]).toEqual([false, true]);

    await venue.pass(2 * DAY_MS);
    await eventually('the duel’s end', async () => (await venue.rows('duels'))[0].openPair === null);
    await client.press(await client.run('stats'), 'Back to the duel');
    expect((await duelResult(venue)).text).toContain('ada won the duel');
    expect([await offers(), await offers(bo)]).toEqual([false, false]);
  });
});

test('the daily alone keeps a practice streak', async () => {
  const venue = await openVenue(...VENUES[0]);
  await playDaily(venue);
  venue.skip(DAY_MS);
  await playDaily(venue);
  expect((await venue.client.run('stats')).text).toMatch(/streak: 2 days/);
});
