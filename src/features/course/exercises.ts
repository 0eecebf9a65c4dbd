import { type CalendarDate, isLeapYear, splitYear } from '../../engine/calendar.ts';
import { dayAndMonth, formatDate, monthAndYear } from '../../engine/date-names.ts';
import { twoDigits } from '../../engine/notation.ts';
import { STAGES, type Stage, type Technique, workDate } from '../../engine/systems/weekday.ts';
import { BELOW_SEVEN, type Step } from '../../engine/worksheet.ts';
import { WHICH_DAY } from '../../quiz/question.ts';
import { lastStep, type Problem, stepsOf, valueName } from '../../quiz/skills.ts';
import type { Message, Words } from '../../wording/words.ts';
import { say } from '../../wording/words.ts';

export interface Exercise {
  readonly subject: Words;
  /** A fact that earlier stages would have given. */
  readonly given?: Message;
  /** The question, when the exercise is asked in one go. */
  readonly ask: Message;
  /** The questions, when the exercise is asked step by step. The last step holds the answer. */
  readonly steps: readonly Step[];
  /** The working behind the exercise, for diagnosing a wrong answer. */
  readonly problem?: Problem;
}

export function gregorian(year: number, month: number, day: number): CalendarDate {
  return { year, month, day, calendar: 'gregorian' };
}

function resultOf(date: CalendarDate, technique: Technique, stage: Stage): Step {
  return lastStep(workDate(date, technique)[stage]);
}

function worked(problem: Problem): Pick<Exercise, 'steps' | 'problem'> {
  return { problem, steps: stepsOf(problem) };
}

/** "2026’s doomsday is Saturday." */
export function yearFact(date: CalendarDate, technique: Technique): Message {
  const step = resultOf(date, technique, 'century');
  const values = { year: date.year, result: valueName(step, step.value) };
  return step.isWeekday
    ? say('{year}’s doomsday is {result}.', values)
    : say('{year}’s number is {result}.', values);
}

function shareFact(date: CalendarDate, technique: Technique): Message {
  const values = { year: date.year, share: resultOf(date, technique, 'year').value };
  return technique.system.sign === 'positive'
    ? say('{year}’s share is {share}.', values)
    : say('{year}’s negative share is {share}.', values);
}

function yearQuestion({ year }: CalendarDate, { system }: Technique): Message {
  return system.sunday === undefined
    ? say('What is {year}’s doomsday?', { year })
    : say('What is {year}’s number? Leave the sevens in.', { year });
}

function shareAsked({ year }: CalendarDate, { system }: Technique): Message {
  const digits = { year: twoDigits(splitYear(year).twoDigitYear) };
  return system.sign === 'positive'
    ? say('What is the share of {year}?', digits)
    : say('What is the negative share of {year}?', digits);
}

export function whatDayIs({ day, month }: CalendarDate): Message {
  return say('So what day is {date}?', { date: dayAndMonth(day, month) });
}

/** Asks for a date's weekday when the result for its year is already known. */
export function dayExercise(date: CalendarDate, technique: Technique): Exercise {
  const problem: Problem = { date, technique, stages: ['month', 'day'] };
  return { subject: formatDate(date), ask: WHICH_DAY, ...worked(problem) };
}

function leapReason(year: number, isLeap: boolean): Message {
  if (year % 100 !== 0)
    return isLeap
      ? say('{year} divides by 4, so it is a leap year: 29 days', { year })
      : say('{year} does not divide by 4, so it is not a leap year: 28 days', { year });
  return isLeap
    ? say('{year} ends in 00 and divides by 400, so it is a leap year: 29 days', { year })
    : say('{year} ends in 00 and does not divide by 400, so it is not a leap year: 28 days', { year });
}

export function leapTest({ year, calendar }: CalendarDate): Exercise {
  const isLeap = isLeapYear(year, calendar);
  const ask = say('How many days has February in {year}?', { year });
  const step: Step = { ask, text: leapReason(year, isLeap), value: isLeap ? 29 : 28, bounds: [28, 29] };
  return { subject: monthAndYear({ month: 2, year }), ask, steps: [step] };
}

export function shareExercise(date: CalendarDate, technique: Technique): Exercise {
  return {
    subject: say('The year {year}', { year: date.year }),
    ask: shareAsked(date, technique),
    ...worked({ date, technique, stages: ['year'] }),
  };
}

export function centuryExercise(date: CalendarDate, technique: Technique): Exercise {
  return {
    subject: say('The year {year}', { year: date.year }),
    given: shareFact(date, technique),
    ask: yearQuestion(date, technique),
    ...worked({ date, technique, stages: ['century'] }),
  };
}

/** Asks for a whole date. Each stage has had its own lesson, so each is one step here, which asks for its result. */
export function dateExercise(date: CalendarDate, technique: Technique): Exercise {
  return {
    subject: formatDate(date),
    ask: WHICH_DAY,
    problem: { date, technique, stages: STAGES },
    steps: [
      {
        ...resultOf(date, technique, 'year'),
        ...BELOW_SEVEN,
        ask: shareAsked(date, technique),
        text: shareFact(date, technique),
      },
      {
        ...resultOf(date, technique, 'century'),
        ask: yearQuestion(date, technique),
        text: yearFact(date, technique),
      },
      { ...resultOf(date, technique, 'day'), ask: whatDayIs(date) },
    ],
  };
}
