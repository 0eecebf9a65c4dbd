import { describe, expect, test } from 'vitest';
import { SLACK_BOT_TOKEN, SLACK_OAUTH } from '../fakes/slack.ts';
import { connectTo, freshDatabaseUrl, STORES } from '../harness/databases.ts';
import { solve, weekdayNumber } from '../harness/solve.ts';
import { openVenue } from '../harness/venue.ts';
import { recorded, recordedRows, restoreDatabase } from './recorded.ts';

/** Today's bot, started on the release's database five seconds after that was stopped. */
async function upgrade(platform: string, store: string, settings = {}) {
  const { time, screens, sheet, posted } = recorded(`${platform.split('-')[0]}-messages`);
  const startTime = new Date(time + 5000).toISOString();
  const venue = await openVenue(platform, store, { startTime, settings, prepare: restoreDatabase });
  const { client, fake } = venue;
  for (const message of posted) fake.restore(message);
  const carrier = await client.run('help');
  /** Presses a recorded button. It needs a message to be on, and any private one will do. */
  const request = (screen: string, label: string) =>
    client.pressRequest({ ...carrier, actions: screens[screen].actions }, label, screens[screen].who);
  const press = (screen: string, label: string) => client.send(request(screen, label));
  return { ...venue, screens, sheet, request, press };
}

test('two bots in one process keep their answers apart, even in rounds with the same id', async () => {
  const venues = [await upgrade('discord', 'sqlite'), await upgrade('discord', 'sqlite')];
  const request = { user: { id: 'discord:9', name: 'Di' }, channelId: 'discord:11', click: {} };
  await Promise.all(
    venues.map(({ bot, screens }) => bot.router.press(screens.question.actions.Sun, request)),
  );
  for (const { rows } of venues)
    expect((await rows('answers')).filter(({ userId }) => userId === 'discord:9')).toHaveLength(1);
});

describe.each(STORES)('the release’s %s database', (store) => {
  test('opens with every row that it had', async () => {
    const url = await freshDatabaseUrl(store);
    await restoreDatabase(url);
    const database = connectTo(url);
    for (const [table, rows] of recordedRows()) {
      const columns = Object.keys(rows[0]);
      const found = await database.use((db) =>
        db.withoutPlugins().selectFrom(table).select(columns).execute(),
      );
      const sorted = (some) => some.map((row) => JSON.stringify(row, columns)).sort();
      expect(sorted(found), table).toEqual(sorted(rows));
    }
  });

  test('still holds a Slack token that its key opens', async () => {
    const { client, fake } = await upgrade('slack-http', store, SLACK_OAUTH);
    expect((await client.run('challenge', { channel: '14' })).text).toContain('Your challenge is up');
    expect(fake.tokensUsed.at(-1)).toBe(`${SLACK_BOT_TOKEN}-T1`);
  });

  describe.each(['discord', 'slack-socket'])('on %s', (platform) => {
    test('its game in progress and its lobby play on, in the messages that it posted', async () => {
      const { client, ...venue } = await upgrade(platform, store);
      const question = venue.latest();
      expect((await venue.answer(question)).text).toContain('already answered');
      await venue.answer(question, { user: 'bo' });
      await venue.closeEarly();
      expect(venue.latest().text).toMatch(/2 of 2 got it.*1,990 ada/s);
      await venue.nextRound();
      await Promise.all(['ada', 'bo'].map((user) => venue.answer(venue.latest(), { user })));
      await venue.closeEarly();
      expect(venue.latest().text).toMatch(/2,973 ada · 3 right/);
      expect((await client.run('leaderboard all')).text).toContain('12,803 ada · 100%');
      expect(venue.latest('12').text).toContain('The doomsday of');
    });

    test('its dailies, course, drill and sprint sheet go on from where they were', async () => {
      const { client, fake, screens, sheet, press } = await upgrade(platform, store);
      const bo = { user: 'bo' };
      let daily = await press('daily question', solve(screens['daily question']));
      for (const _date of [4, 5]) daily = await client.press(daily, solve(daily), bo);
      expect(daily.text).toMatch(/4\/5.*Streak: 2 days/s);
      expect((await client.run('daily')).text).toContain('4/5 in 10.00 s');

      expect((await client.run('learn', { user: 'cy' })).text).toContain('The other months');
      const lesson = await press('lesson question', '4');
      expect(Object.keys(lesson.actions).filter((label) => label.endsWith('✓'))).toEqual([
        'Lesson 4: The year’s share ✓',
        'Lesson 5: Centuries ✓',
      ]);
      const topics = [];
      for (const label of Object.keys(screens.lesson.actions).slice(0, 6))
        topics.push((await press('lesson', label)).text.split('\n')[1]);
      expect(topics.join()).toMatch(
        /^The trick,The year’s share.*,Centuries,The other months,The trick,Any date$/,
      );
      const share = Math.floor((5 * /Year (\d\d)/.exec(screens.drill.text)[1]) / 4) % 7;
      expect((await press('drill', `${share}`)).text).toContain('is right');
      expect((await client.run('stats')).text).toMatch(
        /streak: 2 days.*Best sprint: 7.*Year shares +1\d +100%.*Whole dates/s,
      );
      expect((await client.run('settings me')).text).toMatch(/Wang.*day first.*Europe\/Paris/s);

      const opening = client.pressRequest(await client.run('sprint', bo), 'Start', bo);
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

    test('every button that it posted is still understood', async () => {
      const { client, fake, screens, request, press } = await upgrade(platform, store);
      // A look-up's menu repeats one action with other values, which the engine's tests cover.
      const isLookUp = (action) => /^(dow|yearshare|methods show|help|settings me)\|/.test(action);
      const buttons = Object.entries(screens).flatMap(([screen, { actions }]) =>
        Object.keys(actions)
          .filter((label, index, all) => !isLookUp(actions[label]) || index === 0 || index >= all.length - 3)
          .map((label) => [screen, label]),
      );
      expect(buttons.length).toBeGreaterThan(120);
      for (const [screen, label] of buttons) {
        if (screens[screen].actions[label].startsWith('sprint start')) {
          const opening = request(screen, label);
          await fake.deliver(opening);
          await expect.poll(() => opening.modal).toBeDefined();
        } else {
          expect((await press(screen, label)).text, `${label} on ${screen}`).not.toMatch(
            /no longer works|went wrong|reach my database|not part of a game/,
          );
        }
      }
      // The last two were the confirmations.
      expect((await client.run('leaderboard all')).text).toContain('Nobody');
      expect((await client.run('stats')).text).toContain('No practice yet');
    });
  });
});
