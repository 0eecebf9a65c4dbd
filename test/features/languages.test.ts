import { describe, expect, test } from 'vitest';
import { LANGUAGE_CODES, languageFor } from '../../src/wording/languages.ts';
import { say } from '../../src/wording/words.ts';
import { ALL_SCOPES } from '../fakes/slack.ts';
import { invite } from '../harness/duels.ts';
import { openVenue, VENUES } from '../harness/venue.ts';
import { eventually } from '../harness/wait.ts';

const wording = (source: string, code) => languageFor(code).text(say(source)).replaceAll('\u00a0', ' ');

/** The languages in which a screen has this message, as text or as a label. */
function languagesOf({ text, actions }, source: string) {
  const shown = [text, ...Object.keys(actions)].join('\n').replaceAll('\u00a0', ' ');
  return LANGUAGE_CODES.filter((code) => shown.includes(wording(source, code)));
}

const TAGLINE = 'Work out any date’s weekday in your head';
const admin = { user: 'mo', admin: true };

describe.each(VENUES)('on %s with %s', (platform, store) => {
  async function open() {
    const venue = await openVenue(platform, store);
    /** A user whose Discord or Slack is set to this locale. */
    const speaker = (locale: string, user = locale.replace('-', '')) => {
      venue.fake.people?.set(`U${user}`, { locale });
      return { user, locale };
    };
    return { ...venue, speaker };
  }

  test('a private reply follows the platform’s language, or else is English', async () => {
    const { client, speaker } = await open();
    const latinAmerica = platform === 'discord' ? 'es-419' : 'es-LA';
    const expected = {
      'de-DE': 'de',
      [latinAmerica]: 'es',
      'fr-FR': 'fr',
      'ja-JP': 'ja',
      'pt-BR': 'pt-BR',
      'it-IT': 'en',
    };
    for (const [locale, code] of Object.entries(expected)) {
      expect(languagesOf(await client.run('help', speaker(locale)), TAGLINE), locale).toEqual([code]);
      const refusal = await client.run('settings reset', speaker(locale));
      expect(languagesOf(refusal, 'Only an admin can change that.'), locale).toEqual([code]);
    }
  });

  test('04/07 is read as the user’s language means it, unless they choose', async () => {
    const { client, speaker } = await open();
    const readings = async (who) => (await client.run('dow 04/07/2023', who)).text.match(/^.*2023/gm).join();
    expect(await readings(speaker('pt-BR'))).toBe('Terça-feira, 4 de julho de 2023');
    expect((await client.run('dow 7/4', speaker('ja'))).text).not.toContain('4月7日');
    expect(await readings(speaker('en-GB'))).toMatch(/7 April.*4 July/);
    await client.run('settings me order:As duas ordens', speaker('pt-BR'));
    expect(await readings(speaker('pt-BR'))).toMatch(/7 de abril.*4 de julho/);
  });

  test('values can be typed as the replies write them', async () => {
    const { client, speaker } = await open();
    const replies = {
      'yearshare 58 Impair+11': 'Odd+11',
      'yearshare 1958年 Nulljahre': 'Zero Years',
      'dow 2024-07-04 system:Regla del fin del mundo': 'Thursday',
      'dow erster Sonntag im Mai 2027': '2 May 2027',
      'dow 4. Juli 2024 Erster Sonntag': 'first Sunday',
      'yearshare 58 par coeur': 'Recall',
      'settings me reminder:午後9時 duels:desactivadas': '21:00',
      'practice date years:de 1950 à 1950': '1950',
      'settings me timezone:Rio de Janeiro': 'America/Sao_Paulo',
      'settings me timezone:東京 reminder:20時': '20:00',
    };
    for (const [line, part] of Object.entries(replies)) {
      const { text } = await client.run(line);
      expect([text.includes(part), text.includes('⚠️')], `${line}: ${text}`).toEqual([true, false]);
    }
    expect((await client.run('settings me', speaker('de'))).text).toContain('timezone:Berlin');
  });

  test.each(LANGUAGE_CODES)('the date that a refusal suggests in %s is read', async (code) => {
    const { client, speaker } = await open();
    const who = speaker(code);
    for (const date of ['29 February 1900', '5th Monday of December 2026', 'easter 1200', '15 March -44']) {
      const { text } = await client.run(`dow ${date}`, who);
      const [, suggested] = /.*\/dow (?:date:)?(.*)/s.exec(text);
      expect(/February|Monday|easter|March/.test(suggested), text).toBe(code === 'en');
      expect(
        (await client.run(`dow ${suggested.replace(/calendar:| を試して.*/g, '')}`, who)).text,
        text,
      ).not.toContain('⚠️');
    }
  });

  test('a user’s own setting wins, at once and on every process, until it is cleared', async () => {
    const { client, speaker, addBot } = await open();
    const who = speaker('de');
    const saved = await client.press(await client.run('settings me', who), '日本語', who);
    expect(languagesOf(saved, 'Your settings')).toEqual(['ja']);
    await addBot();
    for (const _process of [1, 2])
      expect(languagesOf(await client.run('help', who), TAGLINE)).toEqual(['ja']);
    expect(languagesOf(await client.run('settings me language:auto', who), 'Your settings')).toEqual(['de']);
    expect(languagesOf(await client.run('settings me language:french', who), 'Your settings')).toEqual([
      'fr',
    ]);
    expect((await client.run('settings me language:klingon')).text).toMatch(/no language “klingon”.*pt-BR/s);
  });

  test('a game follows its starter from lobby to podium, and each player gets private replies in their own', async () => {
    const { client, speaker, ...venue } = await open();
    const [starter, other] = [speaker('de'), speaker('fr')];
    await client.run('challenge rounds:1', starter);
    const lobby = venue.latest();
    await client.press(lobby, wording('Join', 'de'), other);
    await venue.pass(1000);
    expect(languagesOf(venue.latest(), 'Name the weekday'), 'after a live update').toEqual(['de']);
    await client.press(lobby, wording('Start now', 'de'), starter);
    await venue.pass();
    const question = venue.latest();
    expect(languagesOf(question, 'Which day of the week?')).toEqual(['de']);
    expect(Object.keys(question.actions).slice(0, 7).join()).toBe('So,Mo,Di,Mi,Do,Fr,Sa');
    await client.press(question, 'Mo', starter);
    const hint = await client.press(question, wording('Hint', 'de'), other);
    expect(
      languagesOf(hint, 'Work from there, and answer above. With a hint, a right answer scores half.'),
    ).toEqual(['fr']);
    await client.press(question, 'Di', other);
    await venue.closeEarly();
    const [over, reveal, podium] = client.channel();
    expect(languagesOf(over, 'That game is over.')).toEqual(['de']);
    expect(languagesOf(reveal, 'My result')).toEqual(['de']);
    expect(languagesOf(podium, 'Learn the trick')).toEqual(['de']);
  });

  test('the server’s language is that of its games, duels, shares and daily post, and of no private reply', async () => {
    const { client, speaker, ...venue } = await open();
    const who = speaker('de');
    await client.run('settings server hour:13 language:ja', admin);
    expect(
      languagesOf(venue.latest(), 'From now on I’ll post the daily here, with yesterday’s results.'),
    ).toEqual(['ja']);
    await venue.pass(3_600_000);
    expect(languagesOf(venue.latest(), 'Play the daily')).toEqual(['ja']);
    const lookUp = await client.run('dow 2024-07-04', who);
    expect(lookUp.text).toContain('Donnerstag, 4. Juli 2024');
    expect((await client.press(lookUp, wording('Show in channel', 'de'), who)).text).toContain(
      '2024年7月4日',
    );
    const invitation = await invite({ client }, 'bo', who);
    expect(Object.keys(invitation.actions)).toEqual([wording('Play', 'ja')]);
    await client.run('challenge', who);
    expect(languagesOf(venue.latest(), 'Name the weekday')).toEqual(['ja']);
    expect((await client.run('settings server language:de', who)).text).toContain(
      wording('Only an admin can change that.', 'de'),
    );
  });

  test('a duel’s result is in its challenger’s language, whoever finishes it', async () => {
    const { client, speaker } = await open();
    const sides = [
      [speaker('fr'), 'fr'],
      [{ user: 'bo' }, 'en'],
    ];
    const invitation = await invite({ client }, 'bo', sides[0][0]);
    for (const [who, code] of sides) {
      let seen = await client.press(
        await client.press(invitation, wording('Play', 'fr'), who),
        wording('Start', code),
        who,
      );
      for (const _date of [1, 2, 3, 4, 5]) seen = await client.press(seen, Object.keys(seen.actions)[0], who);
    }
    expect(languagesOf(await eventually('the result', () => client.channel()[1]), 'My answers')).toEqual([
      'fr',
    ]);
  });

  test('a reminder is in its reader’s language', async () => {
    const { client, speaker, goTo } = await open();
    const who = speaker('es-ES');
    await client.run('settings me reminder:19', who);
    await goTo('2026-03-04T19:00:00Z');
    await client.run('settings me language:pt', who);
    await goTo('2026-03-05T19:00:00Z');
    const reminders = client
      .directMessages(who.user)
      .map((seen) => languagesOf(seen, 'Three minutes for today?'));
    expect(reminders).toEqual([['es'], ['pt-BR']]);
  });

  test('a sprint’s sheet and its result are in the player’s language', async () => {
    const { client, speaker } = await open();
    const who = speaker('de');
    const sheet = await client.openModal(await client.run('sprint', who), wording('Start typing', 'de'), who);
    expect(JSON.stringify(sheet.raw)).toContain(wording('Your answers', 'de'));
    expect(languagesOf(await sheet.submit('012'), 'Go again')).toEqual(['de']);
  });
});

test('on Slack, the Home tab and a greeting follow the user’s language', async () => {
  const { client, fake } = await openVenue('slack-socket', 'sqlite');
  fake.scopes = ALL_SCOPES;
  fake.people.set('Uada', { locale: 'fr-FR' });
  expect(languagesOf(await client.home(), TAGLINE)).toEqual(['fr']);
  expect(languagesOf(await client.say('hi'), 'What day was 20 July 1969?')).toEqual(['fr']);
});

test('on Slack, someone whose language is not known gets the workspace’s', async () => {
  const { client } = await openVenue('slack-socket', 'sqlite');
  await client.run('settings server language:es', admin);
  expect(languagesOf(await client.run('help'), TAGLINE)).toEqual(['es']);
});

test.each([
  ['challenge level:leicht handicap:ja', { level: 'easy', handicap: 1 }],
  ['challenge level:fácil calendar:juliano', { level: 'easy', calendar: 'julian' }],
  ['challenge level:difficile teams:oui', { level: 'expert', teams: 1 }],
  ['challenge level:かんたん', { level: 'easy' }],
  ['challenge kind:Whatever (yearshare)', { kind: 'yearshare' }],
])('/%s takes its values in any of the languages', async (commandLine, rules) => {
  const { client, rows } = await openVenue('discord', 'sqlite');
  await client.run(commandLine);
  expect(await rows('games')).toMatchObject([rules]);
});
