import { describe, expect, test } from 'vitest';
import { rightLabel, shareIn } from '../../harness/drills.ts';
import { openVenue, VENUES } from '../../harness/venue.ts';

const hintsIn = ({ text }) => text.match(/^💡 .*/gm);

describe.each(VENUES)('on %s with %s', (platform, store) => {
  test('each skill is drilled in one private message that updates', async () => {
    const { client, ...venue } = await openVenue(platform, store);
    for (const skill of ['yearshare', 'century', 'month', 'day', 'doomsday', 'date']) {
      let seen = await client.run(`practice ${skill}`);
      for (let question = 0; question < (skill === 'month' ? 9 : 3); question++) {
        venue.skip(2500);
        seen = await client.press(seen, rightLabel(seen));
        expect(seen).toMatchObject({
          text: expect.stringMatching(/^✅ \w+ is right, in 2.5 s/),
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
      expect(text).toMatch(/may have gone wrong.*take the result from 7.*Halve: .*counts backward/s);
    expect(await venue.rows('attempts')).toMatchObject([{ outcome: 'wrong' }]);
    seen = await client.press(taps[0], 'Next');
    for (let question = 0; question < 3; question++) {
      venue.skip(25_000);
      seen = await client.press(seen, rightLabel(seen));
    }
    expect(seen.text).toContain(year);
  });

  test('a year’s doomsday is drilled in any system, and a mistake shows how it is found', async () => {
    const { client } = await openVenue(platform, store);
    await client.run('settings me system:additive-keys');
    const seen = await client.run('practice doomsday years:1969-1969');
    expect(seen.text).toMatch(/The doomsday of 1969.*4\/4, 6\/6 and 8\/8/s);
    const mistake = await client.press(seen, 'Mon');
    expect(mistake.text).toMatch(/Friday.*1900s.*Wednesday/s);
    expect((await client.press(await client.press(mistake, 'Next'), 'Fri')).text).toMatch(
      /^✅ Friday is right/,
    );
  });

  test('a walk-away is no wrong answer and no recorded time', async () => {
    const { client, ...venue } = await openVenue(platform, store);
    const seen = await client.run('practice');
    venue.skip(600_000);
    expect((await client.press(seen, `${(shareIn(seen) + 1) % 7}`)).text).toContain('isn’t counted');
    for (const table of ['attempts', 'cards']) expect(await venue.rows(table), table).toEqual([]);
  });

  test('each hint shows the next step, and the answer is then not timed', async () => {
    const { client, ...venue } = await openVenue(platform, store);
    const once = await client.press(await client.run('practice'), 'Hint');
    expect(hintsIn(once)).toEqual([expect.stringMatching(/\d is (odd|even)/)]);
    const twice = await client.press(once, 'Hint');
    expect(hintsIn(twice)).toEqual([...hintsIn(once), expect.stringContaining('Halve')]);
    expect((await client.press(twice, rightLabel(twice))).text).toContain('with a hint');
    expect(await venue.rows('attempts')).toMatchObject([{ outcome: 'hinted' }]);
  });

  test('"Show me how" in a challenge diagnoses the player’s own answer', async () => {
    const { client, ...venue } = await openVenue(platform, store);
    await client.press(
      await client.press(await venue.begin('kind:yearshare years:1958-1958'), '5'),
      'Reveal now',
    );
    await venue.closeEarly();
    const how = await client.press(venue.latest(), 'Show me how');
    expect((await client.press(how, 'Learn year shares')).text).toContain('Lesson 4 of 6');
    expect(how.text).toMatch(
      /You answered 5.\nWhat may have gone wrong:\nForgetting to take the result from 7/,
    );
  });
});
