import { KEY_LIFE_MS } from '../../chat/channels.ts';
import type { Click } from '../../chat/context.ts';
import { range } from '../../engine/arithmetic.ts';
import type { Calendar } from '../../engine/calendar.ts';
import { InputError } from '../../engine/input-error.ts';
import type { Sign } from '../../engine/methods/method.ts';
import { answerTo, type Question, type YearRange, yearAsDate } from '../../quiz/question.ts';
import { stampedTime } from '../../quiz/timing.ts';
import type { Kind } from '../../store/tables.ts';

export interface Rules extends YearRange {
  readonly kind: Kind;
  readonly rounds: number;
  readonly seconds: number;
  readonly calendar: Calendar;
  readonly sign: Sign;
}

export const DEFAULT_ROUNDS = 5;

const DEFAULT_YEARS = { firstYear: 1900, lastYear: 2099 };

/** A beginner takes 20 to 30 seconds over a date, and a year alone is most of that. */
const DEFAULT_SECONDS = { date: 30, doomsday: 25, yearshare: 20 };

/** What a starter has asked for. */
export interface Wishes extends Partial<Omit<Rules, keyof YearRange>> {
  readonly years?: YearRange | 'this year';
}

export function rulesFrom(wishes: Wishes, years: YearRange = DEFAULT_YEARS): Rules {
  const {
    sign,
    kind = sign ? 'yearshare' : 'date',
    rounds = DEFAULT_ROUNDS,
    calendar = 'gregorian',
  } = wishes;
  if (sign && kind !== 'yearshare')
    throw new InputError('Only year shares have a sign.', `yearshare ${sign}`);
  const { seconds = DEFAULT_SECONDS[kind] } = wishes;
  return { kind, rounds, seconds, calendar, sign: sign ?? 'positive', ...years };
}

export const POINTS = { slowest: 500, fastest: 1000, wrong: -250 };

export const TIMING = {
  /** How long a channel is held for a lobby that has yet to be posted. */
  reservationMs: 30_000,
  lobbyMs: 15_000,
  /** After the deadline or the last player's answer, clicks may be on their way for as long as a platform allows. */
  graceMs: 3000,
  pauseMs: 4000,
  /** A game this far behind has lost its players. Until then, a post can safely be repeated. */
  outageMs: KEY_LIFE_MS,
};

export const IDLE_ROUNDS_LIMIT = 2;
/** So that a connection which keeps dropping cannot keep an empty game going for ever. */
export const REPLAYS_LIMIT = 3;

export function questionOf(
  { kind, sign, calendar }: Rules,
  date: { year: number; month: number; day: number },
): Question {
  return { kind, sign, calendar, year: date.year, month: date.month, day: date.day };
}

export function closingTime(openedAt: number, { seconds }: Pick<Rules, 'seconds'>): number {
  return openedAt + seconds * 1000 + TIMING.graceMs;
}

export function pointsFor(
  isCorrect: boolean,
  elapsedMs: number,
  { seconds }: Pick<Rules, 'seconds'>,
): number {
  if (!isCorrect) return POINTS.wrong;
  return Math.round(POINTS.fastest - ((POINTS.fastest - POINTS.slowest) * elapsedMs) / (seconds * 1000));
}

/** How long a click took: by the platform's stamps if they are believable, or else by when it arrived. */
export function answerTime(
  click: Click,
  receivedAt: number,
  round: { sentAt: number; openedAt: number | null },
  { seconds }: Pick<Rules, 'seconds'>,
): number {
  const longestMs = Math.max(seconds * 1000, receivedAt - round.sentAt);
  const byReceipt = Math.max(1, receivedAt - (round.openedAt ?? round.sentAt));
  return stampedTime(click.messageStamp, click.stamp, longestMs) ?? byReceipt;
}

/** Over a handful of years, pressing one button every time would pay. Such a game stays off the boards. */
export function isRanked(rules: Rules): boolean {
  if (rules.kind === 'date') return true;
  const answers = range(rules.firstYear, rules.lastYear).map((year) =>
    answerTo(questionOf(rules, yearAsDate(year, rules.calendar))),
  );
  const hits = Math.max(...range(0, 6).map((guess) => answers.filter((answer) => answer === guess).length));
  return hits * POINTS.fastest + (answers.length - hits) * POINTS.wrong < 0;
}

/** Takes entries sorted from the top. Ties share a place, and the next is skipped: 1, 1, 3. */
export function withPlaces<Entry extends { points: number }>(
  sorted: readonly Entry[],
): (Entry & { place: number })[] {
  let place = 0;
  return sorted.map((entry, index) => {
    if (entry.points !== sorted[index - 1]?.points) place = index + 1;
    return { ...entry, place };
  });
}
