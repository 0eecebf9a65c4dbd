import { createHash } from 'node:crypto';
import { total } from '../../engine/arithmetic.ts';
import { isoDate } from '../../engine/calendar.ts';
import {
  DATES_IN_A_SET,
  NO_ANSWERS,
  questionsOf,
  TOO_LATE,
  timesOf,
  tookHint,
  withChoice,
} from '../../quiz/date-set.ts';
import { drawDate } from '../../quiz/question.ts';
import type { Member } from '../../store/members.ts';
import type { DuelistRow, DuelOutcome, DuelRow } from '../../store/tables.ts';
import type { Random } from '../../support/random.ts';
import type { UsualPlay } from '../challenge/points.ts';
import { pointsFor } from '../challenge/points.ts';
import { EXPERT_SECONDS, rulesFrom } from '../challenge/rules.ts';

const DAY_MS = 86_400_000;
export const DUEL_DAYS = 2;
export const DUEL_MS = DUEL_DAYS * DAY_MS;
/** The most invitations that one person may send, or be sent, in this time. */
export const INVITATION_LIMIT = { count: 10, withinMs: DAY_MS };

/** Whoever presses Start has at least this long, however near the duel's end. */
export const TIME_TO_PLAY_MS = 600_000;

export const CHALLENGER = 0;
export const OPPONENT = 1;

export interface Duel extends DuelRow {
  /** By seat. One is missing if nobody has taken the invitation, or if a player has deleted their data. */
  readonly players: readonly DuelistRow[];
}

export type DuelRules = Pick<DuelRow, 'level' | 'handicap'>;

/** An invitation that names nobody is paired with its channel instead. */
export function pairKey(challengerId: string, otherId: string): string {
  return createHash('sha256').update([challengerId, otherId].sort().join(' ')).digest('hex');
}

export function drawDuelDates({ level }: DuelRules, thisYear: number, random: Random): string {
  const years = rulesFrom({ level }, thisYear);
  const dates = new Set<string>();
  while (dates.size < DATES_IN_A_SET) {
    let date = drawDate(years, 'gregorian', random);
    // A repeat moves on a day, within the days that every month has.
    while (dates.has(isoDate(date))) date = { ...date, day: (date.day % 28) + 1 };
    dates.add(isoDate(date));
  }
  return [...dates].join(' ');
}

export function newDuelist(duelId: string, seat: number, { id, name }: Member): DuelistRow {
  const unstarted = { times: '[]', points: 0, startedAt: null, startStamp: null, outcome: null };
  return { duelId, seat, userId: id, name, ...NO_ANSWERS, ...unstarted };
}

export function hasFinished({ choices }: DuelistRow): boolean {
  return choices.length === DATES_IN_A_SET;
}

export function isSettled({ openPair }: DuelRow): boolean {
  return openPair === null;
}

/** Only the expert level limits the time for a date. */
export function secondsAllowed({ level }: DuelRules): number | undefined {
  return level === 'expert' ? EXPERT_SECONDS : undefined;
}

/** `totalMs` is the time since Start. `usualPlay` is given in a duel with a handicap. */
export function afterDuelAnswer(
  duel: DuelRow,
  player: DuelistRow,
  { choice, totalMs }: { choice: number; totalMs: number },
  usualPlay: UsualPlay | undefined,
): DuelistRow {
  const times = timesOf(player);
  const elapsedMs = Math.max(1, totalMs - total(times));
  const isLate = elapsedMs > 1000 * (secondsAllowed(duel) ?? Infinity);
  const answers = withChoice(questionsOf(duel), player, isLate ? TOO_LATE : choice);
  const marking = {
    isCorrect: answers.correct > player.correct,
    isHinted: tookHint(player, times.length),
    elapsedMs,
  };
  const points = player.points + pointsFor(marking, { kind: 'date', level: duel.level }, usualPlay);
  return { ...player, ...answers, times: JSON.stringify([...times, elapsedMs]), points };
}

/** What decides a duel, weightiest first. Leaving it unfinished loses to anyone who finishes. */
function meritsOf(player: DuelistRow, { handicap }: DuelRules): number[] {
  const { unaided, correct, points } = player;
  if (!hasFinished(player)) return [0, player.choices.length];
  return handicap ? [1, points] : [1, unaided, correct, correct > 0 ? -total(timesOf(player)) : 0];
}

/** The players with their outcomes. A duel counts once the opponent has pressed Start. */
export function withOutcomes(duel: Duel): readonly DuelistRow[] {
  const [challenger, opponent] = duel.players;
  if (!challenger || !opponent || opponent.startedAt === null) return duel.players;
  const [first, second] = [meritsOf(challenger, duel), meritsOf(opponent, duel)];
  const lead = first.map((merit, index) => merit - (second[index] ?? 0)).find(Boolean) ?? 0;
  const outcomeAt = (margin: number): DuelOutcome => (margin > 0 ? 'won' : margin < 0 ? 'lost' : 'drew');
  return [
    { ...challenger, outcome: outcomeAt(lead) },
    { ...opponent, outcome: outcomeAt(-lead) },
  ];
}

/** How many of a pair's duels each has won. */
export type PairRecord = readonly [challenger: number, opponent: number];

/** A platform waits this long before it says that a tap failed. Until then, the tap's post may be on its way. */
const SENDING_MS = 3000;

/** Whether a challenger who asks again may never have seen their invitation go up. */
export function wasInvitationLost(duel: Duel, askerId: string, channelId: string, now: number): boolean {
  const isOwn = duel.players[CHALLENGER]?.userId === askerId && duel.channelId === channelId;
  return isOwn && !duel.isInvitationUp && now - duel.createdAt > SENDING_MS;
}

/** Whether a duel has a result that may never have reached its channel. */
export function isResultOwed({ players, isResultPosted, resultSentAt }: Duel, now: number): boolean {
  const hasResult = players.length === 2 && players.every(({ outcome }) => outcome);
  return hasResult && !isResultPosted && (resultSentAt === null || now - resultSentAt > SENDING_MS);
}
