import { clip, signed } from '../engine/notation.ts';
import type { Names } from '../store/ranking.ts';
import { type Block, note } from './reply.ts';

/** Ten of these, escaped, still fit a Discord message. */
const MAX_NAME_LENGTH = 32;
const MEDALS = ['🥇', '🥈', '🥉'];

export function shortName(name: string): string {
  return clip(name, MAX_NAME_LENGTH);
}

export function seconds(ms: number): string {
  return `${(ms / 1000).toFixed(2)} s`;
}

/** A time for a table's narrow column. */
export function tenths(ms: number | undefined): string {
  return ms === undefined ? '–' : `${(ms / 1000).toFixed(1)}s`;
}

export function percent(part: number, whole: number): string {
  return `${Math.round((100 * part) / whole)}%`;
}

/** "12,816" */
export function thousands(value: number): string {
  return signed(value).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function pointsChange(points: number): string {
  return `${points > 0 ? '+' : ''}${thousands(points)}`;
}

export function medalFor(place: number): string | undefined {
  return MEDALS[place - 1];
}

/** "Ada, Bo and 3 more" */
export function someNames({ names, total }: Names): string {
  const shown = [
    ...names.map(shortName),
    ...(total > names.length ? [`${thousands(total - names.length)} more`] : []),
  ];
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}` : shown.join();
}

/** Those with no positive score get no place, and no figure in public. */
export function alsoPlayed(others: Names): Block[] {
  return others.total > 0 ? [note(`Also played: ${someNames(others)}`)] : [];
}

export function andMore(count: number): Block[] {
  return count > 0 ? [note(`and ${thousands(count)} more`)] : [];
}
