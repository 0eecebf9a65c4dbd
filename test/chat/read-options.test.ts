import { expect, test } from 'vitest';
import { parseOptions, sortOptions } from '../../src/chat/read-options.ts';
import { say } from '../../src/wording/words.ts';
import { ask, router } from '../harness/chat.ts';

function valuesOf(commandLine) {
  const { form, text } = router.catalogue.resolve(commandLine);
  return parseOptions(form.options, sortOptions(form.options, text));
}

test.each([
  ['challenge 3 rounds', { rounds: 3 }],
  ['challenge five rounds hard', { rounds: 5, level: 'expert' }],
  ['challenge 1 round', { rounds: 1 }],
  ['challenge rounds 3 seconds 10', { rounds: 3, seconds: 10 }],
  ['challenge 3 rounds 10 secs easy', { rounds: 3, seconds: 10, level: 'easy' }],
  ['challenge rounds:3 10s', { rounds: 3, seconds: 10 }],
  ['challenge seconds:10s', { seconds: 10 }],
  ['challenge seconds:10 seconds', { seconds: 10 }],
  ['challenge years:1900s', { years: { firstYear: 1900, lastYear: 1999 } }],
  ['challenge the 1980s', { years: { firstYear: 1980, lastYear: 1989 } }],
  ['challenge years 1950-99', { years: { firstYear: 1950, lastYear: 1999 } }],
  ['challenge easy level handicap off', { level: 'easy', handicap: 0 }],
  ['challenge handicap 3 rounds', { handicap: 1, rounds: 3 }],
  ['learn first-sunday', { system: { id: 'first-sunday' } }],
  ['learn 3', { lesson: { title: say('Leap years') }, method: undefined }],
  ['learn lesson 3', { lesson: { title: say('Leap years') } }],
  ['learn restart', { lesson: 'restart' }],
  ['practise months', { skill: { id: 'month' } }],
  ['sprint 40 dates', { dates: 40 }],
  ['leaderboard page 2', { page: 2 }],
  ['settings server hour 8', { hour: 8 }],
  ['settings me +02:00', { timezone: 'UTC+2' }],
  ['settings me timezone:UTC+0530', { timezone: 'UTC+5:30' }],
  ['settings me GMT-0330', { timezone: 'UTC-3:30' }],
  ['settings me timezone São Paulo', { timezone: 'America/Sao_Paulo' }],
])('/%s', (commandLine, values) => {
  expect(valuesOf(commandLine)).toMatchObject(values);
});

test('/yearshare this year', async () => {
  expect((await ask('yearshare this year')).data.year).toBe(26);
});

test.each([
  ['settings me EST', 'the time in New York? Try /settings me timezone:New York'],
  ['challenge 99 rounds', 'from 1 to 50 for rounds, not “99”. For example: /challenge rounds:10'],
  ['learn lesson 9', 'There is no lesson “9”'],
  ['dow in 24 hours', 'can’t read “hours”'],
  ['dow 3 May 2019 18:30 (Paris)', 'can’t read “Paris”'],
  ['challenge seconds:1', '/challenge seconds:10'],
  ['challenge years:banana', '/challenge years:this year'],
  ['challenge handicap:maybe', '/challenge handicap:on'],
  ['dow today calendar:julain', 'Try /dow 2024-07-04 calendar:julian'],
  ['yearshare 58 method:zzz', '/yearshare 58 method:direct'],
])('/%s is refused with %s', async (commandLine, expected) => {
  expect((await ask(commandLine)).error).toContain(expected);
});

test('every option’s error gives an example that has that option, and that is read', async () => {
  for (const { path, options, examples } of router.catalogue.commands.flatMap(({ forms }) => forms))
    for (const name of Object.keys(options).filter((name) => !options[name].ownsWord)) {
      const given = { ...sortOptions(options, examples[0]), [name]: 'zzzzz' };
      const { error } = await ask(
        `${path} ${Object.entries(given)
          .map((pair) => pair.join(':'))
          .join(' ')}`,
      );
      const example = error.slice(error.lastIndexOf(' /') + 2);
      expect(example).toContain(`${name}:`);
      expect(valuesOf(example)[name], example).toBeDefined();
    }
});
