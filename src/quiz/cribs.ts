import { type Block, list, table } from '../chat/reply.ts';
import { at, range } from '../engine/arithmetic.ts';
import { MONTHS, WEEKDAYS } from '../engine/calendar.ts';
import type { Technique } from '../engine/systems/weekday.ts';
import { yearAsDate } from './question.ts';
import { lastOf, problemOf, SKILLS, type Skill, stepsOf, valueName } from './skills.ts';

/** The tables are read off the engine's own steps, so they cannot disagree with it. */
function recalled(skill: Skill, item: number, technique: Technique): string {
  const step = lastOf(
    stepsOf(problemOf(skill, skill.items?.dateFor(item) ?? yearAsDate(2000, 'gregorian'), technique)),
  );
  return valueName(step, step.value);
}

export function centuryCrib(technique: Technique): Block {
  return table(
    range(16, 19).map((century) => [
      `${century}00s, ${century + 4}00s:`,
      recalled(SKILLS.century, century, technique),
    ]),
  );
}

export function monthCrib(technique: Technique): Block {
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

export const WEEKDAY_CRIB = table([
  WEEKDAYS.map((name) => name.slice(0, 3)),
  range(0, 6).map((number) => ` ${number} `),
]);

export function shareCrib({ method, system }: Technique): Block[] {
  const finish =
    method.sign === system.sign
      ? `Drop sevens. That is the ${system.sign} share, which is the one you need.`
      : `Drop sevens. That is the ${method.sign} share, and you need the ${system.sign}, so flip it: take it from 7.`;
  return [list([...method.recipe, finish]), ...(method.table ? [table(method.table)] : [])];
}
