import { fold, tidy } from '../reading/tidy.ts';
import { addDuration, fromToday } from './counted.ts';
import { LANGUAGES } from './languages.ts';
import type { Token } from './meaning.ts';
import type { DateContext, DateReading } from './phrase.ts';

const UNITS = {
  day: { kind: 'dayUnit', value: 1 },
  week: { kind: 'dayUnit', value: 7 },
  month: { kind: 'monthUnit', value: 1 },
  year: { kind: 'monthUnit', value: 12 },
} as const;
type Unit = keyof typeof UNITS;

/** Between them, these counts take every plural form that a whole number has in the languages read. */
const SAMPLE_COUNTS = [1, 2, 3, 5, 11, 21, 100, 1_000_000];
/** The languages in `Intl` that have no code of two letters, or a second script. */
const LONGER_CODES = 'ast ceb chr dsb fil hsb kea kok mai pcm yue sr-Latn'.split(' ');
/** A whole number, perhaps with its thousands set apart: "1.000" or "1 000". */
const COUNT = /\d{1,3}(?:[ .,']\d{3})+(?!\d)|\d+/;

interface Offset {
  readonly unit: Unit;
  /** The sample that had this shape. Arabic and Hebrew say "in two days" with no digits. */
  readonly count: number;
}

export type Offsets = ReadonlyMap<string, Offset>;

/** "vor 6 Wochen" and "Vor 12 Wochen." are both "vor#wochen". */
function shapeOf(text: string): string {
  return fold(text)
    .replace(COUNT, '#')
    .replace(/[\s.'。]/g, '');
}

function offsetsIn(locale: string, style: Intl.RelativeTimeFormatStyle): [shape: string, offset: Offset][] {
  const format = new Intl.RelativeTimeFormat(`${locale}-u-nu-latn`, { style });
  return (Object.keys(UNITS) as Unit[]).flatMap((unit) =>
    SAMPLE_COUNTS.flatMap((count) => [count, -count]).map((count): [string, Offset] => [
      shapeOf(tidy(format.format(count, unit))),
      { unit, count },
    ]),
  );
}

let usual: Offsets | undefined;
let rare: Offsets | undefined;

/** Those of the languages whose dates are read, and English's abbreviations. They are learnt on first use. */
export function usualOffsets(): Offsets {
  usual ??= new Map([
    ...offsetsIn('en', 'narrow'),
    ...['en', 'en-GB', ...LANGUAGES].flatMap((locale) => [
      ...offsetsIn(locale, 'long'),
      ...offsetsIn(locale, 'short'),
    ]),
  ]);
  return usual;
}

/** Those of every other language that `Intl` has. They are learnt only once a text has been refused. */
export function rareOffsets(): Offsets {
  if (rare) return rare;
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  const codes = [...letters.flatMap((first) => letters.map((second) => first + second)), ...LONGER_CODES];
  const others = Intl.RelativeTimeFormat.supportedLocalesOf(codes).filter(
    (code) => !LANGUAGES.includes(code),
  );
  // For a language that it has no words in, Intl prints "+3 d".
  rare = new Map(
    others.flatMap((locale) => offsetsIn(locale, 'long')).filter(([shape]) => !/^[+-]/.test(shape)),
  );
  return rare;
}

/** Whether a word can end a count, as "dňom" does. There it could be taken for a mistyped option. */
export function endsOffset(word: string): boolean {
  const ending = `#${shapeOf(word)}`;
  return [...usualOffsets().keys()].some((shape) => shape.endsWith(ending));
}

/** Reads a text that is "in 3 days" or "3 days ago", as `Intl` prints it. */
export function readOffset(
  text: string,
  offsets: () => Offsets,
  context: DateContext,
): DateReading | undefined {
  const shape = shapeOf(text);
  const offset = /\d/.test(shape) ? undefined : offsets().get(shape);
  if (!offset) return undefined;
  const [digits = `${offset.count}`] = COUNT.exec(text) ?? [];
  const tokens: Token[] = [
    { kind: 'number', value: Number(digits.replace(/\D/g, '')), text: '' },
    { ...UNITS[offset.unit], text: '' },
  ];
  return addDuration(fromToday(context), tokens, Math.sign(offset.count));
}
