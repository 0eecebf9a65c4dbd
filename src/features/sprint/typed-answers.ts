import { mod, range } from '../../engine/arithmetic.ts';
import { WEEKDAYS } from '../../engine/calendar.ts';
import { tidy } from '../../engine/reading/tidy.ts';

export const GROUP_SIZE = 5;

/** A repair must gain this many right answers, which is more than luck would add. */
const MIN_REPAIR_GAIN = 3;

/** A weekday, with Sunday as 0. Undefined is a blank. */
export type Answer = number | undefined;

function weekdayNamed(word: string): Answer {
  const matches = WEEKDAYS.filter((name) => name.toLowerCase().startsWith(word));
  return matches.length === 1 ? WEEKDAYS.indexOf(matches[0] ?? '') : undefined;
}

/** Reads typed answers. Digits need no spaces between them, but names do. Any other mark is one blank. */
export function readGroups(text: string, sunday = 0): Answer[][] {
  // Phones turn two hyphens into a dash and two spaces into a full stop.
  const words =
    tidy(text.replaceAll('—', '--'))
      .toLowerCase()
      .match(/[^\s,;.]+/gu) ?? [];
  return words.map((word) =>
    (word.match(/x|\p{L}+|./gu) ?? []).map((typed) =>
      /^[0-7]$/.test(typed) ? mod(Number(typed) - sunday, 7) : weekdayNamed(typed),
    ),
  );
}

export function countRight(answers: readonly Answer[], weekdays: readonly number[]): number {
  return answers.filter((answer, index) => answer !== undefined && answer === weekdays[index]).length;
}

/** Puts a blank where an answer was left out, or in place of one typed twice, wherever that fits best. */
function withOneRepair(
  answers: readonly Answer[],
  weekdays: readonly number[],
  isTooLong: boolean,
): Answer[] {
  const candidates = range(0, Math.max(0, answers.length - (isTooLong ? 2 : 0))).map((index) =>
    answers.toSpliced(index, isTooLong ? 2 : 0, undefined),
  );
  return candidates.reduce((best, other) =>
    countRight(other, weekdays) >= countRight(best, weekdays) ? other : best,
  );
}

/** Each group but the last fills five places, or a multiple of five where a space was missed. */
function inFives(groups: readonly Answer[][], weekdays: readonly number[]): Answer[] {
  const placed: Answer[] = [];
  for (const group of groups.slice(0, -1)) {
    const size = GROUP_SIZE * Math.max(1, Math.round(group.length / GROUP_SIZE));
    const repaired =
      Math.abs(group.length - size) === 1
        ? withOneRepair(group, weekdays.slice(placed.length), group.length > size)
        : group;
    placed.push(...range(0, size - 1).map((place) => repaired[place]));
  }
  return [...placed, ...(groups.at(-1) ?? [])];
}

/** The answers as typed, unless they make far more sense in fives, or with one left out or typed twice. */
export function placeAnswers(groups: readonly Answer[][], weekdays: readonly number[]): Answer[] {
  const asTyped = groups.flat().slice(0, weekdays.length + 1);
  const rightIn = (answers: readonly Answer[]): number => countRight(answers, weekdays);
  const repaired = [false, true].map((isTooLong) => withOneRepair(asTyped, weekdays, isTooLong));
  const isInFives = groups.some(({ length }) => length === GROUP_SIZE);
  const candidates = [
    ...(isInFives ? [inFives(groups, weekdays)] : []),
    ...repaired.filter((answers) => rightIn(answers) >= rightIn(asTyped) + MIN_REPAIR_GAIN),
  ];
  return candidates
    .filter((answers) => 2 * rightIn(answers) > answers.length)
    .reduce((best, other) => (rightIn(other) > rightIn(best) ? other : best), asTyped);
}
