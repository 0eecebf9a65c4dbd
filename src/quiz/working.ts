import { type Block, gap, heading, list, note } from '../chat/reply.ts';
import { type CalendarDate, splitYear } from '../engine/calendar.ts';
import { formatDate, formatYear, weekdayName } from '../engine/date-names.ts';
import type { Method } from '../engine/methods/method.ts';
import { signed, sumOf, twoDigits } from '../engine/notation.ts';
import type { System } from '../engine/systems/system.ts';
import { type Technique, weekdayOf, workDate } from '../engine/systems/weekday.ts';
import type { Step } from '../engine/worksheet.ts';
import type { Message, Words } from '../wording/words.ts';
import { say, sentences } from '../wording/words.ts';

export function stepList(...steps: (readonly Step[])[]): Block {
  return list(steps.flat().map(({ text }) => text));
}

export function stepSection(title: Words, steps: readonly Step[]): Block[] {
  return [gap, heading(title), stepList(steps)];
}

/** "Thursday, 4 July 2024" */
export function dateWithWeekday(date: CalendarDate): Message {
  return say('{weekday}, {date}', { weekday: weekdayName(weekdayOf(date)), date: formatDate(date) });
}

/** The year's steps under their heading. A BC year starts with a line that converts it to a signed year. */
/** Says where a BC year's two digits come from. */
export function countingOfBC(year: number): Message {
  const { century, twoDigitYear } = splitYear(year);
  const counted = { year: formatYear(year), number: signed(year) };
  return year < 0
    ? say('{year} counts as year {number}, which is {sum}', {
        ...counted,
        sum: sumOf([100 * century, twoDigitYear]),
      })
    : say('{year} counts as year {number}', counted);
}

export function yearBlocks(year: number, method: Method, steps: readonly Step[], isBC = year < 1): Block[] {
  const { twoDigitYear } = splitYear(year);
  const preface = isBC ? [countingOfBC(year)] : [];
  return [
    heading(say('Year {year}, by {method}', { year: twoDigits(twoDigitYear), method: method.name })),
    list([...preface, ...steps.map(({ text }) => text)]),
  ];
}

function ideaOf({ idea, credit, isOutsidePaper }: System): Words {
  return sentences(
    idea,
    isOutsidePaper && say('The codes are from {credit}, outside Abdali’s paper.', { credit }),
  );
}

/** The working for one date, or for two readings of it. A year that they share is worked once. */
export function dateBlocks(dates: readonly CalendarDate[], technique: Technique): Block[] {
  return dates.flatMap((date, index) => {
    const { year, century, month, day } = workDate(date, technique);
    const title = dates.length > 1 ? formatDate(date) : say('Month and day');
    const shared = [
      ...yearBlocks(date.year, technique.method, year),
      ...stepSection(say('Century'), century),
    ];
    const own = stepSection(title, [...month, ...day]);
    if (index === 0) return [note(ideaOf(technique.system)), gap, ...shared, ...own];
    return date.year === dates[index - 1]?.year ? own : [gap, ...shared, ...own];
  });
}
