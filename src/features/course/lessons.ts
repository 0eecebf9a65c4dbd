import { type Block, heading, line } from '../../chat/reply.ts';
import { type CalendarDate, formatDate, monthName, weekdayName } from '../../engine/calendar.ts';
import { STAGES, type Stage, type Technique } from '../../engine/systems/weekday.ts';
import { type Step, Worksheet } from '../../engine/worksheet.ts';
import { centuryCrib, monthCrib, shareCrib, WEEKDAY_CRIB } from '../../quiz/cribs.ts';
import { lastOf, type Problem, SKILLS, stepsOf, valueName } from '../../quiz/skills.ts';

export interface Exercise {
  /** What is being worked out, and whatever is given. */
  readonly title: string;
  readonly steps: readonly Step[];
  /** The working behind it, where it has any. */
  readonly problem?: Problem;
}

export interface Lesson {
  readonly title: string;
  readonly explanation: readonly Block[];
  /** What has yet to be memorised, kept in view during the exercises. */
  readonly crib: readonly Block[];
  readonly example: Exercise;
  readonly exercises: readonly Exercise[];
}

function on(year: number, month: number, day: number): CalendarDate {
  return { year, month, day, calendar: 'gregorian' };
}

function exercise(
  title: string,
  date: CalendarDate,
  technique: Technique,
  stages: readonly Stage[],
): Exercise {
  const problem = { date, technique, stages };
  return { title, problem, steps: stepsOf(problem) };
}

/** The result of the stages before the one being taught. */
function carried(date: CalendarDate, technique: Technique, stage: Stage): string {
  const step = lastOf(stepsOf({ date, technique, stages: [stage] }));
  return valueName(step, step.value);
}

function weekdaySum(weekday: number, days: number): Exercise {
  const sheet = new Worksheet();
  const name = weekdayName(weekday);
  sheet.write(`What is ${name}’s number?`, `${name} is ${weekday}`, weekday);
  const result = sheet.dropSevens(sheet.add('Count the days', weekday, days));
  sheet.weekday(`Which day is ${result}?`, `${result} is ${weekdayName(result)}`, result);
  return { title: `${Math.abs(days)} days ${days > 0 ? 'after' : 'before'} a ${name}`, steps: sheet.steps };
}

function weekdayLesson(): Lesson {
  return {
    title: 'Weekdays are numbers',
    explanation: [
      line('Give each weekday a number, from Sunday as 0. Think “Noneday, Oneday, Twosday”.'),
      line(
        'Seven days change nothing. So you may always drop sevens from a number, or add sevens to a negative one, until it is between 0 and 6.',
      ),
    ],
    crib: [WEEKDAY_CRIB],
    example: weekdaySum(5, 11),
    exercises: [weekdaySum(4, 20), weekdaySum(1, -3)],
  };
}

function shareLesson(technique: Technique): Lesson {
  const share = (year: number): Exercise =>
    exercise(`Year ${year}`, on(1900 + year, 1, 1), technique, ['year']);
  return {
    title: `The year’s share, by ${technique.method.name}`,
    explanation: [
      line(
        'Each year moves the calendar on by a day, and each leap year by two. How far it has moved since the century’s year 00 is the year’s share. Counted backward, the same move is the negative share: 2 days forward is the same weekday as 5 days back.',
      ),
      line('You need only the year’s last two digits:'),
    ],
    crib: shareCrib(technique),
    example: share(58),
    // Between them, these take both ways at every choice that a method makes.
    exercises: [share(37), share(24), share(91)],
  };
}

function centuryLesson(technique: Technique): Lesson {
  const century = (year: number): Exercise => {
    const date = on(year, 1, 1);
    const title = `${year}, whose ${technique.system.sign} share is ${carried(date, technique, 'year')}`;
    return exercise(title, date, technique, ['century']);
  };
  return {
    title: 'Centuries',
    explanation: [
      ...technique.system.teaching.century.how,
      'There are only four to learn: they repeat every 400 years.',
    ].map((text) => line(text)),
    crib: [centuryCrib(technique)],
    example: century(1958),
    exercises: [century(2024), century(1837)],
  };
}

function monthLesson(technique: Technique): Lesson {
  const month = (date: CalendarDate): Exercise => {
    const title = `${monthName(date.month)} ${date.year}, whose ${technique.system.yearResultName} is ${carried(date, technique, 'century')}`;
    return exercise(title, date, technique, ['month']);
  };
  return {
    title: 'Months and leap years',
    explanation: [
      ...technique.system.teaching.month.how,
      'A leap year divides by 4. One that ends in 00 must divide by 400: 2000 was a leap year, and 1900 was not.',
    ].map((text) => line(text)),
    crib: [monthCrib(technique)],
    example: month(on(1958, 9, 1)),
    exercises: [month(on(1991, 5, 1)), month(on(2024, 1, 1)), month(on(1937, 2, 1))],
  };
}

function dayLesson(technique: Technique): Lesson {
  const day = (date: CalendarDate): Exercise =>
    exercise(SKILLS.day.question(date, technique), date, technique, ['day']);
  return {
    title: 'Counting to the day',
    explanation: technique.system.teaching.day.how.map((text) => line(text)),
    crib: [WEEKDAY_CRIB],
    example: day(on(1958, 9, 21)),
    exercises: [day(on(1991, 5, 25)), day(on(2024, 10, 1))],
  };
}

function dateLesson(technique: Technique): Lesson {
  const whole = (date: CalendarDate): Exercise => exercise(formatDate(date), date, technique, STAGES);
  const solo = whole(on(1989, 11, 9));
  return {
    title: 'Whole dates',
    explanation: [
      line(
        'Now join it up, always in the same order: year, century, month, day. You carry just one result from each to the next.',
      ),
    ],
    crib: [
      heading('To look at if you need it'),
      ...shareCrib(technique),
      centuryCrib(technique),
      monthCrib(technique),
    ],
    example: whole(on(1776, 7, 4)),
    exercises: [
      whole(on(1969, 7, 20)),
      { ...solo, steps: [{ ...lastOf(solo.steps), ask: 'Now all on your own. Which day of the week?' }] },
    ],
  };
}

export const LESSONS: readonly ((technique: Technique) => Lesson)[] = [
  weekdayLesson,
  shareLesson,
  centuryLesson,
  monthLesson,
  dayLesson,
  dateLesson,
];

/** Where a learner who takes up another method has something new to learn. */
export const SHARE_LESSON = LESSONS.indexOf(shareLesson);

export function lessonOn(stage: Stage): number {
  return LESSONS.indexOf(
    { year: shareLesson, century: centuryLesson, month: monthLesson, day: dayLesson }[stage],
  );
}
