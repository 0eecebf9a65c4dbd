import type { Block } from '../../chat/reply.ts';
import { line } from '../../chat/reply.ts';
import { at } from '../../engine/arithmetic.ts';
import type { CalendarDate } from '../../engine/calendar.ts';
import { formatDate, weekdayName } from '../../engine/date-names.ts';
import { direct } from '../../engine/methods/division.ts';
import type { Sign } from '../../engine/methods/method.ts';
import { EXAMPLE_YEAR, formFor, workShare } from '../../engine/methods/year-share.ts';
import { signed } from '../../engine/notation.ts';
import type { Topic } from '../../engine/systems/teaching.ts';
import type { Technique } from '../../engine/systems/weekday.ts';
import { factsOf, startingDayIn, weekdayOf, workDate } from '../../engine/systems/weekday.ts';
import type { Asked, Step } from '../../engine/worksheet.ts';
import { BELOW_SEVEN } from '../../engine/worksheet.ts';
import { yearAsDate } from '../../quiz/question.ts';
import { recipeBlocks, weekdayNumberTable } from '../../quiz/reference-tables.ts';
import { lastStep } from '../../quiz/skills.ts';
import type { Message, Words } from '../../wording/words.ts';
import { say, sentences } from '../../wording/words.ts';
import { centuryExercise, dateExercise, gregorian, leapTest, shareExercise, whatDayIs } from './exercises.ts';

/** One idea, and a question that uses it. With its heading and a line of praise it takes at most 50 words. */
export interface Card {
  readonly title: Words;
  readonly idea: readonly Block[];
  readonly question: Asked;
  /** What is shown after a wrong answer. */
  readonly working: readonly Words[];
  /** The date whose weekday is asked. Its month is drawn after a wrong answer. */
  readonly date?: CalendarDate;
  /** Whether the month is drawn beside the question too, as it gives away nothing that the card does not. */
  readonly showsMonth?: boolean;
}

function textsOf(...steps: (readonly Step[])[]): Message[] {
  return steps.flat().map(({ text }) => text);
}

/** Makes cards of a system's own ideas on a topic. */
export function systemCards(topic: Topic, technique: Technique, thisYear: number): Card[] {
  return technique.system.teaching[topic].ideas.map(({ title, text, example, stopsAtMonth, givesStart }) => {
    const [month, day, year = thisYear] = example;
    const start = givesStart ? startingDayIn(gregorian(year, month, 1), technique) : undefined;
    const date = gregorian(year, month, (start ?? 0) + day);
    const working = workDate(date, technique);
    const idea = line(text(factsOf(date, working)));
    if (topic === 'century') {
      const { given = '', ask } = centuryExercise(date, technique);
      const question = { ...lastStep(working.century), ask };
      return { title, idea: [idea, line(given)], question, working: textsOf(working.century) };
    }
    if (stopsAtMonth) {
      const question = { ...lastStep(working.month), ...BELOW_SEVEN, ask: say('What do you get?') };
      return { title, idea: [idea], question, working: textsOf(working.month) };
    }
    const showsMonth = givesStart ?? technique.system.sunday === undefined;
    const { century, month: monthSteps } = working;
    const known = technique.system.describeMonth(date, lastStep(century).value, lastStep(monthSteps).value);
    return {
      title,
      idea: [idea, ...(technique.system.startingDay ? [] : weekdayNumberTable(technique))],
      question: { ...lastStep(working.day), ask: whatDayIs(date) },
      working: showsMonth ? [known, ...textsOf(working.day)] : textsOf(monthSteps, working.day),
      date,
      showsMonth,
    };
  });
}

function leapCard(year: number, title: Message, idea: Message): Card {
  const question = lastStep(leapTest(gregorian(year, 2, 1)).steps);
  return { title, idea: [line(idea)], question, working: [question.text] };
}

export function leapCards(technique: Technique, thisYear: number): Card[] {
  return [
    leapCard(
      1988,
      say('Every fourth year leaps'),
      say('A year that <b>divides by 4</b> is a leap year. Its February has 29 days, not 28.'),
    ),
    leapCard(
      1900,
      say('Most 00 years don’t leap'),
      say('A year that ends in 00 is a leap year only if it <b>divides by 400</b>. So 2000 was one.'),
    ),
    ...systemCards('leap', technique, thisYear),
  ];
}

/** Asks how a date's weekday moves from one year to the next. */
function nextYearCard(year: number, title: Message, idea: Message): Card {
  const [before, after] = [yearAsDate(year, 'gregorian'), yearAsDate(year + 1, 'gregorian')];
  const wasA = (date: CalendarDate): Message =>
    say('{date} was a {weekday}.', { date: formatDate(date), weekday: weekdayName(weekdayOf(date)) });
  const ask = say('So what day was {date}?', { date: formatDate(after) });
  return {
    title,
    idea: [line(idea), line(wasA(before))],
    question: { ask, value: weekdayOf(after), isWeekday: true, ...BELOW_SEVEN },
    working: [idea, wasA(before), wasA(after)],
  };
}

function sumCard(title: Words, idea: Message, ask: Message, { text, value }: Step): Card {
  return { title, idea: [line(idea)], question: { ask, value, ...BELOW_SEVEN }, working: [text] };
}

/** What a share is, whatever the method. */
function meaningCards(sign: Sign): Card[] {
  const { finish } = workShare(direct, 8, 'negative');
  const negativeShare = sumCard(
    say('Your system counts backward'),
    say('It uses the <b>negative share</b>, which is 7 minus the share. The share of 08 is 3.'),
    say('What is its negative share?'),
    at(finish, 1),
  );
  return [
    nextYearCard(
      2001,
      say('Each year moves on a day'),
      say('A year is 52 weeks and 1 day. So a date falls <b>one weekday later</b> each year.'),
    ),
    nextYearCard(
      2003,
      say('A leap year moves on two'),
      say('A leap year, such as 2004, has an extra day. So it moves the weekday on by <b>two</b>.'),
    ),
    sumCard(
      say('Add up the moves'),
      say(
        'From 2000 to 2008, each weekday moves on 10 days: 8 years and 2 leap days. Take away sevens. What is left is the <b>share</b> of 08.',
      ),
      say('What is it?'),
      at(finish, 0),
    ),
    ...(sign === 'negative' ? [negativeShare] : []),
  ];
}

export function shareCards(technique: Technique): Card[] {
  const { sign } = technique.system;
  const method = formFor(technique.method, sign);
  const { steps, finish, raw, share } = workShare(method, EXAMPLE_YEAR, sign);
  const recipe: Card = {
    title: say('Shortcut: {method}', { method: method.name }),
    idea: recipeBlocks(method),
    question: {
      ...lastStep(steps),
      ask: say('For 19{year}, use {year}. What do you get?', { year: EXAMPLE_YEAR }),
    },
    working: textsOf(steps),
  };
  const result = { year: EXAMPLE_YEAR, method: method.name, raw: signed(raw) };
  const isSameSign = method.sign === sign;
  const ending: Card = {
    title: isSameSign ? say('Finish by taking away sevens') : say('Finish by taking it from 7'),
    idea: [
      line(
        isSameSign
          ? say('For {year}, {method} gives {raw}. Add or take away sevens, until you have 0 to 6.', result)
          : say(
              'For {year}, {method} gives {raw}. Bring that to between 0 and 6, by sevens. Then <b>take it from 7</b> (0 stays 0).',
              result,
            ),
      ),
    ],
    question: {
      ask: shareExercise(yearAsDate(EXAMPLE_YEAR, 'gregorian'), technique).ask,
      value: share,
      ...BELOW_SEVEN,
    },
    working: textsOf(finish),
  };
  return [...meaningCards(sign), recipe, ...(finish.length > 0 ? [ending] : [])];
}

/** One date, in the three parts that the earlier lessons taught. */
export function wholeDateCards(technique: Technique): Card[] {
  const date = gregorian(1969, 7, 20);
  const { year, century, month, day } = workDate(date, technique);
  const { steps } = dateExercise(date, technique);
  const { method, system } = technique;
  return [
    {
      title: say('First, the year'),
      idea: [
        line(
          say(
            'Any date takes three steps. Try the Moon landing, <b>{date}</b>. Start with the last two digits, by {method}.',
            { date: formatDate(date), method: method.name },
          ),
        ),
      ],
      question: at(steps, 0),
      working: textsOf(year),
    },
    {
      title: say('Next, the century'),
      idea: [
        line(
          sentences(at(steps, 0).text, system.summarise(factsOf(date, workDate(date, technique))).century),
        ),
      ],
      question: at(steps, 1),
      working: textsOf(century),
    },
    {
      title: say('Last, the month and day'),
      idea: [line(at(steps, 1).text), line(say('{step}.', { step: at(month, 0).text }))],
      question: at(steps, 2),
      working: textsOf(month, day),
      date,
      showsMonth: system.sunday === undefined,
    },
  ];
}
