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
  stillJulianIn,
  weekdayName,
} from '../../engine/calendar.ts';
import type { DateReading } from '../../engine/dates/phrase.ts';
import { allOf } from '../../engine/notation.ts';
import { type Technique, weekdayOf } from '../../engine/systems/weekday.ts';
import { methodMenu, systemControls } from '../../quiz/menus.ts';
import { dateBlocks, dateWithWeekday } from '../../quiz/working.ts';
import { DEFAULT_TIME_ZONE } from '../../store/spaces.ts';

function onStatedWeekday(dates: readonly CalendarDate[], statedWeekday: number): string | undefined {
  const stated = weekdayName(statedWeekday);
  const [fitting, another] = dates.filter((date) => weekdayOf(date) === statedWeekday);
  if (fitting) return dates.length > 1 && !another ? `${stated} fits ${formatDate(fitting)}.` : undefined;
  const truth =
    dates.length > 1 ? 'neither reading falls on one' : `it is a ${weekdayName(weekdayOf(at(dates, 0)))}`;
  return `You wrote ${stated}, but that is wrong: ${truth}.`;
}

/** Tells the user how their text was interpreted. */
function remarks(reading: DateReading, timeZone: string): Block[] {
  const { dates, dependsOn, statedWeekday } = reading;
  return [
    ...reading.remarks,
    dependsOn && `Going by ${dependsOn === 'today' ? 'today’s' : 'the'} date in ${timeZone}.`,
    statedWeekday !== undefined && onStatedWeekday(dates, statedWeekday),
  ].flatMap((remark) => (remark ? [line(remark)] : []));
}

/** Adds the Julian weekday where that calendar was still in use, since history books give that one. */
function julianBlocks(dates: readonly CalendarDate[]): Block[] {
  const first = at(dates, 0);
  const places = stillJulianIn(first);
  if (places.length === 0) return [];
  const julianWeekday = (date: CalendarDate): string =>
    weekdayName(weekdayOf({ ...date, calendar: 'julian' }));
  const weekdays = allOf(dates.map((date) => `${formatDate(date)} was a ${julianWeekday(date)}`));
  if (predatesGregorianCalendar(first))
    return [line(`The Gregorian calendar began in October 1582. Read as a Julian date, ${weekdays}.`)];
  return [note(`${allOf(places)} still kept the Julian calendar. There, ${weekdays}.`)];
}

function controls(dates: readonly CalendarDate[], { method, system }: Technique): Control[][] {
  const first = at(dates, 0);
  // Buttons carry ISO dates, since words such as "tomorrow" would mean another date when pressed later.
  const dateText = dates.map(isoDate).join(' or ');
  const redo = (methodId: string, systemId: string, calendar = first.calendar): string =>
    action('dow', dateText, methodId, systemId, calendar);
  const systems = systemControls(system, ({ id, name }) => button(name, redo(method.id, id)));
  return [
    [methodMenu('Another method', method, ({ id }) => redo(id, system.id))],
    [systems.more],
    [
      ...systems.buttons,
      ...(stillJulianIn(first).length > 0 ? [button('Julian', redo(method.id, system.id, 'julian'))] : []),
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
      ...julianBlocks(dates),
      ...(reading.dependsOn && timeZone === DEFAULT_TIME_ZONE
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
