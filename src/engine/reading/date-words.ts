import { range } from '../arithmetic.ts';
import { MONTHS, WEEKDAYS } from '../calendar.ts';
import { fold, tidy } from './tidy.ts';

export type DateWord =
  { kind: 'month' | 'weekday' | 'ordinal' | 'relative'; value: number } | { kind: 'bc' | 'ad' | 'filler' };

const LANGUAGES = 'de fr es it pt nl ca sv da nb fi pl cs sk ro hu el ru uk bg tr'.split(' ');

const ORDINALS = (
  'first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth ' +
  'fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth'
).split(' ');

const FILLERS =
  'the of on in is was will be what whats which please day year de del do da di el le il den der am op dia feira r roku г р года року';

function nameOf(format: Intl.DateTimeFormat, part: 'month' | 'weekday', date: number): string {
  const name = format.formatToParts(date).find(({ type }) => type === part)?.value ?? '';
  // Catalan has "de juliol" and "d’abril"; Portuguese has "quinta-feira".
  return fold(tidy(name)).replace(/^(de |d')|-feira$|\.$|'/g, '');
}

function namesIn(language: string): [string, DateWord][] {
  return (['long', 'short'] as const).flatMap((width) => {
    const format = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
      new Intl.DateTimeFormat(language, { ...options, timeZone: 'UTC' });
    // Many languages bend a month's name when a day stands beside it.
    const months = [format({ month: width }), format({ month: width, day: 'numeric' })].flatMap(
      (monthFormat) =>
        range(1, 12).map((value): [string, DateWord] => [
          nameOf(monthFormat, 'month', Date.UTC(2023, value - 1, 1)),
          { kind: 'month', value },
        ]),
    );
    const weekdayFormat = format({ weekday: width });
    // 2023 began on a Sunday.
    const weekdays = range(0, 6).map((value): [string, DateWord] => [
      nameOf(weekdayFormat, 'weekday', Date.UTC(2023, 0, 1 + value)),
      { kind: 'weekday', value },
    ]);
    return [...months, ...weekdays];
  });
}

function withAbbreviations(
  names: readonly string[],
  kind: 'month' | 'weekday',
  first: number,
): [string, DateWord][] {
  return names.flatMap((name, index) =>
    [name, name.slice(0, 3)].map((form): [string, DateWord] => [fold(form), { kind, value: first + index }]),
  );
}

function englishWords(): Map<string, DateWord> {
  return new Map<string, DateWord>([
    ...withAbbreviations(MONTHS, 'month', 1),
    ...withAbbreviations(WEEKDAYS, 'weekday', 0),
    ...FILLERS.split(' ').map((word): [string, DateWord] => [word, { kind: 'filler' }]),
    ...ORDINALS.map((word, index): [string, DateWord] => [word, { kind: 'ordinal', value: index + 1 }]),
    ['thirtieth', { kind: 'ordinal', value: 30 }],
    ['sept', { kind: 'month', value: 9 }],
    ['tues', { kind: 'weekday', value: 2 }],
    ['weds', { kind: 'weekday', value: 3 }],
    ['thur', { kind: 'weekday', value: 4 }],
    ['thurs', { kind: 'weekday', value: 4 }],
    ['yesterday', { kind: 'relative', value: -1 }],
    ['today', { kind: 'relative', value: 0 }],
    ['now', { kind: 'relative', value: 0 }],
    ['tomorrow', { kind: 'relative', value: 1 }],
    ['bc', { kind: 'bc' }],
    ['bce', { kind: 'bc' }],
    ['ad', { kind: 'ad' }],
    ['ce', { kind: 'ad' }],
  ]);
}

/** A word that means different things in two languages is left out, so that it is refused and not guessed. */
function foreignWords(): Map<string, DateWord> {
  const words = new Map<string, DateWord>();
  const clashes: string[] = [];
  for (const [name, word] of [...LANGUAGES, 'de-AT'].flatMap(namesIn)) {
    const known = words.get(name);
    if (known && JSON.stringify(known) !== JSON.stringify(word)) clashes.push(name);
    words.set(name, word);
  }
  for (const name of clashes) words.delete(name);
  return words;
}

const english = englishWords();
let foreign: Map<string, DateWord> | undefined;

/** Takes a folded word. The other languages are loaded on first need, as that takes tens of milliseconds. */
export function dateWord(word: string): DateWord | undefined {
  if (english.has(word)) return english.get(word);
  foreign ??= foreignWords();
  return foreign.get(word);
}
