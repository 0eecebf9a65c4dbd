import { describe, expect, onTestFinished, test } from 'vitest';
import { heatMap } from '../../../src/features/stats/rules.ts';
import { freshDatabaseUrl } from '../../harness/databases.ts';
import { startBot, startClient, TerminalClient } from '../../harness/platforms.ts';
import { DATE_IN_TEXT, solve, weekdayNumber } from '../../harness/solve.ts';
import { openVenue, VENUES } from '../../harness/venue.ts';

const DAYS = ['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat'];
const shareIn = ({ text }) => Math.floor((5 * /Year (\d\d):/.exec(text)[1]) / 4) % 7;

/** The right button of any drill in the Doomsday system, worked without the engine. */
function rightLabel({ text, actions }) {
  if (text.includes('Year ')) return `${shareIn({ text })}`;
  if (DATE_IN_TEXT.test(text)) return solve({ text });
  const [, century] = /day of the (\d+)s/.exec(text) ?? [];
  if (century) return DAYS[weekdayNumber(`4 April ${century}`)];
  const [, known, weekday, day] = /(\d+) \w+ is a (\w{3})\w+\. What is (\d+)/.exec(text) ?? [];
  if (known) return DAYS[(DAYS.indexOf(weekday) + 35 + (day - known)) % 7];
  const year = text.includes('in a leap year') ? 2024 : 2023;
  const [, month] = /dates in (\w+)/.exec(text);
  return Object.keys(actions).find(
    (label) =>
      weekdayNumber(`${label} ${month} ${year}`) === weekdayNumber(`4 April ${year}`) && /^\d+$/.test(label),
  );
}

describe.each(VENUES)('on %s with %s', (platform, store) => {
  test('each skill is drilled in one private message that updates', async () => {
    const { client, ...venue } = await openVenue(platform, store);
    for (const skill of ['yearshare', 'century', 'month', 'day', 'date']) {
      let seen = await client.run(`practice ${skill}`);
      for (let question = 0; question < (skill === 'month' ? 14 : 3); question++) {
        venue.skip(2500);
        seen = await client.press(seen, rightLabel(seen));
        expect(seen).toMatchObject({
          text: expect.stringMatching(/^✅ \w+ is right, in 2.50 s/),
          isPrivate: true,
          replaced: true,
        });
      }
    }
    expect(new Set((await venue.rows('cards')).map(({ skill }) => skill))).toEqual(
      new Set(['yearshare', 'century', 'month']),
    );
    expect((await client.run('practice')).text).toContain('Whole dates');
  });

  test('a wrong answer is diagnosed, is counted once, and comes back', async () => {
    const { client, ...venue } = await openVenue(platform, store);
    let seen = await client.run('practice');
    while (shareIn(seen) === 0) seen = await client.run('practice');
    const [year] = /Year \d\d/.exec(seen.text);
    const taps = await Promise.all([1, 2].map(() => client.press(seen, `${7 - shareIn(seen)}`)));
    for (const { text } of taps)
      expect(text).toMatch(/would explain it.*flipping the share’s sign.*The working/s);
    expect(await venue.rows('attempts')).toMatchObject([{ outcome: 'wrong' }]);
    seen = await client.press(taps[0], 'Next');
    for (let question = 0; question < 3; question++) {
      venue.skip(25_000);
      seen = await client.press(seen, rightLabel(seen));
    }
    expect(seen.text).toContain(year);
  });

  test('a walk-away is no wrong answer and no recorded time', async () => {
    const { client, ...venue } = await openVenue(platform, store);
    const seen = await client.run('practice');
    venue.skip(600_000);
    expect((await client.press(seen, `${(shareIn(seen) + 1) % 7}`)).text).toContain('isn’t counted');
    expect([await venue.rows('attempts'), await venue.rows('cards')]).toEqual([[], []]);
  });

  test('each hint shows the next step, and the answer is then not timed', async () => {
    const { client, ...venue } = await openVenue(platform, store);
    const once = await client.press(await client.run('practice'), 'Hint');
    expect(once.text).toMatch(/is (odd|even)/);
    expect(once.text).not.toContain('Halve');
    const twice = await client.press(once, 'Hint');
    expect(twice.text).toContain('Halve');
    expect((await client.press(twice, rightLabel(twice))).text).toContain('with a hint');
    expect(await venue.rows('attempts')).toMatchObject([{ outcome: 'hinted' }]);
  });

  test('/stats tells a newcomer how to begin, and a learner how they are doing', async () => {
    const { client, fake, ...venue } = await openVenue(platform, store);
    expect((await client.run('stats')).text).toMatch(/No practice yet.*learn.*practice/s);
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
    expect(page.isPrivate).toBe(true);
    expect(page.text).toMatch(
      /streak: 3 days.*Next: centuries.*Year shares +21 +95% +6\.0s.*odd11 +9\.0s.*wang +3\.0s.*██▃▃ from 9 s to 3 s/s,
    );
    const cells = page.text.match(/^\d0( \S){10}$/gm).flatMap((row) => row.split(' ').slice(1));
    expect([cells.length, cells.filter((cell) => cell === 'x').length]).toEqual([100, 1]);
    if (platform === 'discord') {
      expect(page.raw.file.content.toString('latin1', 1, 4)).toBe('PNG');
      expect(page.raw.attachments[0].description).toContain('9, 9, 3, 3');
    } else {
      expect(page.raw.blocks[1].chart.series[0].data.map(({ value }) => value)).toEqual([9, 9, 3, 3]);
    }

    fake.faults.push({
      match: /data_visualization|chart\.png/,
      answer: { status: 400, body: { message: 'No charts' } },
    });
    expect((await client.run('stats')).text).toBe(page.text);
    venue.expectFault(/did not take a reply/);
    venue.skip(2 * 86_400_000);
    expect((await client.run('stats')).text).toContain('streak: 0 days');
  });

  test('"Show me how" in a challenge diagnoses the player’s own answer', async () => {
    const { client, ...venue } = await openVenue(platform, store);
    await client.press(await venue.begin('kind:yearshare years:1958-1958'), '5');
    await venue.closeEarly();
    expect((await client.press(venue.latest(), 'Show me how')).text).toMatch(
      /You answered 5.\nThis would explain it:\nNot flipping/,
    );
  });
});

test('the heat map puts each year in its place, by its latest answers', () => {
  const right = (item, elapsedMs) => ({ item, outcome: 'right', elapsedMs });
  const newestFirst = [
    right(50, 3999),
    right(51, 4000),
    right(52, 8000),
    { item: 53, outcome: 'wrong' },
    right(53, 1),
  ];
  expect(heatMap(newestFirst)[5].join('')).toBe('░▒█x······');
});

test('a drill’s buttons work after a restart', async () => {
  const env = { DATABASE_URL: await freshDatabaseUrl('sqlite') };
  const client = await startClient('discord');
  let bot = await startBot(client.fake, env);
  onTestFinished(() => bot.stop().then(() => client.fake.stop()));
  const seen = await client.run('practice');
  await bot.stop('SIGKILL');
  bot = await startBot(client.fake, env);
  const next = await client.press(seen, rightLabel(seen));
  expect(next.text).toContain('is right');
  expect((await client.press(seen, '0')).text).toContain(/Year \d\d/.exec(next.text)[0]);
});

test('in the terminal, typed labels drill, and /stats has a sparkline and the commonest slip', async () => {
  const terminal = new TerminalClient();
  onTestFinished(() => terminal.bot.stop());
  let seen = await terminal.run('practice');
  for (let question = 0; question < 10; question++) seen = await terminal.type(rightLabel(seen));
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
    /not flipping the share’s sign\. It would explain 5 of your 5.*[▁-█]{2} from/s,
  );
});
