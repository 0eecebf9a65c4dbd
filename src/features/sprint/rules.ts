import { type CalendarDate, WEEKDAYS } from '../../engine/calendar.ts';
import { tidy } from '../../engine/reading/tidy.ts';
import { weekdayOf } from '../../engine/systems/weekday.ts';
import { SPRINT_LIMIT_MS } from '../../quiz/open-attempts.ts';
import type { SprintRow } from '../../store/tables.ts';

export const SPRINT_MS = 60_000;
/** For the sheet to open and the answers to travel back. */
export const SPRINT_GRACE_MS = SPRINT_LIMIT_MS - SPRINT_MS;

/** A sheet this old can no longer count, however late its answers were delivered. */
export const ABANDONED_MS = 5 * SPRINT_MS;

/** The largest is past the world's best, and still fits a modal. */
export const SHEET_SIZES = { min: 10, usual: 20, max: 150 };

export interface Entry {
  readonly typed: string;
  /** Missing for a blank, and for anything unreadable. */
  readonly weekday: number | undefined;
}

function weekdayNamed(word: string): number | undefined {
  const matches = WEEKDAYS.filter((name) => name.toLowerCase().startsWith(word));
  return matches.length === 1 ? WEEKDAYS.indexOf(matches[0] ?? '') : undefined;
}

/** Digits need no spaces between them, and names do. Every other mark takes up one place, as a blank. */
export function readEntries(text: string): Entry[] {
  // Phones turn two hyphens into a dash and two spaces into a full stop.
  const plain = tidy(text.replaceAll('—', '--')).toLowerCase();
  return (plain.match(/x|\p{L}+|[^\s,;.]/gu) ?? []).map((typed) => ({
    typed,
    weekday: /^[0-7]$/.test(typed) ? Number(typed) % 7 : weekdayNamed(typed),
  }));
}

export interface Marking {
  readonly score: number;
  /** The positions of the mistakes and blanks that mattered: two at most. */
  readonly misses: readonly number[];
}

/** A point for each right answer. One mistake or blank is tolerated, and nothing counts from the second on. */
export function mark(entries: readonly Entry[], weekdays: readonly number[]): Marking {
  const answered = entries.slice(0, weekdays.length);
  const misses = answered
    .flatMap(({ weekday }, index) => (weekday === weekdays[index] ? [] : index))
    .slice(0, 2);
  const end = misses[1] ?? answered.length;
  return { score: end - Math.min(1, misses.length), misses };
}

/** A sheet grows with the player's best, so that nobody runs out of dates. */
export function sheetSize(best: number): number {
  return Math.min(SHEET_SIZES.max, Math.max(SHEET_SIZES.usual, 2 * best));
}

export function datesOn({ dates }: SprintRow): CalendarDate[] {
  return dates.split(' ').map((iso) => {
    const [year = 0, month = 0, day = 0] = iso.split('-').map(Number);
    return { year, month, day, calendar: 'gregorian' };
  });
}

export interface MarkedSheet extends Marking {
  readonly dates: readonly CalendarDate[];
  readonly entries: readonly Entry[];
  readonly elapsedMs: number;
  readonly isInTime: boolean;
}

export function markSheet(sprint: SprintRow, entries: readonly Entry[], elapsedMs: number): MarkedSheet {
  const dates = datesOn(sprint);
  const isInTime = elapsedMs <= SPRINT_MS + SPRINT_GRACE_MS;
  return { ...mark(entries, dates.map(weekdayOf)), dates, entries, elapsedMs, isInTime };
}
