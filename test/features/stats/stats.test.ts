import { describe, expect, onTestFinished, test } from 'vitest';
import { heatOf } from '../../../src/features/stats/rules.ts';
import { rightLabel, shareIn } from '../../harness/drills.ts';
import { TerminalClient } from '../../harness/platforms.ts';
import { openVenue, VENUES } from '../../harness/venue.ts';

describe.each(VENUES)('on %s with %s', (platform, store) => {
  test('/stats tells a newcomer how to begin, and a learner how they are doing', async () => {
    const { client, fake, ...venue } = await openVenue(platform, store);
    const empty = await client.run('stats');
    expect(empty.text).toMatch(/No practice yet.*Start with the trick/s);
    expect(Object.keys(empty.actions)).toEqual(['Learn the trick', 'Practise']);
    for (const [method, ms] of [
      ['odd11', 9000],
      ['wang', 3000],
    ]) {
      await client.run(`settings me method:${method}`);
      let seen = await client.run('practice');
      for (let question = 0; question < 10; question++) {
        venue.skip(ms);
        seen = await client.press(seen, rightLabel(seen));
      }
      venue.skip(86_400_000);
    }
    const last = await client.press(await client.run('practice'), 'Hint');
    await client.press(last, rightLabel(last));

    const page = await client.run('stats');
    expect(page).toMatchObject({ isPrivate: true });
    expect(page.text).toMatch(
      /streak: 3 days.*To practise: Centuries.*Year shares +21 +95% +6\.0s.*Odd\+11 +9\.0s.*Wang +3\.0s/s,
    );
    const squaresIn = ({ text }) => (text.match(/^\d0 .*$/gm) ?? []).flatMap((row) => [...row.slice(3)]);
    const expectSquares = (seen) => {
      expect(squaresIn(seen)).toHaveLength(100);
      expect(
        squaresIn(seen).filter((square) => square === '❌'),
        'missed years',
      ).toHaveLength(1);
    };
    if (platform === 'discord') {
      expect(page.raw.file.content.toString('latin1', 1, 4)).toBe('PNG');
      expect(page.raw.attachments[0].description).toMatch(
        /under 7.5 s: \d\d, .*missed: \d\d\..*From 9 s to 3 s/,
      );
      expect(squaresIn(page)).toEqual([]);
    } else {
      const { chart } = page.raw.blocks.find(({ type }) => type === 'data_visualization');
      expect(chart.series[0].data.map(({ value }) => value)).toEqual([9, 9, 3, 3]);
      expectSquares(page);
    }
    expect(page.text).not.toContain('From 9 s');

    fake.faults.push({
      match: /data_visualization|card\.png/,
      answer: { status: 400, body: { message: 'No charts' } },
    });
    const inWords = await client.run('stats');
    expect(inWords.text).toContain('██▃▃ From 9 s to 3 s');
    expectSquares(inWords);
    venue.expectFault(/did not take a reply/);
    venue.skip(3 * 86_400_000);
    expect((await client.run('stats')).text).toContain('streak: 0 days (best 3)');
  });
});

test('the heat map puts each year in its place, by its latest answers and the learner’s own pace', () => {
  const right = (item, elapsedMs) => ({ item, outcome: 'right', elapsedMs });
  const newestFirst = [
    right(50, 25_000),
    right(51, 40_000),
    right(52, 60_000),
    { item: 53, outcome: 'wrong' },
    right(53, 40_000),
  ];
  expect(heatOf(newestFirst).slice(50, 55)).toEqual(['fast', 'fair', 'slow', 'missed', 'unseen']);
});

test('in the terminal, typed labels drill, and /stats has a sparkline and the commonest slip', async () => {
  const terminal = new TerminalClient();
  onTestFinished(() => terminal.bot.stop());
  let seen = await terminal.run('practice');
  for (let question = 0; question < 10; question++) seen = await terminal.type(rightLabel(seen));
  seen = await terminal.type('another set');
  for (let slips = 0; slips < 5; ) {
    // Where the year halves to an odd number, skipping the second test could give the same answer.
    const year = Number(/Year (\d\d)/.exec(seen.text)[1]);
    if (shareIn(seen) !== 0 && year % 4 < 2) {
      await terminal.type(`${7 - shareIn(seen)}`);
      slips++;
    }
    seen = await terminal.run('practice');
  }
  expect((await terminal.run('stats')).text).toMatch(
    /Forgetting to take the result from 7\. It fits 5 of your 5.*[▁-█]{2} From/s,
  );
});

test('with PICTURES=off, Discord gets the same page as text', async () => {
  const { client } = await openVenue('discord', 'sqlite', { settings: { PICTURES: 'off' } });
  const drill = await client.run('practice');
  await client.press(drill, rightLabel(drill));
  const page = await client.run('stats');
  expect(page.raw.file).toBeUndefined();
  expect(page.text.match(/^\d0 .*⬜.*$/gm)).toHaveLength(10);
});
