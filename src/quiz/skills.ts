import { at, range } from '../engine/arithmetic.ts';
import { type CalendarDate, splitYear } from '../engine/calendar.ts';
import {
  dayAndMonth,
  formatDate,
  formatYear,
  shortWeekdayName,
  weekdayName,
  withCalendar,
} from '../engine/date-names.ts';
import type { Sign } from '../engine/methods/method.ts';
import { TWO_DIGIT_YEARS } from '../engine/methods/year-share.ts';
import { signed, twoDigits } from '../engine/notation.ts';
import type { Slip } from '../engine/slip.ts';
import { doomsday } from '../engine/systems/doomsday.ts';
import type { System } from '../engine/systems/system.ts';
import { STAGES, type Stage, type Technique, workDate } from '../engine/systems/weekday.ts';
import type { Asked, Step } from '../engine/worksheet.ts';
import type { SkillId } from '../store/tables.ts';
import type { Random } from '../support/random.ts';
import type { Message, Words } from '../wording/words.ts';
import { say, sentences } from '../wording/words.ts';
import { drawDate, yearAsDate } from './question.ts';

/** The years that calendar-calculation competitions draw from. */
export const PRACTICE_YEARS = { firstYear: 1600, lastYear: 2099 };

/** Some stages of one date's working, set as a question. The answer is its last step. */
export interface Problem {
  readonly date: CalendarDate;
  readonly technique: Technique;
  readonly stages: readonly Stage[];
  /** Whether the problem is only its first step, which is a memorised fact. */
  readonly isRecall?: boolean;
}

export function stepsOf({ date, technique, stages, isRecall }: Problem, slip?: Slip): Step[] {
  const working = workDate(date, technique, slip);
  return stages.flatMap((stage) => working[stage]).slice(0, isRecall ? 1 : undefined);
}

export function lastStep(steps: readonly Step[]): Step {
  return at(steps, steps.length - 1);
}

/** Writes a value as a weekday or a number, whichever the step asks for. */
export function valueName({ isWeekday }: Asked, value: number): Words {
  return isWeekday ? weekdayName(value) : signed(value);
}

export function valueLabel({ isWeekday }: Asked, value: number): Words {
  return isWeekday ? shortWeekdayName(value) : signed(value);
}

export function rightAnswer(step: Asked): Words {
  return ['✅ ', say('{answer} is right.', { answer: valueName(step, step.value) })];
}

export function wrongAnswer(step: Asked, given: number): Words {
  return [
    '❌ ',
    say('It is {answer}, not {given}', {
      answer: valueName(step, step.value),
      given: valueName(step, given),
    }),
  ];
}

export interface Skill {
  readonly id: SkillId;
  readonly name: Message;
  /** The label of the button that drills it. */
  readonly practise: Message;
  readonly aliases: readonly string[];
  readonly stages: readonly Stage[];
  readonly isRecall?: boolean;
  /** Set on a skill that only one system has. It is drilled in that system, and never suggested. */
  readonly system?: System;
  /** This skill's target time at a pace of five seconds a date, allowing for a tap's round trip. */
  readonly targetMs: number;
  /** An answer slower than this is not counted, since the learner has probably walked away. */
  readonly walkAwayMs: number;
  /** A fixed set of facts, which the review schedule chooses among. */
  readonly items?: {
    readonly all: readonly number[];
    dateFor(item: number): CalendarDate;
    itemOf(date: CalendarDate): number;
  };
  question(date: CalendarDate, technique: Technique): Words;
}

const LEAP_YEAR = 2024;
export const COMMON_YEAR = 2023;

function recallQuestion(stage: Stage): Skill['question'] {
  return (date, technique) => at(workDate(date, technique)[stage], 0).ask;
}

export function shareQuestion(fullYear: number, { sign }: System): Message {
  const year = twoDigits(splitYear(fullYear).twoDigitYear);
  return sign === 'positive'
    ? say('Year {year}: what is its share?', { year })
    : say('Year {year}: what is its negative share?', { year });
}

/** What a share is, for someone who has never met one. */
export function shareMeaning(sign: Sign): Words {
  return sentences(
    say(
      'A year’s share is how many days each date’s weekday has moved since the century began, leaving out whole weeks.',
    ),
    sign === 'negative' && say('Its negative share is 7 minus that.'),
  );
}

export const SKILLS: Readonly<Record<SkillId, Skill>> = {
  yearshare: {
    id: 'yearshare',
    name: say('Year shares'),
    practise: say('Practise year shares'),
    aliases: ['year', 'years', 'share', 'shares'],
    stages: ['year'],
    targetMs: 3000,
    walkAwayMs: 90_000,
    items: {
      all: TWO_DIGIT_YEARS,
      dateFor: (year) => yearAsDate(2000 + year, 'gregorian'),
      itemOf: ({ year }) => splitYear(year).twoDigitYear,
    },
    question: ({ year }, { system }) => shareQuestion(year, system),
  },
  century: {
    id: 'century',
    name: say('Centuries'),
    practise: say('Practise centuries'),
    aliases: ['anchors'],
    stages: ['century'],
    isRecall: true,
    targetMs: 2000,
    walkAwayMs: 60_000,
    items: {
      all: range(16, 21),
      dateFor: (century) => yearAsDate(100 * century, 'gregorian'),
      itemOf: ({ year }) => splitYear(year).century,
    },
    question: recallQuestion('century'),
  },
  month: {
    id: 'month',
    name: say('Months'),
    practise: say('Practise months'),
    aliases: [],
    stages: ['month'],
    isRecall: true,
    targetMs: 2000,
    walkAwayMs: 60_000,
    // 13 and 14 are January and February of a leap year.
    items: {
      all: range(1, 14),
      dateFor: (item) => ({
        year: item > 12 ? LEAP_YEAR : COMMON_YEAR,
        month: item > 12 ? item - 12 : item,
        day: 1,
        calendar: 'gregorian',
      }),
      itemOf: ({ year, month }) => (year === LEAP_YEAR ? month + 12 : month),
    },
    question: recallQuestion('month'),
  },
  day: {
    id: 'day',
    name: say('Day counting'),
    practise: say('Practise day counting'),
    aliases: ['days', 'counting'],
    stages: ['day'],
    targetMs: 3000,
    walkAwayMs: 60_000,
    question(date, technique) {
      const { century, month } = workDate(date, technique);
      const known = technique.system.describeMonth(date, lastStep(century).value, lastStep(month).value);
      return sentences(known, say('What day is {date}?', { date: dayAndMonth(date.day, date.month) }));
    },
  },
  doomsday: {
    id: 'doomsday',
    name: say('Doomsdays'),
    practise: say('Practise doomsdays'),
    aliases: [],
    stages: ['year', 'century'],
    system: doomsday,
    targetMs: 4000,
    walkAwayMs: 120_000,
    question: ({ year, calendar }) =>
      withCalendar(say('The doomsday of {year}', { year: formatYear(year) }), calendar),
  },
  date: {
    id: 'date',
    name: say('Whole dates'),
    practise: say('Practise whole dates'),
    aliases: ['dates', 'whole date'],
    stages: STAGES,
    targetMs: 5000,
    walkAwayMs: 180_000,
    question: formatDate,
  },
};

export function problemOf({ stages, isRecall }: Skill, date: CalendarDate, technique: Technique): Problem {
  return { date, technique, stages, isRecall };
}

export function drawPracticeDate(random: Random): CalendarDate {
  return drawDate(PRACTICE_YEARS, 'gregorian', random);
}
