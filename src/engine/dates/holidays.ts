import { inEnglish } from '../../wording/language.ts';
import type { Words } from '../../wording/words.ts';
import { type Message, say, untranslated } from '../../wording/words.ts';
import { at } from '../arithmetic.ts';
import { addDays, type Calendar, type CalendarDate } from '../calendar.ts';
import { InputError } from '../input-error.ts';
import { quoted } from '../notation.ts';
import { weekdayOf } from '../systems/weekday.ts';
import type { HolidayRule } from './meaning.ts';
import { LAST, nthWeekday } from './nth-weekday.ts';
import { checkedDate, match, type Phrase, WHOLE_DATE_ADVICE } from './phrase.ts';
import { nearestOccurrence, OPTIONAL_YEAR, yearFrom } from './years.ts';

const FIRST_EASTER: Record<Calendar, number> = { gregorian: 1583, julian: 326 };

/** The Sunday after the Church's full moon of spring, by each calendar's own rule. */
export function easter(year: number, calendar: Calendar): CalendarDate {
  if (year < FIRST_EASTER[calendar])
    throw new InputError(
      say(
        'I work Easter out from {gregorian} in the Gregorian calendar, and from {julian} in the Julian.',
        FIRST_EASTER,
      ),
      { retry: say('easter 1500 julian') },
    );
  const [cycle, century] = [year % 19, Math.floor(year / 100)];
  const drift =
    calendar === 'julian' ? 0 : century - Math.floor(century / 4) - Math.floor((8 * century + 13) / 25);
  const moon = (19 * cycle + 15 + drift) % 30;
  // The Gregorian rule moves a full moon on 19 April back a day, and one on 18 April late in the 19-year cycle.
  const isHeldBack = calendar === 'gregorian' && (moon === 29 || (moon === 28 && cycle > 10));
  const fullMoon = addDays({ year, month: 3, day: 21, calendar }, moon - Number(isHeldBack));
  return addDays(fullMoon, 7 - weekdayOf(fullMoon));
}

interface Holiday {
  /** The name that the reply shows. */
  readonly title: Words;
  /** The name in the Julian calendar, if that is another. */
  readonly julianTitle?: Message;
  /** The names that people type, separated by commas. */
  readonly names: string;
  dateIn(year: number, calendar: Calendar): CalendarDate;
}

function fixed(title: Message, month: number, day: number, ...others: string[]): Holiday {
  // "Valentine’s Day" is also typed as "Valentine’s".
  const names = [inEnglish(title), ...others].flatMap((name) => [name, name.replace(/(?<=s’?) day$/i, '')]);
  const dateIn = (year: number, calendar: Calendar): CalendarDate => ({ year, month, day, calendar });
  return { title, names: [...new Set(names)].join(), dateIn };
}

function movable(title: Message, daysFromEaster: number, ...others: string[]): Holiday {
  return {
    title,
    names: [inEnglish(title), ...others].join(),
    dateIn: (year, calendar) => addDays(easter(year, calendar), daysFromEaster),
  };
}

function american(name: Message, nth: number, weekday: number, month: number, ...others: string[]): Holiday {
  return {
    title: say('{name}, as the US keeps it today', { name }),
    names: [inEnglish(name), ...others].join(),
    dateIn: (year, calendar) => nthWeekday(nth, weekday, { year, month, calendar }),
  };
}

export const HOLIDAYS: readonly Holiday[] = [
  fixed(say('New Year’s Day'), 1, 1, 'new year'),
  fixed(say('Groundhog Day'), 2, 2),
  fixed(say('Valentine’s Day'), 2, 14, 'st valentines day', 'saint valentines day', 'valentine'),
  fixed(say('Leap Day'), 2, 29),
  fixed(say('Pi Day'), 3, 14),
  fixed(say('St Patrick’s Day'), 3, 17, 'saint patricks day'),
  fixed(say('April Fools’ Day'), 4, 1),
  fixed(say('Earth Day'), 4, 22),
  fixed(say('May Day'), 5, 1),
  fixed(say('US Independence Day'), 7, 4, 'independence day'),
  fixed(say('Bastille Day'), 7, 14),
  fixed(say('Halloween'), 10, 31),
  fixed(say('Bonfire Night'), 11, 5, 'guy fawkes night', 'guy fawkes day'),
  fixed(say('Christmas Eve'), 12, 24, 'xmas eve'),
  fixed(say('Christmas Day'), 12, 25, 'christmas', 'xmas'),
  fixed(say('Boxing Day'), 12, 26),
  fixed(say('New Year’s Eve'), 12, 31, 'new year eve', 'nye'),
  movable(say('Shrove Tuesday'), -47, 'mardi gras', 'pancake day', 'carnival'),
  movable(say('Ash Wednesday'), -46),
  movable(say('Palm Sunday'), -7),
  movable(say('Good Friday'), -2),
  {
    ...movable(say('Western Easter'), 0, 'easter', 'easter sunday'),
    julianTitle: say('the Julian calendar’s Easter'),
  },
  movable(say('Easter Monday'), 1),
  movable(say('Pentecost'), 49, 'whit sunday'),
  {
    title: say('Orthodox Easter'),
    names: 'orthodox easter',
    dateIn: (year, calendar) => addDays(easter(year, 'julian'), 0, calendar),
  },
  american(say('Mother’s Day'), 2, 0, 5),
  american(say('Memorial Day'), LAST, 1, 5),
  american(say('Father’s Day'), 3, 0, 6),
  american(say('Labor Day'), 1, 1, 9),
  american(say('Thanksgiving'), 4, 4, 11, 'thanksgiving day'),
  {
    title: say('Black Friday'),
    names: 'black friday',
    dateIn: (year, calendar) => addDays(nthWeekday(4, 4, { year, month: 11, calendar }), 1),
  },
];

function byRule(rule: HolidayRule, typed: string): Holiday {
  if ('variesByCountry' in rule)
    throw new InputError(say('The date of {text} depends on the country.', { text: quoted(typed) }), {
      advice: WHOLE_DATE_ADVICE,
    });
  const dateIn = (year: number, calendar: Calendar): CalendarDate => {
    if ('daysFromEaster' in rule) return addDays(easter(year, calendar), rule.daysFromEaster);
    const month = { year, month: rule.month, calendar };
    return 'day' in rule ? { ...month, day: rule.day } : nthWeekday(rule.nth, rule.weekday, month);
  };
  return { title: untranslated((rule.prefix ?? '') + rule.name), names: rule.name, dateIn };
}

/** "Christmas 2030" or "last Easter". With no year, the next one is meant. */
export const holiday: Phrase = (tokens, context) => {
  const [before = [], [name] = [], after = []] =
    match(tokens, `(lastOrNext | era? number | lastOrNext monthUnit)? (holiday) ${OPTIONAL_YEAR}`) ?? [];
  if (!name || (before.length > 0 && after.length > 0)) return undefined;
  const {
    title,
    julianTitle = title,
    dateIn,
  } = name.rule ? byRule(name.rule, name.text) : at(HOLIDAYS, name.value);
  const { calendar } = context;
  const counting = say('That is {holiday}.', { holiday: calendar === 'julian' ? julianTitle : title });
  const [shift, ...more] = [...before, ...after];
  if (shift && (shift.kind !== 'lastOrNext' || more.length > 0)) {
    const { year, remarks } = yearFrom([shift, ...more], tokens, context);
    return { dates: [checkedDate(dateIn(year, calendar))], counting, remarks };
  }
  if (shift && Math.abs(shift.value) > 1) return undefined;
  const date = nearestOccurrence((year) => dateIn(year, calendar), shift?.value ?? 0, context);
  return {
    dates: [date],
    counting,
    remarks: [shift?.value === -1 ? say('I took the last one.') : say('I took the next one.')],
    dependsOn: 'today',
  };
};
