import { type Block, list, table } from '../chat/reply.ts';
import { at, mod, range } from '../engine/arithmetic.ts';
import { type CalendarDate, daysInMonth, MONTHS, monthName, WEEKDAYS } from '../engine/calendar.ts';
import { recall } from '../engine/methods/outside.ts';
import { formFor } from '../engine/methods/year-share.ts';
import { type Technique, weekdayOf } from '../engine/systems/weekday.ts';
import { yearAsDate } from './question.ts';
import { lastOf, problemOf, SKILLS, type Skill, stepsOf, valueName } from './skills.ts';

/** The tables are read off the engine's own steps, so they cannot disagree with it. */
function recalled(skill: Skill, item: number, technique: Technique): string {
  const step = lastOf(
    stepsOf(problemOf(skill, skill.items?.dateFor(item) ?? yearAsDate(2000, 'gregorian'), technique)),
  );
  return valueName(step, step.value);
}

export function centuryTable(technique: Technique): Block {
  return table(
    range(16, 19).map((century) => [
      `${century}00s, ${century + 4}00s:`,
      recalled(SKILLS.century, century, technique),
    ]),
  );
}

export function monthTable(technique: Technique): Block {
  const cell = (month: number): string[] => [
    at(MONTHS, month - 1).slice(0, 3),
    `${recalled(SKILLS.month, month, technique).padStart(2)} `,
  ];
  const leap = (month: number): string =>
    `${at(MONTHS, month - 1).slice(0, 3)} ${recalled(SKILLS.month, month + 12, technique).padStart(2)}`;
  const rows = range(0, 3).map((quarter) => [
    range(1, 3)
      .flatMap((month) => cell(3 * quarter + month))
      .join(' '),
  ]);
  return table([...rows, [`Leap year: ${leap(1)}, ${leap(2)}`]]);
}

/** Nothing, in a system where weekdays go by their names. */
export function weekdayNumberTable({ system: { sunday } }: Technique): Block[] {
  if (sunday === undefined) return [];
  return [
    table([WEEKDAYS.map((name) => name.slice(0, 3)), range(0, 6).map((day) => ` ${mod(day + sunday, 7)} `)]),
  ];
}

/** A month as on a wall, with one weekday's dates in brackets. */
export function monthGrid(date: CalendarDate, marked: number): Block {
  const { year, month, calendar } = date;
  const first = weekdayOf({ ...date, day: 1 });
  const cell = (day: number): string => {
    if (day < 1 || day > daysInMonth(year, month, calendar)) return '';
    return mod(first + day - 1, 7) === marked ? `[${day}]` : `${day} `;
  };
  const weeks = range(0, 5).map((week) => range(1, 7).map((column) => cell(7 * week + column - first)));
  const rows = [
    WEEKDAYS.map((name) => `${name.slice(0, 2)} `),
    ...weeks.filter((week) => week.some(Boolean)),
  ];
  return table([
    [`${monthName(month)} ${year}`],
    ...rows.map((row) => [row.map((text) => text.padStart(4)).join('')]),
  ]);
}

export function shareRecipe({ method: chosen, system }: Technique): Block[] {
  const method = formFor(chosen, system.sign);
  const finish =
    method.sign === system.sign
      ? 'Drop sevens, until you are between 0 and 6.'
      : `Drop sevens. ${method.name} gives the ${method.sign === 'negative' ? 'negative share, which counts backward' : 'positive share, which counts forward'}. So flip it: take it from 7.`;
  return [
    list([...method.recipe, ...(chosen === recall ? [] : [finish])]),
    ...(method.table ? [table(method.table)] : []),
  ];
}
