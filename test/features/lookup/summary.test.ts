import { expect, test } from 'vitest';
import { range } from '../../../src/engine/arithmetic.ts';
import { MONTHS, WEEKDAYS } from '../../../src/engine/calendar.ts';
import { METHODS } from '../../../src/engine/methods/index.ts';
import { SYSTEMS } from '../../../src/engine/systems/index.ts';
import { inEnglish } from '../../../src/wording/language.ts';
import { openPupil } from '../../harness/pupil.ts';
import { seededRandom } from '../../harness/random.ts';

const mod7 = (value) => ((value % 7) + 7) % 7;
const weekdayOn = (year, month, day) => new Date(Date.UTC(year, month - 1, day)).getUTCDay();

/** What a pattern captures, with figures and weekdays as numbers. */
function figuresIn(line, pattern) {
  expect(line).toMatch(pattern);
  return pattern
    .exec(line)
    .slice(1)
    .map((part) =>
      /^\d+$/.test(part) ? Number(part) : WEEKDAYS.includes(part) ? WEEKDAYS.indexOf(part) : part,
    );
}

/** Checks "11 July is a Sunday. 9 days later is Tuesday.", and returns the weekday that it counts from. */
function expectTrueCounting(line, { year, month, day }) {
  const [from, name, known] = figuresIn(line, /(\d+) (\w+),? is a (\w+)(?: too)?\./);
  expect([name, known], line).toEqual([MONTHS[month - 1], weekdayOn(year, month, from)]);
  const days = Math.abs(day - from);
  const counting = ` ${days} day${days > 1 ? 's' : ''} ${day > from ? 'later' : 'earlier'} is ${WEEKDAYS[weekdayOn(year, month, day)]}.`;
  expect(line.split(/ is a \w+(?: too)?\./)[1]).toBe(days === 0 ? '' : counting);
  return { from, known };
}

/** A method's name may stand without figures only where the year is its own share. */
function expectTrueChain(line, method, year, share) {
  if (line === `Method: ${method}`) return expect(share).toBe(year);
  const [finding, chain] = line.split(': ');
  const values = chain.split(' → ').map(Number);
  expect([finding, values[0], values.at(-1)]).toEqual([`How ${method} gets ${share}`, year, share]);
  expect(values.length).toBeGreaterThan(1);
}

function expectTrueDoomsday(lines, date, share) {
  const [century, start] = figuresIn(lines.century, /^In the (\d+)s, start from (\w+)\.$/);
  const [year, moved, doomsday] = figuresIn(lines.year, /^’(\d\d) adds (\d) days?: (\w+)\.$/);
  expect([century, year, moved]).toEqual([date.year - (date.year % 100), date.year % 100, share]);
  expect(start).toBe(weekdayOn(century, 4, 4));
  expect(mod7(start + moved)).toBe(doomsday);
  expect(expectTrueCounting(lines.day, date).known).toBe(doomsday);
}

function expectTrueCodes(lines, date, share, system) {
  const [century, code] = figuresIn(lines.century, /^The code for the (\d+)s is (\d)\.$/);
  const [year, added, total] = figuresIn(lines.year, /^’(\d\d) adds (\d), making (\d+)\.$/);
  expect([century, year, added]).toEqual([date.year - (date.year % 100), date.year % 100, share]);
  expect(code + added).toBe(total);
  const [month, monthCode] = figuresIn(lines.day, /^(\w+) adds (\d+)/);
  expect(month).toBe(MONTHS[date.month - 1]);
  if (system.id === 'first-sunday') {
    expect(expectTrueCounting(lines.day, date)).toEqual({ from: mod7(total + monthCode) || 7, known: 0 });
    return;
  }
  const [day, rest, weekday] = figuresIn(lines.day, /the day (\d+)\. Take away sevens: (\d) is (\w+)\.$/);
  expect([day, rest]).toEqual([date.day, mod7(total + monthCode + day)]);
  expect(weekday).toBe(weekdayOn(date.year, date.month, date.day));
  expect(mod7(rest - system.sunday)).toBe(weekday);
}

test.each(SYSTEMS)('in $id, a plain /dow’s three lines are true, and lead to its answer', async (system) => {
  const [pupil, random] = [openPupil(), seededRandom(system.id)];
  for (const method of METHODS) {
    await pupil.run(`settings me method:${method.id} system:${system.id}`);
    for (const _date of range(1, 10)) {
      const instant = new Date(Date.UTC(1600, 0, 1 + random(292_194)));
      const date = {
        year: instant.getUTCFullYear(),
        month: instant.getUTCMonth() + 1,
        day: instant.getUTCDate(),
      };
      const { text } = await pupil.run(`dow ${instant.toISOString().slice(0, 10)}`);
      const [answer, working] = text.split('\n\n');
      expect(answer.split(',')[0]).toBe(WEEKDAYS[instant.getUTCDay()]);
      const [, century, year, by, day] = /^Century: (.*)\nYear: (.*)\n(.*)\nDay: (.*)$/.exec(working);
      const share = mod7((system.sign === 'positive' ? 1 : -1) * Math.floor((5 * (date.year % 100)) / 4));
      expectTrueChain(by, inEnglish(method.name), date.year % 100, share);
      const expectTrue = system.id === 'doomsday' ? expectTrueDoomsday : expectTrueCodes;
      expectTrue({ century, year, day }, date, share, system);
    }
  }
});

test('Every step shows the whole working in place, in the user’s method and system', async () => {
  const pupil = openPupil();
  await pupil.run('settings me method:wang system:first-sunday');
  const plain = await pupil.run('dow 1969-07-20');
  expect(Object.keys(plain.actions)).toEqual(['Every step', 'Learn the trick', 'Show in channel']);
  const inFull = await pupil.press('Every step');
  expect(inFull.reply.placement).toBe('in-place');
  expect(inFull.text).toMatch(/^Sunday, 20 July 1969\n.*\nYear 69, by Wang\n.*The first Sunday is 6 July/s);
  expect(inFull.text).toBe((await pupil.run('dow 1969-07-20 wang first-sunday')).text);
});

test.each([
  ['odd11', 'Odd+11', 'In the 1900s, start from Wednesday'],
  ['method:dozens', 'Division by 12', 'In the 1900s, start from Wednesday'],
  ['doomsday', 'Odd+11', 'In the 1900s, start from Wednesday'],
  ['system:first-sunday', 'Odd+11', 'Code for the 1900s: 4'],
])('naming %s shows every step at once', async (option, method, centuryStep) => {
  const { text, actions } = await openPupil().run(`dow 1969-07-20 ${option}`);
  for (const part of [`\nYear 69, by ${method}\n`, `\nCentury\n  ${centuryStep}\n`, '\nMonth and day\n'])
    expect(text).toContain(part);
  expect(actions).not.toHaveProperty(['Every step']);
});

test.each(['dow 1969-07-20', 'dow 1969-07-20 odd11'])(
  '/%s is shown in the channel as it stands',
  async (line) => {
    const pupil = openPupil();
    const { text } = await pupil.run(line);
    expect((await pupil.press('Show in channel')).text).toContain(text);
  },
);

test('each of two readings has a button to its own three lines', async () => {
  const pupil = openPupil();
  for (const date of ['7 April 2024', '4 July 2024']) {
    const { text } = await pupil.run(`dow ${date}`);
    expect((await pupil.run('dow 04/07/2024')).text).toMatch(/\n\nTap the one that you meant[^\n]*$/);
    expect((await pupil.press(date)).text).toBe(text);
  }
});

test('says where a BC year’s two digits come from, and still names the method', async () => {
  const { text } = await openPupil().run('dow 15 March 44 BC');
  expect(text).toContain(
    'Year: ’57 adds 1 day: Thursday.\n44 BC counts as year −43, which is −100 + 57\nMethod: Odd+11\n',
  );
});
