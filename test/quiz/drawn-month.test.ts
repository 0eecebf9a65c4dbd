import { stripVTControlCharacters } from 'node:util';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { weeksOf } from '../../src/chat/graphics.ts';
import { translateGraphic } from '../../src/chat/translate.ts';
import { WEEKDAYS } from '../../src/engine/calendar.ts';
import { odd11 } from '../../src/engine/methods/halving.ts';
import { doomsday } from '../../src/engine/systems/doomsday.ts';
import { firstSunday } from '../../src/engine/systems/first-sunday.ts';
import { LESSONS } from '../../src/features/course/lessons.ts';
import { Attachments } from '../../src/platforms/discord/attachments.ts';
import { monthBlocks } from '../../src/quiz/drawn-month.ts';
import { ENGLISH } from '../../src/wording/language.ts';
import { inTerminal } from '../harness/chat.ts';
import { solve } from '../harness/solve.ts';
import { openVenue } from '../harness/venue.ts';

const AUGUST_24 = { year: 2026, month: 8, day: 24, calendar: 'gregorian' };
const blocksFor = (date, state, system = doomsday) => monthBlocks(date, { method: odd11, system }, state);
const drawn = (...call) => translateGraphic(blocksFor(...call)[0], ENGLISH);

test('each date stands under its weekday, and the path runs by weeks from an easy date to the one asked', () => {
  const dates = fc.date({ min: new Date('1600-01-01'), max: new Date('2400-01-01'), noInvalidDate: true });
  fc.assert(
    fc.property(dates, (instant) => {
      const [year, month, day] = [instant.getUTCFullYear(), instant.getUTCMonth() + 1, instant.getUTCDate()];
      const weekdayOn = (otherDay, otherMonth = month) =>
        new Date(Date.UTC(year, otherMonth - 1, otherDay)).getUTCDay();
      const picture = drawn({ year, month, day, calendar: 'gregorian' }, 'answered');
      const cells = weeksOf(picture).flatMap((week) =>
        week.flatMap((cell, column) => (cell ? [[cell.day, column]] : [])),
      );
      expect(cells).toHaveLength(new Date(Date.UTC(year, month, 0)).getUTCDate());
      for (const [other, column] of cells) expect(column).toBe(weekdayOn(other));
      const { path } = picture;
      const moves = path.slice(1).map((to, index) => Math.abs(to - path[index]));
      expect([weekdayOn(path[0]), path.at(-1)]).toEqual([weekdayOn(4, 4), day]);
      expect(moves.slice(0, -1).filter((move) => move !== 7)).toEqual([]);
      expect(moves.at(-1) ?? 0).toBeLessThanOrEqual(7);
    }),
  );
});

test('no card’s month names the weekday that it asks for, in any year', () => {
  const cards = [doomsday, firstSunday].flatMap((system) =>
    Array.from({ length: 28 }, (_, offset) =>
      LESSONS.flatMap((lesson) => lesson.cards({ method: odd11, system }, 2026 + offset)).map((card) => ({
        ...card,
        system,
      })),
    ).flat(),
  );
  const withMonths = cards.filter((card) => card.showsMonth);
  expect(withMonths.length).toBeGreaterThan(300);
  for (const { date, question, system } of withMonths) {
    const { headings, narrowHeadings, description } = drawn(date, 'open', system);
    const answer = WEEKDAYS[question.value].slice(0, 3);
    expect(`${headings} ${narrowHeadings} ${description}`, JSON.stringify(date)).not.toContain(answer);
  }
});

test('the terminal marks the path by shape, and by colour too when it has that', () => {
  const reply = { blocks: blocksFor(AUGUST_24, 'answered') };
  expect(inTerminal(reply).trim().split('\n')).toEqual([
    'August 2026',
    'Sun Mon Tue Wed Thu Fri Sat',
    '                          1',
    '  2   3   4   5   6   7  (8)',
    '  9  10  11  12  13  14 ↓15',
    ' 16  17  18  19  20  21 ↓22',
    ' 23 [24] 25  26  27  28  29',
    ' 30  31',
    '(8) + 7 + 7 + 2 = [24]',
  ]);
  const coloured = inTerminal(reply, { colour: true });
  expect(coloured).toContain('\u001b[7m[24]');
  expect(stripVTControlCharacters(coloured).replace(/ +$/gm, '')).toBe(inTerminal(reply));
});

test('a month is drawn once for everyone, and has alt text', async () => {
  const attachments = new Attachments();
  const fileFor = async (date) => (await attachments.of({ blocks: blocksFor(date, 'answered') }))[0];
  const [first, other, again] = await Promise.all(
    [AUGUST_24, { ...AUGUST_24, day: 25 }, AUGUST_24].map(fileFor),
  );
  expect(again.data).toBe(first.data);
  expect((await fileFor(AUGUST_24)).data).toBe(first.data);
  expect(other.data.equals(first.data)).toBe(false);
  expect(first.description).toBe(
    'A calendar of August 2026, with a ring around 8 August, a Saturday. Arrows marked +7, +7 and +2 lead to 24 August. 24 August is a Monday.',
  );
});

test.each([
  ['discord', ({ raw }) => Boolean(raw.attachments?.length)],
  ['slack-socket', ({ raw }) => raw.blocks.some(({ type }) => type === 'table')],
])(
  'on %s the month is in lessons, after a mistake and behind Show me how, and nowhere timed',
  async (platform, hasMonth) => {
    const { client, ...venue } = await openVenue(platform, 'sqlite');
    const card = await client.run('learn');
    expect(hasMonth(card)).toBe(true);
    const drill = await client.run('practice skill:date');
    const question = await venue.begin('rounds:1');
    await venue.answer(question);
    await venue.closeEarly();
    const untouched = [
      drill,
      question,
      await client.run('dow 2024-07-04'),
      await client.press(card, 'Skip to the test'),
      await client.press(await client.run('daily'), 'Start'),
      await client.press(await client.run('sprint'), 'Start tapping'),
    ];
    expect(untouched.map(hasMonth)).toEqual(untouched.map(() => false));
    const mistake = await client.press(drill, solve(drill, 1));
    expect(hasMonth(mistake)).toBe(true);
    expect(hasMonth(await client.press(mistake, 'Next'))).toBe(false);
    const reveal = client.channel().find(({ actions }) => actions['Show me how']);
    expect(hasMonth(await client.press(reveal, 'Show me how'))).toBe(true);
  },
);
