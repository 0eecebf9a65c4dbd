import { describe, expect, test } from 'vitest';
import { range } from '../../../src/engine/arithmetic.ts';
import { standingFrom } from '../../../src/features/ranks/rules.ts';
import { inEnglish } from '../../../src/wording/language.ts';
import { playDaily } from '../../harness/daily.ts';
import { openPupil } from '../../harness/pupil.ts';
import { seededRandom } from '../../harness/random.ts';
import { solve } from '../../harness/solve.ts';
import { openVenue, VENUES } from '../../harness/venue.ts';

test.each([
  [1, 0, 1000, undefined],
  [4, 4, 1000, undefined],
  [20, 4, 1000, undefined],
  [5, 5, 1000, 'First Date'],
  [20, 5, 1000, 'First Date'],
  [19, 19, 1000, 'First Date'],
  [20, 14, 60_000, 'Reckoner'],
  [20, 16, 20_001, 'Almanac'],
  [20, 16, 20_000, 'Carroll'],
  [20, 17, 1000, 'Timekeeper'],
  [20, 18, 2000, 'Conway'],
  [20, 18, 600, 'Conway'],
  [20, 20, 1001, 'Conway'],
  [20, 19, 1000, 'Lightning'],
  [20, 19, 600, 'Champion'],
])('%i dates with %i right in %i ms is %s', (count, right, elapsedMs, name) => {
  const dates = range(1, count).map((date) => ({ outcome: date <= right ? 'right' : 'wrong', elapsedMs }));
  const { held } = standingFrom(dates, undefined);
  expect(held && inEnglish(held.name)).toBe(name);
});

test('of 1,000 guessers who each try 100 dates, under 1% earn a rank', () => {
  const random = seededRandom('guessers');
  const guesses = () =>
    range(1, 100).map(() => ({ outcome: random(7) === 0 ? 'right' : 'wrong', elapsedMs: 900 }));
  const ranked = range(1, 1000).filter(() => standingFrom(guesses(), undefined).held);
  expect(ranked.length).toBeLessThan(10);
});

test('a hint breaks the run for the first rank', () => {
  const dates = ['right', 'right', 'hinted', 'right', 'right', 'right'].map((outcome) => ({
    outcome,
    elapsedMs: 9000,
  }));
  expect(standingFrom(dates, undefined).held).toBeUndefined();
});

test('a promotion is news once, is kept and can be shared, and a single year earns none', async () => {
  const pupil = openPupil();
  const twoSets = async (commandLine, ms) => {
    for (const _set of [1, 2]) {
      await pupil.run(commandLine);
      for (const _date of range(1, 10)) await pupil.press(solve(pupil.seen), ms);
    }
    return pupil.seen.text;
  };
  expect(await twoSets('practice date this year', 1000)).not.toContain('New rank');
  expect(await twoSets('practice date', 18_000)).toContain('New rank: Carroll');
  expect((await pupil.press('Share my rank')).reply).toMatchObject({ placement: 'channel' });
  expect(pupil.seen.text).toMatch(
    /🎖️ New rank: Carroll\nAda worked out 20 dates’ weekdays in their head, at 20 seconds each/,
  );
  expect(await twoSets('practice date', 50_000)).not.toContain('New rank');
  expect((await pupil.run('stats')).text).toMatch(
    /Rank: Carroll\nNext rank: Timekeeper ▰▱▱▱▱ Get down to 10 s a date. You take 50.0 s/,
  );
  expect((await pupil.press('Share my rank')).text).toContain('already shared');
});

describe.each(VENUES)('on %s with %s', (platform, store) => {
  test('a miss in the middle of a daily breaks the run for the first rank', async () => {
    const venue = await openVenue(platform, store);
    await playDaily(venue, {}, 2);
    await venue.play([{ user: 'ada' }], { rounds: 2 });
    expect((await venue.client.run('stats')).text).toContain('No rank yet');
    await venue.play([{ user: 'ada' }]);
    expect((await venue.client.run('stats')).text).toContain('New rank: First Date');
  });

  test('challenge and daily answers count in /stats, once their verdict is out', async () => {
    const { client, ...venue } = await openVenue(platform, store);
    await venue.answer(await venue.begin('rounds:1'));
    expect((await client.run('stats')).text).toContain('No practice yet');
    await venue.closeEarly();
    await playDaily({ client, ...venue }, { user: 'ada' }, 2);
    await venue.play([{ user: 'ada' }], { options: 'kind:yearshare' });
    expect((await client.run('stats')).text).toMatch(
      /No rank yet.*Year shares +1 +100%.*Whole dates +6 +83%/s,
    );
  });
});
