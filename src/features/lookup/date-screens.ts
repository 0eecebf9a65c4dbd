import { action, shareButtons, TERMS_BUTTON } from '../../chat/action.ts';
import {
  type Block,
  button,
  type Control,
  details,
  headline,
  line,
  note,
  type Reply,
  typed,
} from '../../chat/reply.ts';
import { at } from '../../engine/arithmetic.ts';
import {
  type CalendarDate,
  formatDate,
  isoDate,
  predatesGregorianCalendar,
  weekdayName,
} from '../../engine/calendar.ts';
import type { DateReading } from '../../engine/reading/date.ts';
import { type Technique, weekdayOf } from '../../engine/systems/weekday.ts';
import { methodMenu, systemMenu } from '../../quiz/menus.ts';
import { dateBlocks, dateWithWeekday } from '../../quiz/working.ts';
import { DEFAULT_TIME_ZONE } from '../../store/spaces.ts';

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

/** Text that reads as the same dates again, whatever day it is by then. */
export function dateTextOf(dates: readonly CalendarDate[]): string {
  const first = at(dates, 0);
  // Two readings are written month first, which gives the same two again.
  const [year, month, day] = isoDate(first).split(/(?<=\d)-/);
  const bothWays = first.year < 1 ? `${month}/${day}/${1 - first.year} BC` : `${month}/${day}/${year}`;
  return dates.length > 1 ? bothWays : isoDate(first);
}

function controls(dates: readonly CalendarDate[], { method, system }: Technique): Control[][] {
  const first = at(dates, 0);
  const dateText = dateTextOf(dates);
  const redo = (methodId: string, systemId: string, calendar = first.calendar): string =>
    action('dow', dateText, methodId, systemId, calendar);
  return [
    [methodMenu('Another method', method, ({ id }) => redo(id, system.id))],
    [systemMenu('Another system', system, ({ id, name }) => button(name, redo(method.id, id)))],
    [
      ...(predatesGregorianCalendar(first) ? [button('Julian', redo(method.id, system.id, 'julian'))] : []),
      TERMS_BUTTON,
      ...shareButtons(redo(method.id, system.id)),
    ],
  ];
}

export function dateScreen(reading: DateReading, technique: Technique, timeZone: string): Reply {
  const { dates } = reading;
  return {
    blocks: [
      ...dates.map((found) => headline(dateWithWeekday(found))),
      ...remarks(reading, timeZone),
      ...(reading.assumed.includes('today') && timeZone === DEFAULT_TIME_ZONE
        ? [note('Not your today? Set your zone, as in ', typed('settings me timezone:Chicago'))]
        : []),
      details,
      ...dateBlocks(dates, technique),
    ],
    controls: controls(dates, technique),
    placement: 'in-place',
    data: {
      readings: dates.map((found) => ({
        date: isoDate(found),
        calendar: found.calendar,
        weekday: weekdayName(weekdayOf(found)),
      })),
    },
  };
}
