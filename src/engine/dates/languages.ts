import { mod, range } from '../arithmetic.ts';
import { AD, BC, BUDDHIST, type Definition, type Meaning } from './meaning.ts';

/** Discord's client languages, then some that its users also write. */
export const LANGUAGES = (
  'bg cs da de el es es-419 fi fr hi hr hu id it ja ko lt nl no pl pt ro ru sv th tr uk vi zh zh-TW ' +
  'ca sk de-AT es-PE'
).split(' ');

const SAMPLE_YEAR = 2023;
const SAMPLE_BC = Date.UTC(-43, 2, 15);

function formatter(locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(locale, { timeZone: 'UTC', calendar: 'gregory', ...options });
}

function partsNamed(parts: readonly Intl.DateTimeFormatPart[], ...types: string[]): string[] {
  return parts.flatMap(({ type, value }) =>
    types.includes(type) && /\p{L}/u.test(value) ? value.trim() : [],
  );
}

function wordsIn(locale: string): Definition[] {
  const [language] = locale.split('-');
  const found: Definition[] = [];
  const add = (words: string[], kind: Meaning['kind'], value = 0, era?: Meaning['era']): void => {
    for (const word of words) found.push([word, { kind, value, language, era }]);
  };
  const timed = formatter(locale, { dateStyle: 'long', timeStyle: 'short', hour12: true });
  for (const width of ['long', 'short'] as const) {
    // Many languages inflect a month's name inside a date, so both forms are collected.
    const inDate = formatter(locale, {
      era: width,
      year: 'numeric',
      month: width,
      day: 'numeric',
      weekday: width,
    });
    const alone = formatter(locale, { month: width });
    const weekdayAlone = formatter(locale, { weekday: width });
    for (const month of range(1, 12)) {
      // January's sample is a Monday, February's a Tuesday and so on, so the samples cover the weekdays too.
      const first = Date.UTC(SAMPLE_YEAR, month - 1);
      const instant = first + mod(month - new Date(first).getUTCDay(), 7) * 86_400_000;
      const parts = [
        inDate,
        alone,
        ...(width === 'long' ? [timed] : []),
        ...(month <= 7 ? [weekdayAlone] : []),
      ].flatMap((format) => format.formatToParts(instant));
      add(partsNamed(parts, 'month'), 'month', month);
      // Portuguese speakers often shorten "quinta-feira" to "quinta".
      const weekdays = partsNamed(parts, 'weekday').flatMap((name) => [name, name.replace(/-feira$/, '')]);
      add(weekdays, 'weekday', month % 7);
    }
    for (const [era, instant] of [
      [AD, 0],
      [BC, SAMPLE_BC],
    ] as const) {
      const parts = inDate.formatToParts(instant);
      const order = parts.map(({ type }) => type).filter((type) => type !== 'literal' && type !== 'weekday');
      // An era in capitals may also be typed with dots between them.
      const dotted = (name: string): string => name.replace(/\p{Lu}(?=\p{Lu})/gu, '$&.');
      const names = partsNamed(parts, 'era').flatMap((name) => [name, dotted(name)]);
      add(names, 'era', 0, { ...era, leadsDate: order[0] === 'era' && order[1] !== 'year' });
      add(partsNamed(parts, 'literal'), 'filler');
    }
  }
  for (const hour of [0, 6, 9, 12, 15, 21])
    add(partsNamed(timed.formatToParts(hour * 3_600_000), 'literal', 'dayPeriod'), 'at');
  const relative = new Intl.RelativeTimeFormat(locale, { numeric: 'auto' });
  for (const days of range(-2, 2)) {
    // Swedish "i dag" is as often written "idag", and so are its neighbours' words.
    const name = relative.format(days, 'day');
    add([name, name.replace(/^i /, 'i')], 'relativeDay', days);
  }
  return found;
}

/** The Japanese, Taiwanese and Thai eras, which only renumber Gregorian years. A sample year finds each offset. */
function otherEras(): Definition[] {
  const samples = [
    ...[1900, 1920, 1950, 2000, 2020].map((year) => ['ja', 'japanese', year] as const),
    ['zh-TW', 'roc', 2000],
    ['zh', 'roc', 2000],
    ['th', 'buddhist', 2000],
  ] as const;
  return samples.flatMap(([locale, calendar, year]) => {
    const [own = [], english = []] = [locale, 'en'].map((language) =>
      formatter(language, { calendar, era: 'short', year: 'numeric' }).formatToParts(Date.UTC(year, 6)),
    );
    const value = year - Number(english.find(({ type }) => type === 'year')?.value);
    const names = partsNamed([...own, ...(calendar === 'buddhist' ? [] : english)], 'era');
    return names.map(
      (word): Definition => [
        word,
        calendar === 'buddhist' ? BUDDHIST : { kind: 'era', value, era: { name: names.at(-1) ?? word } },
      ],
    );
  });
}

/** Every word that `Intl` prints in a date, in each language. Those such as "7月" are read as numbers instead. */
export function foreignWords(): Definition[] {
  return [...LANGUAGES.flatMap(wordsIn), ...otherEras()].filter(
    ([words]) => /\p{L}/u.test(words) && !/^\d/.test(words),
  );
}
