import { describe, expect, test } from 'vitest';
import { METHODS } from '../../../src/engine/methods/index.ts';
import { inEnglish } from '../../../src/wording/language.ts';
import { ask, REQUEST, router } from '../../harness/chat.ts';

describe('/dow', () => {
  test('gives the answer, then the century, the year and the day', async () => {
    expect((await ask('dow 1969-07-20')).text.split('\n')).toEqual([
      'Sunday, 20 July 1969',
      '',
      'Century: In the 1900s, start from Wednesday.',
      'Year: ’69 adds 2 days: Friday.',
      'How Odd+11 gets 2: 69 → 80 → 40 → 5 → 2',
      'Day: The easy date, 11 July, is a Friday too. 9 days later is Sunday.',
    ]);
  });

  test('names the method alone where its figure never changes', async () => {
    expect((await ask('dow 2000-03-01')).text).toContain('Year: ’00 adds 0 days: Tuesday.\nMethod: Odd+11\n');
  });

  test('with a method named, gives the answer, then every step', async () => {
    expect((await ask('dow 2024-07-04 odd11')).text.split('\n')).toEqual([
      'Thursday, 4 July 2024',
      '',
      'Each month has an easy date, such as 4/4 or 8/8. In any year they all share one weekday, its doomsday.',
      '',
      'Year 24, by Odd+11',
      '  24 is even: leave it',
      '  Halve: 24 ÷ 2 = 12',
      '  12 is even: leave it',
      '  Take away sevens: 12 − 7 = 5',
      '  This method counts backward, so 7 − 5 = 2',
      '',
      'Century',
      '  In the 2000s, start from Tuesday',
      '  Tuesday + 2 = Thursday, 2024’s doomsday',
      '',
      'Month and day',
      '  The easy date for July is 11 July',
      '  4 July is 1 week earlier, so also a Thursday',
    ]);
  });

  test.each([
    ['14 October 1066 julian', '1066-10-14', 'julian', 'Saturday'],
    ['1500-02-29 old style', '1500-02-29', 'julian', 'Saturday'],
    ['15 March 44 BC calendar:julian', '-0043-03-15', 'julian', 'Wednesday'],
    ['0043-04-04', '0043-04-04', 'gregorian', 'Saturday'],
    ['2000-02-29', '2000-02-29', 'gregorian', 'Tuesday'],
  ])('reports %s as data', async (text, date, calendar, weekday) => {
    expect((await ask(`dow ${text}`)).data).toEqual({ readings: [{ date, calendar, weekday }] });
  });

  test.each([
    ['Monday, 4 July 2024', 'You wrote Monday, but it is a Thursday.'],
    ['Do., 04.07.2024', 'Thursday fits 4 July 2024.'],
    ['Sunday 04/07/2024', 'Sunday fits 7 April 2024.'],
    [
      '04/07/2024',
      'Sunday, 7 April 2024\nThursday, 4 July 2024\nThe day and month could be either way round',
    ],
    ['July 4', 'You gave no year, so I took 2026.'],
    ['tomorrow', 'Friday, 1 January 2027\nGoing by UTC.'],
    ['15 March 800', 'In the Julian calendar, used then: Sunday.'],
    ['14 October 1582', 'In the Julian calendar, used then: Sunday.'],
    ['1 January 45 BC', 'In the Julian calendar, used then: Friday.'],
    ['31 December 46 BC', 'In the Julian calendar, as historians reckon it: Thursday.'],
    ['15 March 44 BC odd11', '44 BC counts as year −43, which is −100 + 57'],
  ])('says how it took %s', async (text, remark) => {
    expect((await ask(`dow ${text}`)).text).toContain(remark);
  });

  test.each(['1 March 1923', '14 October 1066 julian', 'Thursday 4 July 2024'])(
    'has no remark on %s',
    async (text) => {
      expect((await ask(`dow ${text}`)).text.split('\n')[1]).toBe('');
    },
  );

  test.each(['04/07/2024', '4/7/44 BC julian', '4/7/0043', '15 March 44 BC', 'tomorrow'])(
    'keeps the date %s when it is redone another way',
    async (text) => {
      const reply = await router.run(`dow ${text}`, REQUEST);
      const everyStep = reply.controls.flat().find(({ label }) => inEnglish(label) === 'Every step');
      const [[methods], [systems]] = (await router.press(everyStep.action, REQUEST)).controls;
      for (const { action } of [everyStep, ...methods.choices, ...systems.choices]) {
        expect((await router.press(action, REQUEST)).data).toEqual(reply.data);
      }
    },
  );
});

describe('/yearshare', () => {
  test('reports the raw value, its sign, the share and the steps', async () => {
    expect((await ask('yearshare 58 odd11')).data).toEqual({
      method: 'odd11',
      year: 58,
      raw: 40,
      sign: 'negative',
      share: 2,
      steps: [
        { text: '58 is even: leave it', value: 58 },
        { text: 'Halve: 58 ÷ 2 = 29', value: 29 },
        { text: '29 is odd: 29 + 11 = 40', value: 40 },
      ],
    });
  });

  test.each([
    ['58', 58],
    ['05', 5],
    ['0', 0],
    ["'58", 58],
    ['’58', 58],
    ['1958', 58],
    ['2000', 0],
    ['44 BC', 57],
  ])('takes the year %s', async (text, year) => {
    expect((await ask(`yearshare ${text}`)).data.year).toBe(year);
  });

  test.each([
    ['11 Odd+11', 'odd11'],
    ['11 odd 11', 'odd11'],
    ['odd + 11 11', 'odd11'],
    ['11 conway', 'div12'],
    ['11 DOZENS', 'div12'],
    ['11 method: parity minus 3', 'parity3'],
    ['method=div-4 year=11', 'div4'],
    ...METHODS.map(({ id, name }) => [`11 ${inEnglish(name)}`, id]),
  ])('reads %s', async (text, method) => {
    expect((await ask(`yearshare ${text}`)).data).toMatchObject({ method, year: 11 });
  });

  test('no two methods share a name', async () => {
    for (const { id, aliases } of METHODS) {
      for (const alias of aliases) expect((await ask(`yearshare 58 ${alias}`)).data.method).toBe(id);
    }
  });

  test('sets all methods side by side', async () => {
    const { text, data } = await ask('yearshare 58 all');
    expect(data.methods.map(({ method }) => method)).toEqual(METHODS.map(({ id }) => id));
    expect(text).toMatch(/take them from 7.*^Digits Aa +−2 +5$/ms);
  });
});

test.each([
  ['dow', 'The date is missing. For example: /dow 2024-07-04'],
  ['dow 1900-02-29', 'Try /dow 29 February 1900 julian'],
  ['dow 2024-07-04 odd12', 'Did you mean odd11?'],
  ['dow 2024-07-04 first sundy', 'Did you mean first-sunday?'],
  ['dow 2024-07-04 julain', 'Did you mean julian?'],
  ['dow 2024-07-04 odd11 wang', 'You gave the method twice'],
  ['dow 2024-07-04 metod:wang', 'Did you mean method?'],
  ['dow 2024-07-04 method:', 'Nothing follows “method:”'],
  ['yearshare 58 conwya', 'Did you mean div12?'],
  ['yearshare 58 zzz', 'There is no method “zzz”'],
  ['yearshare -5', 'can’t read “-5” as a year'],
  ['yearshare 5.5', 'can’t read “5.5” as a year'],
  ['yearshare 12345', 'out of range'],
  ['methods derive 29', 'from 2 to 28 for divisor, not “29”'],
  ['methods shwo', 'Try /methods show'],
  ['methods list all', 'Nothing needs to follow'],
  ['methods check r mod 7', 'need a divisor'],
  ['yearshar 58', 'Did you mean /yearshare?'],
  ['2024-07-04', 'as in /dow 2024-07-04'],
  ['nonsense', 'See /help'],
  [`dow 2024-07-04${' '.repeat(190)}x`, '200 characters at most'],
])('refuses %s, and says what to type', async (commandLine, reason) => {
  expect((await ask(commandLine)).error).toContain(reason);
});
