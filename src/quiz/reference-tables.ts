import { type Block, list, note, table } from '../chat/reply.ts';
import { mod, range } from '../engine/arithmetic.ts';
import { shortMonthName } from '../engine/date-names.ts';
import type { Method, Sign } from '../engine/methods/method.ts';
import { recall } from '../engine/methods/outside.ts';
import { formFor } from '../engine/methods/year-share.ts';
import type { Technique } from '../engine/systems/weekday.ts';
import type { Message, Words } from '../wording/words.ts';
import { say } from '../wording/words.ts';
import { choiceLabels, yearAsDate } from './question.ts';
import { lastStep, problemOf, SKILLS, type Skill, stepsOf, valueName } from './skills.ts';

/** The tables are read off the engine's own steps, so they cannot disagree with it. */
function recalled(skill: Skill, item: number, technique: Technique): Words {
  const date = skill.items?.dateFor(item) ?? yearAsDate(2000, 'gregorian');
  const step = lastStep(stepsOf(problemOf(skill, date, technique)));
  return valueName(step, step.value);
}

export function centuryTable(technique: Technique): Block {
  const rows = range(16, 19).map((century) => [
    say('{first}00s, {second}00s', { first: century, second: century + 4 }),
    recalled(SKILLS.century, century, technique),
  ]);
  return table(rows);
}

export function monthTable(technique: Technique): Block[] {
  const valueFor = (item: number): Words => recalled(SKILLS.month, item, technique);
  const rows = [1, 4, 7, 10].map((first) =>
    range(first, first + 2).flatMap((month) => [shortMonthName(month), valueFor(month)]),
  );
  const leap = { january: valueFor(13), february: valueFor(14) };
  return [table(rows), note(say('In a leap year: January {january}, February {february}.', leap))];
}

/** The number of each weekday. Empty for a system that uses the weekdays' names. */
export function weekdayNumberTable({ system: { sunday } }: Technique): Block[] {
  if (sunday === undefined) return [];
  const numbers = range(0, 6).map((day) => ` ${mod(day + sunday, 7)} `);
  return [table([choiceLabels('date'), numbers])];
}

/** The method's own steps, and any table that they look up. */
export function recipeBlocks({ recipe, table: codes }: Method, finish: readonly Message[] = []): Block[] {
  return [list([...recipe, ...finish]), ...(codes ? [table(codes)] : [])];
}

/** The whole way from a year to its share, with the sign that is wanted. */
export function shareRecipe(chosen: Method, sign: Sign): Block[] {
  const method = formFor(chosen, sign);
  const finish =
    method.sign === sign
      ? say('Take away sevens, leaving 0 to 6.')
      : say('Take away sevens. Take that from 7 (0 stays 0).');
  return recipeBlocks(method, chosen === recall ? [] : [finish]);
}
