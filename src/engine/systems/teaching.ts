import type { Message } from '../../wording/words.ts';
import { say } from '../../wording/words.ts';
import type { CalendarDate } from '../calendar.ts';

/** The values in one date's working, for a sentence to quote. */
export interface Facts {
  readonly date: CalendarDate;
  /** With the sign that the system uses. */
  readonly share: number;
  /** The century's start day or code. */
  readonly centuryValue: number;
  /** The year's doomsday or number. */
  readonly yearResult: number;
  /** The month's easy date or code. */
  readonly monthValue: number;
  readonly monthResult: number;
  readonly weekday: number;
}

/** One idea in a lesson, with a date to try it on. With its heading and question it must fit in 50 words. */
export interface Idea {
  readonly title: Message;
  /** With no year, the date is in the learner's current year. */
  readonly example: readonly [month: number, day: number, year?: number];
  /** Set if the question stops at the month's result, short of the weekday. */
  readonly stopsAtMonth?: true;
  /** Set, in a system of codes, if the text gives a date to count from, so that the month can be drawn. The example's day then counts from that date. */
  readonly givesStart?: true;
  text(facts: Facts): Message;
}

export interface Teaching {
  readonly ideas: readonly Idea[];
  /** What to remember, for someone who has just forgotten it. */
  readonly mnemonic: Message;
  readonly why: Message;
}

export type Topic = 'day' | 'month' | 'leap' | 'century';

export const WHY_LEAP_YEARS_DIFFER: Message = say(
  'The leap day comes at the end of February. So in a leap year, January and February are one day further from the other months.',
);

export const WHY_CODES_REPEAT: Message = say(
  'A century is two days short of a whole number of weeks, and every fourth century is one day short. That makes seven days in 400 years, so the codes repeat.',
);

/** Teaches the centuries' codes, in any system that has them. */
export function centuryCodeIdeas(): Idea[] {
  return [
    {
      title: say('Each century has a code'),
      example: [4, 4, 1958],
      text: ({ centuryValue }) =>
        say(
          'The code for the 1900s is {code}. Add it to what you found for the year, and you have the year’s number.',
          { code: centuryValue },
        ),
    },
    {
      title: say('Now this century'),
      example: [4, 4, 2010],
      text: ({ centuryValue }) => say('The code for the 2000s is {code}.', { code: centuryValue }),
    },
    {
      title: say('Four codes, then they repeat'),
      example: [4, 4, 1776],
      text: ({ centuryValue }) =>
        say('The calendar repeats every 400 years. The 1700s and the 2100s both have the code {code}.', {
          code: centuryValue,
        }),
    },
  ];
}
