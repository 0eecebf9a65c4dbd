import { describe, expect, test } from 'vitest';
import { STORES } from '../harness/databases.ts';
import { solve, weekdayNumber } from '../harness/solve.ts';
import { upgrade } from './upgrade.ts';

describe.each(STORES)('from %s', (store) => {
  describe.each(['discord', 'slack-socket'])('on %s', (platform) => {
    test('its game in progress and its lobby play on, in the messages that it posted', async () => {
      const { client, ...venue } = await upgrade('ce15ee0', platform, store);
      const question = venue.latest();
      expect((await venue.answer(question)).text).toContain('already answered');
      await venue.answer(question, { user: 'bo' });
      await venue.closeEarly();
      expect(venue.latest().text).toMatch(/2 of 2 got it.*1,990 ada/s);
      await venue.nextRound();
      await Promise.all(['ada', 'bo'].map((user) => venue.answer(venue.latest(), { user })));
      await venue.closeEarly();
      expect(venue.latest().text).toMatch(/ada 2,973 · 3 of 3 right/);
      expect((await client.run('leaderboard all')).text).toContain('12,803 ada · 100%');
      expect(venue.latest('12').text).toContain('The doomsday of');
    });

    test('its dailies, course, drill and sprint sheet go on from where they were', async () => {
      const { client, fake, screens, sheet, press } = await upgrade('ce15ee0', platform, store);
      const bo = { user: 'bo' };
      let daily = await press('daily question', solve(screens['daily question']));
      for (const _date of [4, 5]) daily = await client.press(daily, solve(daily), bo);
      expect(daily.text).toMatch(/4\/5.*Streak: 2 days/s);
      expect((await client.run('daily')).text).toContain('4/5 in 10.00 s');

      expect((await client.run('learn', { user: 'cy' })).text).toMatch(/^Lesson 2 of 6.*I work 9 to 5/s);
      const lesson = await press('lesson question', '4');
      expect(Object.keys(lesson.actions).filter((label) => label.endsWith('✓'))).toEqual([
        'Lesson 4: The year’s share ✓',
        'Lesson 5: Centuries ✓',
      ]);
      const topics = [];
      for (const label of Object.keys(screens.lesson.actions).slice(0, 6))
        topics.push((await press('lesson', label)).text.match(/^Lesson (\d) of 6/)[1]);
      // The trick, the year’s share, centuries, the other months, the trick, and any date.
      expect(topics).toEqual(['1', '4', '5', '2', '1', '6']);
      const share = Math.floor((5 * /Year (\d\d)/.exec(screens.drill.text)[1]) / 4) % 7;
      expect((await press('drill', `${share}`)).text).toContain('is right');
      expect((await client.run('stats')).text).toMatch(
        /streak: 2 days.*Best sprint: 7.*Year shares +1\d +100%.*Whole dates/s,
      );
      expect((await client.run('settings me')).text).toMatch(/Wang.*day first.*Europe\/Paris/s);

      const opening = client.pressRequest(await client.run('sprint', bo), 'Start typing', bo);
      const url = opening.payload.response_url;
      opening.modal = JSON.parse(JSON.stringify(sheet).replace(/ORIGIN[\w/-]+/, url));
      const answers = client
        .modalText(sheet)
        .match(/\d+ \w{3} \d{4}/g)
        .map(weekdayNumber)
        .join('');
      expect((await client.send(client.submitRequest(opening, answers, bo))).text).toContain('20 points');
      expect(fake.violations).toEqual([]);
    });
  });
});
