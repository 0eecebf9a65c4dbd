import { expect, test } from 'vitest';
import { range } from '../../../src/engine/arithmetic.ts';
import { rightLabel } from '../../harness/drills.ts';
import { openPupil } from '../../harness/pupil.ts';
import { DATE_IN_TEXT } from '../../harness/solve.ts';

/** Answers some sets rightly, in 5 s each, or 9 s where the question matches. */
async function practise(pupil, skill: string, sets: number, slow: RegExp) {
  for (const _set of range(1, sets)) {
    await pupil.run(`practice ${skill}`);
    for (const _question of range(1, 10)) {
      const question = { ...pupil.seen, text: pupil.seen.text.replace(/^✅.*/, '') };
      await pupil.press(rightLabel(question), slow.test(question.text) ? 9000 : 5000);
    }
  }
}

test('/stats names the months and centuries that cost most time, and drills them', async () => {
  const pupil = openPupil();
  await practise(pupil, 'date', 10, /March| 17\d\d$/m);
  const { text, data } = await pupil.run('stats');
  expect(text).toMatch(/Slow spots: .*March \(\+4.0 s\).*1700s \(\+4.0 s\)/);
  expect(data.slowSpots.filter(({ kind }) => kind === 'century')).toHaveLength(1);

  const years = data.slowSpots.flatMap(({ kind, value }) =>
    kind === 'year' ? `${value}`.padStart(2, '0') : [],
  );
  const months = data.slowSpots.flatMap(({ kind, value }) => (kind === 'month' ? value : []));
  await pupil.press('Drill my slow spots');
  for (const _question of range(1, 10)) {
    const [date] = DATE_IN_TEXT.exec(pupil.seen.text);
    const month = new Date(`${date} UTC`).getUTCMonth() + 1;
    expect(months.includes(month) || / 17\d\d$/.test(date) || years.includes(date.slice(-2)), date).toBe(
      true,
    );
    await pupil.press(rightLabel(pupil.seen), 1000);
  }
  expect(pupil.seen.text).toContain('Your slow spots: set done');
  expect(pupil.seen.text, 'chosen dates earn no rank').not.toContain('New rank');
});

test('a drill on one step shows its slow spots too', async () => {
  const pupil = openPupil();
  await practise(pupil, 'month', 6, /February/);
  for (const _round of [1, 2, 3]) {
    expect((await pupil.run('stats')).text).not.toContain('ending in 58');
    await pupil.run('practice yearshare years:58-58');
    await pupil.press('2', 9000);
    await practise(pupil, 'yearshare years:10-19', 1, /Year 58/);
  }
  expect((await pupil.run('stats')).text).toContain(
    'Slow spots: February (+4.0 s), years ending in 58 (+4.0 s)',
  );
});

test('an even pace has no slow spot', async () => {
  const pupil = openPupil();
  await practise(pupil, 'date', 5, /never/);
  const { text, actions } = await pupil.run('stats');
  expect(text).not.toContain('Slow spots');
  expect(actions).not.toHaveProperty('Drill my slow spots');
});
