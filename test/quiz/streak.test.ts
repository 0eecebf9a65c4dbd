import { expect, test } from 'vitest';
import { openPupil } from '../harness/pupil.ts';

const DAY_MS = 86_400_000;

/** Each x is a day with practice, and each dot a day without. Returns /stats on the last of them. */
async function statsAfter(days: string) {
  const pupil = openPupil();
  for (const day of days) {
    pupil.skip(DAY_MS);
    if (day === 'x') await pupil.run('practice').then(() => pupil.press('3'));
  }
  return pupil.run('stats');
}

test.each([
  ['no day missed', 'xxx', 3, 3],
  ['one day missed', 'xxx.x', 4, 4],
  ['yesterday missed, and today still to play', 'xxx..', 3, 3],
  ['two days in a row missed', 'xxx..x', 1, 3],
  ['two days missed within a week', 'xx.xxxxx.x', 1, 7],
  ['two days missed a week apart', 'xx.xxxxxx.x', 9, 9],
  ['a miss soon after a fresh start', 'xx.x..xx.x', 3, 3],
])('%s: %s is a streak of %i, with a best of %i', async (_what, days, streak, bestStreak) => {
  expect((await statsAfter(days)).data).toMatchObject({ streak, bestStreak });
});
