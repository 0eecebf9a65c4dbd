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
/** A whole number, perhaps with its thousands set apart: "1.000" or "1 000". */
const COUNT = /\d{1,3}(?:[ .,]\d{3})+(?!\d)|\d+/;

interface Offset {
  readonly locale: string;
  readonly unit: Unit;
  readonly direction: number;
}

/** "vor 6 Wochen" and "Vor 12 Wochen." are both "vor#wochen". */
function shapeOf(text: string): string {
  return fold(text)
    .replace(COUNT, '#')
    .replace(/[\s.'。]/g, '');
}

function offsetsIn(locale: string): [shape: string, offset: Offset][] {
  return (['long', 'short'] as const).flatMap((style) => {
    const format = new Intl.RelativeTimeFormat(locale, { style });
    return (Object.keys(UNITS) as Unit[]).flatMap((unit) =>
      SAMPLE_COUNTS.flatMap((count) => [count, -count]).map((count): [string, Offset] => [
        shapeOf(tidy(format.format(count, unit))),
        { locale, unit, direction: Math.sign(count) },
      ]),
    );
  });
}

let learnt: Map<string, Offset> | undefined;

/** Learnt on first use, as the other languages' words are. */
function offsets(): Map<string, Offset> {
  learnt ??= new Map(LANGUAGES.flatMap(offsetsIn));
  return learnt;
}

/** Whether a word can end a count, as "dňom" does. There it could be taken for a mistyped option. */
export function endsOffset(word: string): boolean {
  const ending = `#${shapeOf(word)}`;
  return [...offsets().keys()].some((shape) => shape.endsWith(ending));
}

/** Reads a text that is "in 3 days" or "3 days ago", as `Intl` prints it in any language. */
export function readOffset(text: string, context: DateContext): DateReading | undefined {
  const [digits] = COUNT.exec(text) ?? [];
  if (!digits || text.match(/\d/g)?.length !== digits.match(/\d/g)?.length) return undefined;
  const offset = offsets().get(shapeOf(text));
  if (!offset) return undefined;
  const { locale, unit, direction } = offset;
  const value = Number(digits.replace(/\D/g, ''));
  const amount = value.toLocaleString(locale, { style: 'unit', unit, unitDisplay: 'long' });
  const tokens: Token[] = [
    { kind: 'number', value, text: '' },
    { ...UNITS[unit], text: amount },
  ];
  return addDuration(fromToday(context), tokens, direction);
}
