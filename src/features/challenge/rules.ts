import { NONCE_LIFE_MS } from '../../chat/channels.ts';
import type { Click } from '../../chat/context.ts';
import { InputError } from '../../engine/input-error.ts';
import type { YearRange } from '../../engine/reading/year-range.ts';
import { isUnderACentury, type Question } from '../../quiz/question.ts';
import { stampedTime } from '../../quiz/timing.ts';
import type { AnswerRow, GameRow, Kind, Level, RoundRow } from '../../store/tables.ts';
import { say } from '../../wording/words.ts';

export const DEFAULT_ROUNDS = 5;

/** A beginner takes 20 to 30 seconds over a date, and a year alone is most of that. */
export const DEFAULT_SECONDS = { date: 30, doomsday: 25, yearshare: 20 };

export interface Rules
  extends YearRange,
    Pick<GameRow, 'kind' | 'rounds' | 'seconds' | 'calendar' | 'sign' | 'level' | 'handicap' | 'teams'> {}

/** The options that a game's starter gave. Each overrides the level's default. */
export interface RequestedOptions extends Partial<Omit<Rules, keyof YearRange>> {
  readonly years?: YearRange | 'this year';
}

export const LEVELS: readonly Level[] = ['easy', 'normal', 'expert'];
export const EXPERT_SECONDS = 10;

function yearsAt(level: Level, kind: Kind): YearRange | 'this year' {
  if (level !== 'easy') return { firstYear: level === 'expert' ? 1600 : 1900, lastYear: 2099 };
  // One year has just one share and one doomsday.
  return kind === 'date' ? 'this year' : { firstYear: 2000, lastYear: 2099 };
}

export function rulesFrom(options: RequestedOptions, thisYear: number): Rules {
  const { sign, kind = sign ? 'yearshare' : 'date', rounds = DEFAULT_ROUNDS } = options;
  if (sign && kind !== 'yearshare')
    throw new InputError(say('Only year shares have a sign.'), { retry: `yearshare ${sign}` });
  const {
    calendar = 'gregorian',
    level = 'normal',
    handicap = 0,
    teams = 0,
    years = yearsAt(level, kind),
  } = options;
  const levelSeconds = level === 'expert' ? EXPERT_SECONDS : DEFAULT_SECONDS[kind];
  // A handicap is no use to a slow player who runs out of time.
  const { seconds = levelSeconds * (handicap ? 2 : 1) } = options;
  const span = years === 'this year' ? { firstYear: thisYear, lastYear: thisYear } : years;
  return { kind, rounds, seconds, calendar, sign: sign ?? 'positive', level, handicap, teams, ...span };
}

/** A game with no stored options (`wishes`) is treated as if its starter had given every rule. */
export function requestedOptionsOf(game: GameRow): RequestedOptions {
  if (game.wishes) return JSON.parse(game.wishes);
  const { kind, rounds, seconds, calendar, firstYear, lastYear } = game;
  const sign = kind === 'yearshare' ? game.sign : undefined;
  return { kind, rounds, seconds, calendar, sign, years: { firstYear, lastYear } };
}

/** Why a game stays off the boards, if it does. */
export function whyUnranked(rules: Rules): 'easy' | 'handicap' | 'teams' | 'few years' | undefined {
  if (rules.level === 'easy') return 'easy';
  if (rules.handicap) return 'handicap';
  if (rules.teams) return 'teams';
  return isUnderACentury(rules) ? 'few years' : undefined;
}

export const TIMING = {
  /** How long a channel is held for a lobby that has yet to be posted. */
  reservationMs: 30_000,
  lobbyMs: 15_000,
  /** How to play, or a change of level, keeps the lobby open this much longer, up to `longestLobbyMs`. */
  readingMs: 30_000,
  longestLobbyMs: 90_000,
  /** Between the last reveal and the podium. */
  podiumDelayMs: 2500,
  /** How long a round waits for clicks in transit, after its deadline or the last player's answer. */
  graceMs: 3000,
  pauseMs: 4000,
  /** A game this far overdue is ended, as its players have left. Until then, a post can safely be repeated. */
  outageMs: NONCE_LIFE_MS,
};

export const MAX_SECONDS = 120;
/** No phase lasts this long, so a deadline that is further off was set before the host's clock went back. */
export const FURTHEST_DEADLINE_MS = (MAX_SECONDS + 30) * 1000;

/** openskill's cautious estimate, μ − 3σ, starts at 0 and can be negative, so it is stretched and raised to be shown. */
export const RATING = { start: 1000, scale: 40 };

export const IDLE_ROUNDS_LIMIT = 2;
/** A player who has let this many rounds go by is no longer waited for, until they answer or join again. */
export const ROUNDS_WAITED = 2;
/** The `seenRound` for a player carried over by a rematch, chosen so that only round 1 waits for them. */
export const CARRIED_OVER = 1 - ROUNDS_WAITED;
/** Caps replayed rounds, so that a connection which keeps dropping cannot keep an empty game going for ever. */
export const REPLAYS_LIMIT = 3;

export function questionOf({ kind, sign, calendar }: Rules, { year, month, day }: RoundRow): Question {
  return { kind, sign, calendar, year, month, day };
}

export function closingTime(openedAt: number, { seconds }: Pick<Rules, 'seconds'>): number {
  return openedAt + seconds * 1000 + TIMING.graceMs;
}

/** How far a time from the platform's timestamps may exceed the time that the bot measured. */
const STAMP_SLACK_MS = 2000;

interface SentRound {
  readonly sentAt: number;
  readonly openedAt: number | null;
}

/** How long a click took by the platform's stamps, if they are believable. */
export function believedTime(
  click: Click,
  receivedAt: number,
  round: SentRound,
  { seconds }: Pick<Rules, 'seconds'>,
): number | undefined {
  const stamped = stampedTime(click.messageStamp, click.stamp);
  const longest = Math.max(seconds * 1000, receivedAt - round.sentAt) + STAMP_SLACK_MS;
  return stamped && stamped <= longest ? stamped : undefined;
}

/** How long a click took: by the platform's stamps if they are believable, or else by when it arrived. */
export function answerTime(
  click: Click,
  receivedAt: number,
  round: SentRound,
  { seconds }: Pick<Rules, 'seconds'>,
): number {
  const stamped = believedTime(click, receivedAt, round, { seconds });
  if (stamped) return stamped;
  // The host's clock has been set back, so the answer counts, but earns nothing for speed.
  if (receivedAt < round.sentAt) return seconds * 1000;
  return Math.max(1, receivedAt - (round.openedAt ?? round.sentAt));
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

export interface Turnout {
  /** Everyone in the game. */
  readonly enrolled: number;
  /** The players whom the round waits for. */
  readonly players: number;
  readonly answered: number;
}

/** A lone player's answer closes a round only after Reveal now, since others may still be thinking. */
export function mayCloseEarly({ players, answered }: Turnout, { isSolo }: GameRow): boolean {
  return answered >= players && (players > 1 || isSolo === 1);
}

/** Each player's place now, and how many places this round has lifted them. */
export function withMoves<Entry extends { userId: string; points: number }>(
  table: readonly Entry[],
  answers: readonly Pick<AnswerRow, 'userId' | 'points'>[],
): (Entry & { place: number; gain: number; climb: number })[] {
  const gains = new Map(answers.map(({ userId, points }) => [userId, points]));
  const earlier = table.map(({ userId, points }) => ({ userId, points: points - (gains.get(userId) ?? 0) }));
  earlier.sort((left, right) => right.points - left.points);
  const earlierPlaces = new Map(withPlaces(earlier).map(({ userId, place }) => [userId, place]));
  return withPlaces(table).map((entry) => ({
    ...entry,
    gain: gains.get(entry.userId) ?? 0,
    climb: (earlierPlaces.get(entry.userId) ?? 0) - entry.place,
  }));
}
