import type { Words } from '../../wording/words.ts';
import { say } from '../../wording/words.ts';
import { dayAndMonth, weekdayName } from '../date-names.ts';
import type { Facts, Teaching, Topic } from './teaching.ts';
import { WHY_LEAP_YEARS_DIFFER } from './teaching.ts';

/** The year, its doomsday and the month's easy date, as a sentence quotes them. */
function named({ date, yearResult, monthValue }: Facts): Record<'year' | 'weekday' | 'easyDate', Words> {
  return {
    year: `${date.year}`,
    weekday: weekdayName(yearResult),
    easyDate: dayAndMonth(monthValue, date.month),
  };
}

const day: Teaching = {
  ideas: [
    {
      title: say('Five easy dates, one weekday'),
      example: [8, 9],
      text: (facts) =>
        say(
          'In {year}, <b>4/4, 6/6, 8/8, 10/10 and 12/12</b> all fall on a <b>{weekday}</b>. So {easyDate} is a {weekday}.',
          named(facts),
        ),
    },
    {
      title: say('Count backward too'),
      example: [6, 4],
      text: (facts) =>
        say(
          'June’s easy date is 6/6. In {year}, <b>{easyDate} is a {weekday}</b>. For an earlier date, count back.',
          named(facts),
        ),
    },
    {
      title: say('Jump a week at a time'),
      example: [10, 25],
      text: (facts) =>
        say(
          'In {year}, <b>{easyDate} is a {weekday}</b>. Add 7 and the weekday stays the same, so the 17th and the 24th are too.',
          named(facts),
        ),
    },
    {
      title: say('That weekday is the doomsday'),
      example: [12, 24],
      text: (facts) =>
        say(
          'The easy dates’ weekday is the year’s <b>doomsday</b>. In {year} it is <b>{weekday}</b>. From {easyDate}, you can jump past a date, then count back.',
          named(facts),
        ),
    },
  ],
  mnemonic: say('The day matches the month: 4/4, 6/6, 8/8, 10/10, 12/12.'),
  why: say(
    'From 4 April to 6 June is 63 days, which is exactly nine weeks. So is 6 June to 8 August, and so on. Dates that are whole weeks apart share a weekday.',
  ),
};

const month: Teaching = {
  ideas: [
    {
      title: say('“I work 9 to 5”'),
      example: [9, 7],
      text: (facts) =>
        say(
          '9/5 and 5/9 are easy dates too: <b>9 May</b> and <b>{easyDate}</b>. In {year} both fall on a {weekday}.',
          named(facts),
        ),
    },
    {
      title: say('“…at the 7-11”'),
      example: [7, 20],
      text: (facts) =>
        say(
          '11/7 and 7/11 are easy dates too: <b>{easyDate}</b> and <b>7 November</b>. In {year} both fall on a {weekday}.',
          named(facts),
        ),
    },
    {
      title: say('March has pi day'),
      example: [3, 11],
      text: (facts) =>
        say(
          'Pi is 3.14, and March’s easy date is <b>{easyDate}</b>. In {year} it is a {weekday}.',
          named(facts),
        ),
    },
    {
      title: say('February’s last day'),
      example: [2, 20],
      text: (facts) =>
        say(
          'February’s easy date is always its last day. In {year} that is <b>{easyDate}</b>, a {weekday}.',
          named(facts),
        ),
    },
    {
      title: say('January: the 3rd or the 4th'),
      example: [1, 12],
      text: (facts) =>
        say(
          'January’s is the 3rd, or the 4th in a leap year. In {year} it is <b>{easyDate}</b>, a {weekday}.',
          named(facts),
        ),
    },
  ],
  mnemonic: say(
    '“I work 9 to 5 at the 7-11” gives 9 May, 5 September, 11 July and 7 November. March has pi day, the 14th. In the other months from April on, the day matches the month.',
  ),
  why: say(
    'Each of these dates is a whole number of weeks from 4 April, so it falls on the same weekday. For example, 9 May is 35 days later, which is five weeks.',
  ),
};

const leap: Teaching = {
  ideas: [
    {
      title: say('February ends a day later'),
      example: [2, 20, 2024],
      text: (facts) =>
        say(
          'In a leap year, February’s easy date is <b>{easyDate}</b>. {year} is a leap year, and its doomsday is {weekday}.',
          named(facts),
        ),
    },
    {
      title: say('January moves too'),
      example: [1, 13, 2028],
      text: (facts) =>
        say(
          'In a leap year, January’s easy date is <b>{easyDate}</b>. No other month changes. {year}’s doomsday is {weekday}.',
          named(facts),
        ),
    },
  ],
  mnemonic: say('Easy dates: 3 January and 28 February, or a day later in a leap year.'),
  why: WHY_LEAP_YEARS_DIFFER,
};

const century: Teaching = {
  ideas: [
    {
      title: say('Each century has a start day'),
      example: [4, 4, 1958],
      text: () =>
        say(
          '1900’s doomsday, <b>Wednesday</b>, is the start day for the 1900s. Add a year’s share to get that year’s doomsday.',
        ),
    },
    {
      title: say('The 2000s: “Twosday”'),
      example: [4, 4, 2010],
      text: () => say('The 2000s start from <b>Tuesday</b>. Count on by the share in the same way.'),
    },
    {
      title: say('Four start days, then they repeat'),
      example: [4, 4, 1776],
      text: () =>
        say(
          'The 1700s start from <b>Sunday</b>, and the 1800s from <b>Friday</b>. Every 400 years, the calendar repeats.',
        ),
    },
  ],
  mnemonic: say('The 1900s start from Wednesday, and the 2000s from “Twosday”.'),
  why: say(
    'A century’s start day is the doomsday of its year 00. Each century moves it back two days, and every fourth moves it back one. That makes a whole week in 400 years.',
  ),
};

export const DOOMSDAY_TEACHING: Readonly<Record<Topic, Teaching>> = { day, month, leap, century };
