import { clip, signed } from '../engine/notation.ts';

/** Ten of these, escaped, still fit a Discord message. */
const MAX_NAME_LENGTH = 32;
const MEDALS = ['🥇', '🥈', '🥉'];

export function shortName(name: string): string {
  return clip(name, MAX_NAME_LENGTH);
}

export function seconds(ms: number): string {
  return `${(ms / 1000).toFixed(2)} s`;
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
