import { type Block, list, table } from '../chat/reply.ts';
import { mod, range } from '../engine/arithmetic.ts';
import { type CalendarDate, daysInMonth, monthName, WEEKDAYS } from '../engine/calendar.ts';
import { recall } from '../engine/methods/outside.ts';
import { formFor } from '../engine/methods/year-share.ts';
import { type Technique, weekdayOf } from '../engine/systems/weekday.ts';
import { choiceLabels, yearAsDate } from './question.ts';
import { lastStep, problemOf, SKILLS, type Skill, stepsOf, valueName } from './skills.ts';

/** The tables are read off the engine's own steps, so they cannot disagree with it. */
function recalled(skill: Skill, item: number, technique: Technique): string {
  const date = skill.items?.dateFor(item) ?? yearAsDate(2000, 'gregorian');
  const step = lastStep(stepsOf(problemOf(skill, date, technique)));
  return valueName(step, step.value);
}

export function centuryTable(technique: Technique): Block {
  const anchor = (century: number): string => recalled(SKILLS.century, century, technique);
  return table(range(16, 19).map((century) => [`${century}00s, ${century + 4}00s:`, anchor(century)]));
}

export function monthTable(technique: Technique): Block {
  const cell = (month: number, item = month): string =>
    `${monthName(month).slice(0, 3)} ${recalled(SKILLS.month, item, technique).padStart(2)}`;
  const rows = [1, 4, 7, 10].map((first) => [`${cell(first)}  ${cell(first + 1)}  ${cell(first + 2)} `]);
  return table([...rows, [`Leap year: ${cell(1, 13)}, ${cell(2, 14)}`]]);
}

/** The number of each weekday. Empty for a system that uses the weekdays' names. */
export function weekdayNumberTable({ system: { sunday } }: Technique): Block[] {
  if (sunday === undefined) return [];
  const numbers = range(0, 6).map((day) => ` ${mod(day + sunday, 7)} `);
  return [table([choiceLabels('date'), numbers])];
}

/** A month laid out like a wall calendar, with one weekday's dates in brackets. */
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
