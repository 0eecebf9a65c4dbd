import { describe, expect, test } from 'vitest';
import { solve, weekdayNumber } from '../../harness/solve.ts';
import { openVenue, VENUES } from '../../harness/venue.ts';

const datesOn = ({ text }) => text.match(/\d+ \w{3} \d{4}/g);

async function tapTwenty({ client, skip }, msEach: number, wrongAt = -1) {
  let seen = await client.press(await client.run('sprint format:twenty'), 'Start tapping');
  for (let position = 0; seen.actions.Mon; position++) {
    expect(seen.text).toMatch(new RegExp(`Date ${position + 1} of 20\\n\\d+ \\w+ 20\\d\\d`));
    skip(msEach);
    seen = await client.press(seen, solve(seen, position === wrongAt ? 1 : 0));
  }
  return seen;
}

describe.each(VENUES)('on %s with %s', (platform, store) => {
  test('twenty dates of this century set a best time, which one mistake cannot', async () => {
    const venue = await openVenue(platform, store);
    const { client } = venue;
    expect((await tapTwenty(venue, 5000)).text).toMatch(/Twenty dates in 100.00 s\n.*personal best/);
    const missed = await tapTwenty(venue, 1000, 19);
    expect(missed.text).toMatch(/19 of 20 in a row\nYour best is 100.00 s/);
    expect((await tapTwenty(venue, 1000, 2)).text, 'the first mistake ends it').toContain('2 of 3 right');

    const sheet = await client.openModal(await client.run('sprint format:twenty'), 'Start typing');
    expect(datesOn(sheet)).toHaveLength(20);
    venue.skip(80_000);
    const typed = await sheet.submit(datesOn(sheet).map(weekdayNumber).join(''));
    expect(typed.text).toMatch(/Twenty dates in 80.00 s\n.*personal best/);
    expect((await client.run('sprint format:twenty')).text).toContain('Your best is 80.00 s');
    expect((await client.run('sprint')).text, 'the minute has its own best').not.toContain('Your best is');
    expect((await client.run('leaderboard sprint')).text).toContain('Nobody');
    expect((await client.press(typed, 'History')).text).toMatch(/20\/20.*2\/20.*19\/20.*20\/20/s);
  });

  test('other years or the Julian calendar are marked, and stay off the board', async () => {
    const { client, skip } = await openVenue(platform, store);
    const invitation = await client.run('sprint years:1900s calendar:julian');
    expect(invitation.text).toMatch(/1900 to 1999.*Julian.*off the board/s);
    const sheet = await client.openModal(invitation, 'Start typing');
    // From March 1900 to 2099, a Julian date is 13 days behind.
    const weekdays = datesOn(sheet).map((date) => (weekdayNumber(date) + 13) % 7);
    skip(30_000);
    const result = await sheet.submit(weekdays.slice(0, 12).join(''));
    expect(result.text).toMatch(/12 points in 30.00 s\nWith these dates it sets no best/);
    expect((await client.openModal(result, 'Go again')).text).toMatch(/Julian.* 19\d\d/s);
    expect((await client.run('leaderboard sprint')).text).toContain('Nobody');
  });
});

test('twenty dates set no time after a look-up or ten minutes, and take no other length', async () => {
  const { client, skip } = await openVenue('discord', 'sqlite');
  const typeAll = async (meanwhile) => {
    const sheet = await client.openModal(await client.run('sprint format:twenty'), 'Start typing');
    await meanwhile();
    skip(90_000);
    return (await sheet.submit(datesOn(sheet).map(weekdayNumber).join(''))).text;
  };
  expect(await typeAll(() => client.run('dow today'))).toContain('You looked something up');
  expect(await typeAll(() => skip(600_000))).toContain('over 10 minutes');
  expect((await client.run('sprint format:twenty')).text).not.toContain('Your best is');
  expect((await client.run('sprint dates:30 format:twenty')).text).toContain('always has twenty dates');
});

test('a sprint over one year, or over the first centuries, can be started', async () => {
  const { client } = await openVenue('discord', 'sqlite');
  const firstDate = async (years) =>
    (await client.press(await client.run(`sprint years:${years}`), 'Start tapping')).text;
  expect(await firstDate('this year')).toMatch(/^\d+ \w+ 2026$/m);
  expect(await firstDate('0001-0099')).toMatch(/^\d+ \w+ (AD )?\d\d?\b/m);
});
