import type { Message, Words } from '../wording/words.ts';
import { say } from '../wording/words.ts';
import type { Block } from './reply.ts';
import { line, note } from './reply.ts';

const MEDALS = ['🥇', '🥈', '🥉'];

/** To a hundredth, where times decide places. */
export function seconds(ms: number): Message {
  return say('{seconds, number, ::.00} s', { seconds: ms / 1000 });
}

export function roughSeconds(ms: number): Message {
  return say('{seconds, number, ::.0} s', { seconds: ms / 1000 });
}

/** A time for a table's narrow column. */
export function tenths(ms: number | undefined): Words {
  return ms === undefined ? '–' : say('{seconds, number, ::.0}s', { seconds: ms / 1000 });
}

export function percent(part: number, whole: number): Message {
  return say('{part, number, percent}', { part: part / whole });
}

/** Groups the digits, as in "12,816". */
export function thousands(value: number): Words {
  return [value < 0 ? '−' : '', say('{value, number}', { value: Math.abs(value) })];
}

export function pointsChange(points: number): Words {
  return [points > 0 ? '+' : '', thousands(points)];
}

export function dayCount(days: number): Message {
  return say('{days, plural, one {# day} other {# days}}', { days });
}

export function medalFor(place: number): string | undefined {
  return MEDALS[place - 1];
}

export function progressBar(done: number, total: number): string {
  return '▰'.repeat(done) + '▱'.repeat(total - done);
}

/** Ends a list of people. */
export function andMore(count: number): Block[] {
  return count > 0 ? [note(say('and {count, number} more', { count }))] : [];
}

/** Counts the players with no positive score. They get no place, and are never named. */
export function alsoPlayed(count: number): Block[] {
  return count > 0
    ? [note(say('{count, plural, one {# player has} other {# players have}} no points yet.', { count }))]
    : [];
}

/** Follows a count of right answers, to say how many of them had a hint. */
export function hintMark(hinted: number): string {
  return hinted > 0 ? ` 💡${hinted}` : '';
}

export function welcomeBack(bestStreak: number): Block {
  return line('👋 ', say('Welcome back! Your best streak is {days}.', { days: dayCount(bestStreak) }));
}
