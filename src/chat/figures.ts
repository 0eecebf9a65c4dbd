import { type Block, note } from './reply.ts';

const NUMBERS = new Intl.NumberFormat('en-GB', { signDisplay: 'negative' });
const PERCENTAGES = new Intl.NumberFormat('en-GB', { style: 'percent' });
const MEDALS = ['🥇', '🥈', '🥉'];

export function seconds(ms: number): string {
  return `${(ms / 1000).toFixed(2)} s`;
}

/** A time for a table's narrow column. */
export function tenths(ms: number | undefined): string {
  return ms === undefined ? '–' : `${(ms / 1000).toFixed(1)}s`;
}

export function percent(part: number, whole: number): string {
  return PERCENTAGES.format(part / whole);
}

/** Groups the digits, as in "12,816". */
export function thousands(value: number): string {
  return NUMBERS.format(value).replace('-', '−');
}

export function pointsChange(points: number): string {
  return `${points > 0 ? '+' : ''}${thousands(points)}`;
}

export function medalFor(place: number): string | undefined {
  return MEDALS[place - 1];
}

export function andMore(count: number): Block[] {
  return count > 0 ? [note(`and ${thousands(count)} more`)] : [];
}

/** Follows a count of right answers, to say how many of them had a hint. */
export function hintMark(hinted: number): string {
  return hinted > 0 ? ` 💡${hinted}` : '';
}
