import { action, shareButtons } from '../src/chat/action.ts';
import { type Command, command } from '../src/chat/command.ts';
import { freeText, optional } from '../src/chat/option.ts';
import { type Block, button, type Control, gap, heading, line, note } from '../src/chat/reply.ts';
import { at } from '../src/engine/arithmetic.ts';
import {
  type CalendarDate,
  formatDate,
  isoDate,
  predatesGregorianCalendar,
  weekdayName,
} from '../src/engine/calendar.ts';
import { type DateReading, readDate } from '../src/engine/reading/date.ts';
import { isDateWord } from '../src/engine/reading/date-tokens.ts';
import { SYSTEMS } from '../src/engine/systems/index.ts';
import { type Technique, weekdayOf } from '../src/engine/systems/weekday.ts';
import { methodMenu } from '../src/quiz/method-menu.ts';
import { profileOf, refuseIfInPlay } from '../src/quiz/profile.ts';
import { dateBlocks, dateWithWeekday } from '../src/quiz/working.ts';
import { localDate } from '../src/support/local-time.ts';
import { calendarOption, methodOption, systemOption } from './options.ts';

/** Everything the reader should know about how their text was taken. */
function remarks({ dates, assumed, statedWeekday }: DateReading, timeZone: string): Block[] {
  const first = at(dates, 0);
  const matching = dates.filter((date) => weekdayOf(date) === statedWeekday);
  const stated = statedWeekday === undefined ? undefined : weekdayName(statedWeekday);
  const wrong =
    dates.length > 1 ? 'neither reading falls on one' : `it is a ${weekdayName(weekdayOf(first))}`;
  const julianWeekdays = dates
    .filter(predatesGregorianCalendar)
    .map((date) => `${formatDate(date)} was a ${weekdayName(weekdayOf({ ...date, calendar: 'julian' }))}`);
  return [
    dates.length > 1 && 'Day and month could be either way round, so here are both.',
    assumed.includes('year') && `You gave no year, so I took the current year, ${first.year}.`,
    assumed.includes('order') && 'Read by the date order in your settings.',
    assumed.includes('today') && `Going by today’s date in ${timeZone}.`,
    stated && matching.length === 0 && `You wrote ${stated}, but that is wrong: ${wrong}.`,
    stated && dates.length > 1 && matching.length === 1 && `${stated} fits ${formatDate(at(matching, 0))}.`,
    julianWeekdays.length > 0 &&
      `The Gregorian calendar began in October 1582. Read as a Julian date, ${julianWeekdays.join(' and ')}.`,
  ].flatMap((remark) => (remark ? [line(remark)] : []));
}

function controls(dates: readonly CalendarDate[], { method, system }: Technique): Control[][] {
  const first = at(dates, 0);
  // Two readings are written month first, which gives the same two again.
  const [year, month, day] = isoDate(first).split(/(?<=\d)-/);
  const bothWays = first.year < 1 ? `${month}/${day}/${1 - first.year} BC` : `${month}/${day}/${year}`;
  const dateText = dates.length > 1 ? bothWays : isoDate(first);
  const redo = (methodId: string, systemId: string, calendar = first.calendar): string =>
    action('dow', dateText, methodId, systemId, calendar);
  return [
    [methodMenu('Another method', method, ({ id }) => redo(id, system.id))],
    [
      ...SYSTEMS.filter((other) => other !== system).map(({ id, name }) => button(name, redo(method.id, id))),
      ...(predatesGregorianCalendar(first) ? [button('Julian', redo(method.id, system.id, 'julian'))] : []),
      ...shareButtons(redo(method.id, system.id)),
    ],
  ];
}

export const dow: Command = command({
  name: 'dow',
  description: 'Find a date’s weekday, with working you can repeat in your head',
  options: {
    date: freeText(
      'Such as 2024-07-04, 4 July 1776 or tomorrow',
      ['today', 'tomorrow', '4 July 1776', '1969-07-20'],
      isDateWord,
    ),
    method: optional(methodOption),
    system: optional(systemOption),
    calendar: optional(calendarOption),
  },
  examples: ['2024-07-04', '4 July 1776 parity3 first-sunday', '14 October 1066 julian', 'tomorrow'],
  shareable: true,

  async run({ date, calendar = 'gregorian', ...chosen }, context) {
    const profile = await profileOf(context);
    const { method = profile.method, system = profile.system } = chosen;
    const { timeZone, order } = profile;
    const reading = readDate(date, { calendar, order, today: localDate(context.now(), timeZone) });
    const { dates } = reading;
    refuseIfInPlay(profile, at(dates, 0).year);
    const technique = { method, system };
    return {
      blocks: [
        ...dates.map((found) => heading(dateWithWeekday(found))),
        ...remarks(reading, timeZone),
        gap,
        ...dateBlocks(dates, technique),
        note(system.idea),
      ],
      controls: controls(dates, technique),
      placement: 'in-place',
      data: {
        readings: dates.map((found) => ({
          date: isoDate(found),
          calendar,
          weekday: weekdayName(weekdayOf(found)),
        })),
      },
    };
  },
});
