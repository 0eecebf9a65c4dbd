import { type CalendarDate, formatDate, isLeapYear, splitYear } from '../../engine/calendar.ts';
import { twoDigits } from '../../engine/notation.ts';
import { STAGES, type Stage, type Technique, workDate } from '../../engine/systems/weekday.ts';
import { BELOW_SEVEN, type Step } from '../../engine/worksheet.ts';
import { lastStep, type Problem, shareName, stepsOf, valueName } from '../../quiz/skills.ts';

export interface Exercise {
  readonly subject: string;
  /** A fact that earlier stages would have given. */
  readonly given?: string;
  /** The question, when the exercise is asked in one go. */
  readonly ask: string;
  /** The questions, when the exercise is asked step by step. The last step holds the answer. */
  readonly steps: readonly Step[];
  /** The working behind the exercise, for diagnosing a wrong answer. */
  readonly problem?: Problem;
}

const WHICH_DAY = 'Which day of the week?';

function resultOf(date: CalendarDate, technique: Technique, stage: Stage): Step {
  return lastStep(workDate(date, technique)[stage]);
}

function worked(problem: Problem): Pick<Exercise, 'steps' | 'problem'> {
  return { problem, steps: stepsOf(problem) };
}

/** "2026’s doomsday is Saturday." */
export function yearFact(date: CalendarDate, technique: Technique): string {
  const step = resultOf(date, technique, 'century');
  return `${date.year}’s ${technique.system.yearResultName} is ${valueName(step, step.value)}.`;
}

function shareFact(date: CalendarDate, technique: Technique): string {
  return `${date.year}’s ${shareName(technique.system)} is ${resultOf(date, technique, 'year').value}.`;
}

function yearQuestion({ system }: Technique): string {
  return system.sunday === undefined
    ? `What is its ${system.yearResultName}?`
    : 'What is its number? Leave the sevens in.';
}

/** Asks for a date's weekday when the result for its year is already known. */
export function dayExercise(date: CalendarDate, technique: Technique): Exercise {
  const problem: Problem = { date, technique, stages: ['month', 'day'] };
  return { subject: formatDate(date), ask: WHICH_DAY, ...worked(problem) };
}

export function leapTest({ year, calendar }: CalendarDate): Exercise {
  const isLeap = isLeapYear(year, calendar);
  const divisor = year % 100 === 0 ? 400 : 4;
  const reason = `${year} ${divisor === 400 ? 'ends in 00, and ' : ''}${isLeap ? 'divides' : 'does not divide'} by ${divisor}`;
  const [ask, days] = ['How many days?', isLeap ? 29 : 28];
  const text = `${reason}, so it is ${isLeap ? 'a' : 'no'} leap year: ${days} days`;
  return { subject: `February ${year}`, ask, steps: [{ ask, text, value: days, bounds: [28, 29] }] };
}

export function shareExercise(date: CalendarDate, technique: Technique): Exercise {
  const ask = `What is the ${shareName(technique.system)} of ${twoDigits(splitYear(date.year).twoDigitYear)}?`;
  return { subject: `The year ${date.year}`, ask, ...worked({ date, technique, stages: ['year'] }) };
}

export function centuryExercise(date: CalendarDate, technique: Technique): Exercise {
  return {
    subject: `The year ${date.year}`,
    given: shareFact(date, technique),
    ask: yearQuestion(technique),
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
        ask: shareExercise(date, technique).ask,
        text: shareFact(date, technique),
      },
      {
        ...resultOf(date, technique, 'century'),
        ask: `Now the year ${date.year}. ${yearQuestion(technique)}`,
        text: yearFact(date, technique),
      },
      { ...resultOf(date, technique, 'day'), ask: WHICH_DAY },
    ],
  };
}
