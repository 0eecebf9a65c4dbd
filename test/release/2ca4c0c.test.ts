import { describe, expect, test } from 'vitest';
import { dailyQuestions, tookHint } from '../../src/quiz/date-set.ts';
import { answerTo } from '../../src/quiz/question.ts';
import { connectTo, freshDatabaseUrl, rowsOf, STORES } from '../harness/databases.ts';
import { solve } from '../harness/solve.ts';
import { restoreDatabase, runSql } from './recorded.ts';
import { upgrade } from './upgrade.ts';

describe.each(STORES)('from %s', (store) => {
  test('each daily gets its exact count of right answers with no hint', async () => {
    const url = await freshDatabaseUrl(store);
    await restoreDatabase('2ca4c0c', url);
    // Marks the first date of every daily as hinted. Two dailies got that date wrong, which no stored total
    // shows.
    await runSql(url, 'update dailies set hints = hints | 1');
    const database = connectTo(url);
    const secrets = new Map((await rowsOf(database, 'spaces')).map(({ id, secret }) => [id, secret]));
    const dailies = await rowsOf(database, 'dailies');
    for (const { spaceId, day, choices, hints, unaided } of dailies) {
      const right = dailyQuestions(secrets.get(spaceId), day).filter(
        (question, position) =>
          choices[position] === `${answerTo(question)}` && !tookHint({ hints }, position),
      );
      expect(unaided).toBe(right.length);
    }
    expect(dailies.filter(({ correct, unaided }) => correct === unaided)).toHaveLength(2);
  });

  describe.each(['discord', 'slack-socket'])('on %s', (platform) => {
    test('its game in progress plays on, and remembers who took a hint', async () => {
      const { client, press, screens, ...venue } = await upgrade('2ca4c0c', platform, store);
      const question = venue.latest();
      expect((await venue.answer(question)).text).toContain('already answered');
      await venue.answer(question, { user: 'bo' });
      await venue.answer(question, { user: 'cy', wrong: true });
      await venue.closeEarly();
      expect(venue.latest().text).toMatch(/2 of 3 got it.*983 ada.*450 bo/s);
      await venue.nextRound();
      await Promise.all(['ada', 'bo', 'cy'].map((user) => venue.answer(venue.latest(), { user })));
      await venue.closeEarly();
      expect(venue.latest().text).toMatch(/ada 1,966 · 2 of 2 right/);
      expect((await client.run('leaderboard all')).text).toContain('3,932 ada · 100%');
    });

    test('Look it up anyway still answers, and a player whom it put out of a game can play', async () => {
      const { press, ...venue } = await upgrade('2ca4c0c', platform, store);
      expect((await press('date in the way', 'Look it up anyway')).text).toContain(
        'Thursday, 27 October 2072',
      );
      expect((await press('year in the way', 'Look it up anyway')).text).toContain('share of 72 is 6');
      expect((await venue.answer(venue.latest(), { user: 'cy' })).text).toContain('Locked in');
    });

    test('its daily, lesson, trial and sprint go on from where they were', async () => {
      const { client, screens, press } = await upgrade('2ca4c0c', platform, store);
      const answer = (screen) => press(screen, solve(screens[screen]));
      let daily = await answer('daily question');
      for (const _date of [4, 5]) daily = await client.press(daily, solve(daily), { user: 'bo' });
      expect(daily.text).toMatch(/Streak: 2 days.*💡.*✅.*✅.*✅.*✅/s);
      expect((await answer('lesson question')).text).toMatch(/is right\..*Lesson 2 of 6 · The test/s);
      expect((await client.run('methods find')).text).toContain('A warm-up');
      expect((await answer('sprint tap')).text).toContain('Sprint, date 3');
      expect((await client.run('leaderboard sprint')).text).toMatch(/🥇 7 ada.*🥈 4 di/s);
      expect((await client.run('stats')).text).toMatch(/Rank: Conway.*Best sprint: 7/s);
    });
  });
});
