const DIGITS = '〇一二三四五六七八九';
const POWERS: Record<string, number> = { 十: 10, 百: 100, 千: 1000 };
const NUMERAL = '[〇零一二三四五六七八九十百千]+';
/** Numerals are also parts of words, such as 七夕 and 星期四, so only those beside a counter are numbers. */
const COUNTED = new RegExp(
  `(?<![期周拜])${NUMERAL}(?=[年月日号號週天時]|[かヶヵカケ箇]月)|(?<=第)${NUMERAL}`,
  'g',
);
const WELL_FORMED = /^([1-9]?千)?([1-9]?百)?([1-9]?十)?[1-9]?$/;

function inDigits(numeral: string): string {
  const mixed = numeral.replace(/[^十百千]/g, (digit) => `${Math.max(0, DIGITS.indexOf(digit))}`);
  if (/^\d+$/.test(mixed)) return mixed;
  if (!WELL_FORMED.test(mixed)) return numeral;
  const terms = [...mixed.matchAll(/(\d?)(\D)|\d/g)].map(([whole, times, power]) =>
    power ? Number(times || 1) * (POWERS[power] ?? 0) : Number(whole),
  );
  return `${terms.reduce((sum, term) => sum + term)}`;
}

/** Turns 二〇二四年十二月 into 2024年12月. */
export function withoutKanjiNumerals(text: string): string {
  return text.replace(COUNTED, inDigits);
}
