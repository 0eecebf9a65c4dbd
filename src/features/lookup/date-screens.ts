import { action, LEARN_BUTTON, shareButtons } from '../../chat/action.ts';
import type { Block, Button, Control, Reply } from '../../chat/reply.ts';
import { button, details, headline, line, note, primary } from '../../chat/reply.ts';
import { at } from '../../engine/arithmetic.ts';
import type { Calendar, CalendarDate } from '../../engine/calendar.ts';
import {
  isoDate,
  predatesGregorianCalendar,
  predatesJulianCalendar,
  splitYear,
  stillJulianIn,
  WEEKDAYS,
} from '../../engine/calendar.ts';
import { formatDate, weekdayName } from '../../engine/date-names.ts';
import type { DateReading } from '../../engine/dates/phrase.ts';
import { valueChain } from '../../engine/methods/year-share.ts';
import { signed } from '../../engine/notation.ts';
import type { Technique } from '../../engine/systems/weekday.ts';
import { factsOf, weekdayOf, workDate } from '../../engine/systems/weekday.ts';
import { methodMenu, systemMenu } from '../../quiz/menus.ts';
import { countingOfBC, dateBlocks, dateWithWeekday } from '../../quiz/working.ts';
import { DEFAULT_TIME_ZONE } from '../../store/spaces.ts';
import type { Message } from '../../wording/words.ts';
import { allOf, say, typed, untranslated } from '../../wording/words.ts';

function onStatedWeekday(dates: readonly CalendarDate[], statedWeekday: number): Message | undefined {
  const stated = weekdayName(statedWeekday);
  const [fitting, another] = dates.filter((date) => weekdayOf(date) === statedWeekday);
  if (fitting)
    return dates.length > 1 && !another
      ? say('{stated} fits {date}.', { stated, date: formatDate(fitting) })
      : undefined;
  return dates.length > 1
    ? say('You wrote {stated}, but neither date falls on one.', { stated })
    : say('You wrote {stated}, but it is a {weekday}.', {
        stated,
        weekday: weekdayName(weekdayOf(at(dates, 0))),
      });
}

const ORDERED_BY = {
  setting: say('Read by the date order in your settings.'),
  language: say('Read day first, as your language writes it.'),
};

/** Tells the user how their text was interpreted. */
function remarksOn({ dates, counting, remarks, orderedBy, statedWeekday }: DateReading): Block[] {
  const all = [
    counting,
    ...remarks,
    orderedBy && ORDERED_BY[orderedBy],
    statedWeekday !== undefined && onStatedWeekday(dates, statedWeekday),
  ];
  return all.flatMap((remark) => (remark ? [line(remark)] : []));
}

function zoneNote(timeZone: string): Block {
  const zone = untranslated(timeZone);
  return note(
    timeZone === DEFAULT_TIME_ZONE
      ? say('Going by {zone}. Set yours: {command}', {
          zone,
          command: typed('settings me timezone:', say('Chicago')),
        })
      : say('Going by the date in {zone}.', { zone }),
  );
}

/** Adds the Julian weekday where that calendar was still in use, since history books give that one. */
function julianBlocks(dates: readonly CalendarDate[]): Block[] {
  const first = at(dates, 0);
  const place = stillJulianIn(first);
  if (!place) return [];
  const weekdays = allOf(dates.map((date) => weekdayName(weekdayOf({ ...date, calendar: 'julian' }))));
  if (predatesJulianCalendar(first))
    return [line(say('In the Julian calendar, as historians reckon it: {weekdays}.', { weekdays }))];
  return predatesGregorianCalendar(first)
    ? [line(say('In the Julian calendar, used then: {weekdays}.', { weekdays }))]
    : [
        note(
          say('{place} still used the Julian calendar, where that date was {weekdays}.', {
            place,
            weekdays,
          }),
        ),
      ];
}

/** The century, the year and the day, a line each. The method's figures are left out where room is short. */
function summaryBlocks(date: CalendarDate, technique: Technique, hasRoom: boolean): Block[] {
  const working = workDate(date, technique);
  const facts = factsOf(date, working);
  const { century, year, day } = technique.system.summarise(facts);
  const [method, chain] = [
    technique.method.name,
    valueChain(splitYear(date.year).twoDigitYear, working.year),
  ];
  const isBC = date.year < 1;
  const howFound =
    hasRoom && !isBC && chain.length > 1
      ? say('How {method} gets {share}: {chain}', {
          method,
          share: facts.share,
          chain: chain.map(signed).join(' → '),
        })
      : say('Method: {method}', { method });
  return [
    line(say('<b>Century:</b> {century}', { century })),
    line(say('<b>Year:</b> {year}', { year })),
    ...(isBC ? [note(countingOfBC(date.year))] : []),
    note(howFound),
    line(say('<b>Day:</b> {day}', { day })),
  ];
}

/** Two readings' summaries would be too long, so each is a tap away. */
function readingButtons(dates: readonly CalendarDate[]): Button[] {
  if (dates.length === 1) return [];
  return dates.map((date) =>
    button(formatDate(date), action('dow', isoDate(date), undefined, undefined, date.calendar)),
  );
}

function controlsFor(
  dates: readonly CalendarDate[],
  { method, system }: Technique,
  isInFull: boolean,
): Control[][] {
  const first = at(dates, 0);
  // Buttons carry ISO dates, since words such as "tomorrow" would mean another date when pressed later.
  const dateText = dates.map(isoDate).join(' or ');
  const redo = (methodId?: string, systemId?: string, calendar = first.calendar): string =>
    action('dow', dateText, methodId, systemId, calendar);
  const asNow = (calendar?: Calendar): string =>
    isInFull ? redo(method.id, system.id, calendar) : redo(undefined, undefined, calendar);
  const julian = stillJulianIn(first) ? [button(say('As a Julian date'), asNow('julian'))] : [];
  const last = [...julian, ...shareButtons(asNow())];
  if (!isInFull)
    return [
      readingButtons(dates),
      [button(say('Every step'), redo(method.id, system.id)), primary(LEARN_BUTTON)],
      last,
    ];
  return [
    [methodMenu(say('Another method'), method, ({ id }) => redo(id, system.id))],
    [systemMenu(say('Another system'), system, ({ id }) => redo(method.id, id))],
    [LEARN_BUTTON, ...last],
  ];
}

/** `isInFull` shows every step, and not just the three results. */
export function dateScreen(
  reading: DateReading,
  technique: Technique,
  timeZone: string,
  isInFull: boolean,
): Reply {
  const { dates } = reading;
  const answer = [
    ...dates.map((found) => headline(dateWithWeekday(found))),
    ...remarksOn(reading),
    ...julianBlocks(dates),
    ...(reading.dependsOn ? [zoneNote(timeZone)] : []),
  ];
  const inShort =
    dates.length > 1
      ? [line(say('Tap the one that you meant, to see how it is done.'))]
      : summaryBlocks(at(dates, 0), technique, answer.length <= 2);
  return {
    blocks: [...answer, details, ...(isInFull ? dateBlocks(dates, technique) : inShort)],
    controls: controlsFor(dates, technique, isInFull),
    placement: 'in-place',
    data: {
      readings: dates.map((found) => ({
        date: isoDate(found),
        calendar: found.calendar,
        weekday: WEEKDAYS[weekdayOf(found)],
      })),
    },
  };
}
