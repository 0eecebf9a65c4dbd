import type { Generated, Kysely, Transaction } from 'kysely';
import type { Calendar } from '../engine/calendar.ts';
import type { DateOrder } from '../engine/dates/phrase.ts';
import type { Sign } from '../engine/methods/method.ts';
import type { SlipKind } from '../engine/slip.ts';
import type { LanguageCode } from '../wording/languages.ts';

// Ids are text and begin with their platform, as in "discord:123". Times are milliseconds since 1970.

/** libsql aborts the process if it is given a boolean. */
export type Flag = 0 | 1;

export function flag(value: boolean): Flag {
  return value ? 1 : 0;
}

export interface UserRow {
  id: string;
  method: string | null;
  system: string | null;
  /** Unset for the order of the user's language. */
  dateOrder: DateOrder | 'both' | null;
  timeZone: string | null;
  refusesDuels: Generated<Flag>;
  language: LanguageCode | null;
}

/** A Discord server, a Slack workspace or the terminal. */
export interface SpaceRow {
  id: string;
  language: LanguageCode | null;
  timeZone: string;
  /** Seeds the daily's dates. */
  secret: string;
  dailyChannelId: string | null;
  dailyHour: number | null;
  dailyDueAt: number | null;
  dailyPostedDay: string | null;
  /** When the first try at an unfinished post began, if it may have arrived. */
  dailyTriedAt: number | null;
  /** That post's placeholder, where the platform needs one. */
  dailyMessageId: string | null;
  /** Why the last post failed for good: its wording as JSON, or from an older release, an English sentence. */
  dailyProblem: string | null;
  /** The time, by the platform's clock, of the last joining that the bot posted a greeting for. */
  greetedFor: number | null;
  /** When the server's data is to be deleted. Set once the bot has been removed. */
  deleteAt: number | null;
}

export interface InstallationRow {
  spaceId: string;
  sealedToken: string;
  installedAt: number;
}

export interface MemberRow {
  spaceId: string;
  userId: string;
  name: string;
  /** Their unique user name on the platform. Null if they have not been seen since these were first stored. */
  handle: string | null;
}

/** A Slack user with stored data, and a workspace where they use the bot. Their data goes with the last of those. */
export interface WorkspaceUserRow {
  spaceId: string;
  userId: string;
}

/** A Slack user who was stored before workspaces were noted, and so may belong to one that is not. */
export interface UnplacedUserRow {
  userId: string;
}

export type Kind = 'date' | 'yearshare' | 'doomsday';

export type Level = 'easy' | 'normal' | 'expert';

/** In order of play. Asking to pause repeats for each round, and a round that is to be replayed is voided, not revealed. */
export type Phase =
  'reserved' | 'lobby' | 'asking' | 'open' | 'revealing' | 'voiding' | 'pause' | 'podium' | 'over';
export type Ending = 'finished' | 'stopped' | 'idle' | 'outage' | 'unreachable';

export interface GameRow {
  id: string;
  spaceId: string;
  channelId: string;
  starterId: string | null;
  createdAt: number;
  kind: Kind;
  rounds: number;
  seconds: number;
  firstYear: number;
  lastYear: number;
  calendar: Calendar;
  sign: Sign;
  level: Level;
  handicap: Flag;
  teams: Flag;
  /** The language of its messages in the channel. */
  language: LanguageCode;
  /** For a rematch, the id of the series' first game. */
  seriesId: string | null;
  /** The options as the starter gave them, in JSON, which a change of level and a rematch go by. */
  wishes: string | null;
  lobbyId: string | null;
  /** Whether a lone player has said not to wait for others. */
  isSolo: Flag;
  ranked: Flag;
  phase: Phase;
  roundId: string | null;
  roundNumber: number;
  idleRounds: number;
  replays: number;
  /** The placeholder that becomes the podium, where the platform needs one. Empty once a try may have arrived. */
  podiumId: string | null;
  /** When the phase should end. Null once the game is over. */
  dueAt: number | null;
  /** Holds the game back after a message failed. */
  retryAt: number;
  /** Setting this frees the channel, though the last messages may be yet to go. */
  ending: Ending | null;
  /** The process that moves the game on. Another takes over once the claim has lapsed. */
  claimedBy: string | null;
  claimedUntil: number;
}

export interface RoundRow {
  id: string;
  gameId: string;
  number: number;
  year: number;
  month: number;
  day: number;
  /** Set before the question is sent: from then on it may be visible. */
  sentAt: number | null;
  messageId: string | null;
  openedAt: number | null;
  closedAt: number | null;
}

export type Team = 0 | 1;

export interface PlayerRow {
  gameId: string;
  userId: string;
  /** The round in which they last joined, answered or took a hint. */
  seenRound: Generated<number>;
  /** No longer set or read. It stays because exports include it. */
  isOut: Generated<Flag>;
  /** Set where this game broke the player's own record. */
  newBestMs: number | null;
  newBestPoints: number | null;
  /** How far this game moved the player's rating, as the Skill board shows it. */
  ratingChange: number | null;
  /** In a game of teams, set by the next round after they join. */
  team: Team | null;
  /** Whether they, or their team, beat someone in a game that was played to its end. */
  won: Generated<Flag>;
}

export interface AnswerRow {
  roundId: string;
  userId: string;
  choice: number;
  correct: Flag;
  hinted: Flag;
  elapsedMs: number;
  points: number;
  answeredAt: number;
}

export interface HintRow {
  roundId: string;
  userId: string;
}

/** Running totals, so that a board never has to read the answers. */
export interface TallyRow {
  spaceId: string;
  kind: Kind;
  /** "all", a month as "2024-07", or a week as its Monday, "2024-07-01". */
  period: string;
  userId: string;
  points: number;
  answered: number;
  correct: number;
  /** How many of the right answers took a hint. Their time is not counted. */
  hinted: number;
  correctMs: number;
}

export interface RecordRow {
  spaceId: string;
  kind: Kind;
  userId: string;
  mu: number;
  sigma: number;
  ratedGames: number;
  bestMs: number | null;
  bestPoints: number | null;
}

export interface DailyRow {
  spaceId: string;
  day: string;
  userId: string;
  /** One digit for each weekday chosen so far. */
  choices: string;
  correct: number;
  /** How many of the right answers took no hint. */
  unaided: number;
  startedAt: number;
  /** The same moment by the platform's clock. */
  startStamp: number | null;
  /** Null until the last answer. */
  totalMs: number | null;
  streak: number;
  ranked: Flag;
  /** One bit for each date that took a hint. */
  hints: number;
  /** The server's time zone when the attempt began. */
  timeZone: string;
}

/** An expiring hash that records an action, such as playing today's daily, without naming the user. */
export interface ExpiringHashRow {
  mark: string;
  expiresAt: number;
}

/** A learner's place in the course, in one method and system. */
export interface CourseRow {
  userId: string;
  method: string;
  system: string;
  /** The lesson's id. */
  lesson: number;
  /** 0 is the lesson's cards, and 1 the first step of an exercise. */
  position: number;
  card: number;
  /** How the lesson is going, and the exercise in hand, in JSON. */
  progress: string | null;
}

export interface PassRow {
  userId: string;
  lesson: number;
  /** The method or the system that it was passed in. */
  variant: string;
}

/** A trial of methods. Its questions and answers are in JSON. */
export interface TrialRow {
  userId: string;
  id: string;
  questions: string;
  answers: string;
  /** Null while the learner reads something between questions. */
  shownAt: number | null;
}

/** The highest rank that a learner has reached. */
export interface RankRow {
  userId: string;
  rank: string;
  reachedAt: number;
}

export interface StreakRow {
  userId: string;
  days: number;
  best: number;
  lastDay: string;
  /** The latest missed day that did not end the streak. */
  forgivenDay: string | null;
  /** The zone that the last day was counted in. */
  timeZone: string;
}

export type SkillId = 'yearshare' | 'century' | 'month' | 'day' | 'doomsday' | 'date';

/** A learner's current practice question. */
export interface DrillRow {
  userId: string;
  id: string;
  skill: SkillId;
  method: string;
  system: string;
  year: number;
  month: number;
  day: number;
  /** The number on the question's first answer button. The other six count up from it. */
  firstChoice: number;
  shownAt: number;
  hints: number;
  /** The answer given. Set while a wrong answer is being explained, or the set is being summed up. */
  given: number | null;
  /** What the set is limited to, in JSON. */
  focus: string;
  /** How many of the set are done. */
  answered: number;
}

export type Outcome = 'right' | 'hinted' | 'wrong';

export interface AttemptRow {
  userId: string;
  skill: SkillId;
  answeredAt: number;
  /** Which year, century or month it was. Null where the skill has no fixed set. */
  item: number | null;
  method: string;
  outcome: Outcome;
  elapsedMs: number;
  /** The rarest slip that would explain a wrong answer. */
  slip: SlipKind | null;
  /** The other slips that would explain it, separated by spaces. */
  otherSlips: string | null;
  /** Whether the question was drawn from so few years that it says little about dates in general. */
  isNarrow: Flag;
  /** Set for a whole date. */
  year: number | null;
  month: number | null;
}

export interface CardRow {
  userId: string;
  skill: SkillId;
  system: string;
  item: number;
  dueAt: number;
  /** ts-fsrs's card, as JSON. */
  memory: string;
}

export interface SprintRow {
  id: string;
  userId: string;
  /** The board that it counts on, if any. */
  spaceId: string | null;
  /** ISO dates, with spaces between. */
  dates: string;
  startedAt: number;
  startStamp: number | null;
  /** Null until it is handed in. */
  elapsedMs: number | null;
  /** Null when it was handed in late. A tapped sprint has one from its first tap, in case it is walked away from. */
  score: number | null;
  /** A weekday's digit or a dash for each date answered. Null on a sheet that is yet to be typed, or from before these were kept. */
  answers: string | null;
  /** How many of the answers are right, including those after the second mistake. */
  correct: number | null;
  /** The time of the last answer. */
  answeredMs: number | null;
  /** How many look-ups the player made while it ran. With any, it sets no best and is on no board. */
  lookUps: number;
  /** Its format, years and calendar, in JSON. Null for the usual minute. */
  rules: string | null;
}

/** A look-up that has been shown in its channel. The id is a hash that names nobody. */
export interface ShareRow {
  id: string;
  sharedAt: number;
}

/** The clock of a timed question that may never have reached its player. */
export interface StoppedClockRow {
  userId: string;
  clock: string;
  stoppedAt: number;
}

export interface DuelRow {
  id: string;
  channelId: string;
  /** ISO dates, with spaces between. */
  dates: string;
  level: Level;
  handicap: Flag;
  createdAt: number;
  expiresAt: number;
  /** A hash of the two players. It is unique, so that a pair has one open duel, and null once the duel is settled. */
  openPair: string | null;
  /** Whether the invitation named no opponent. */
  isForAnyone: Flag;
  /** Whether the invitation is known to have reached the channel. */
  isInvitationUp: Flag;
  /** Whether the result is known to have reached the channel. */
  isResultPosted: Flag;
  /** When the result was last handed to the platform, unless it is known to have been refused. */
  resultSentAt: number | null;
  /** The language of its invitation and its result. */
  language: LanguageCode;
}

export type DuelOutcome = 'won' | 'lost' | 'drew';

export interface DuelistRow
  extends Pick<DailyRow, 'userId' | 'choices' | 'correct' | 'unaided' | 'hints' | 'startStamp'> {
  duelId: string;
  /** 0 is the challenger, and 1 the opponent. */
  seat: number;
  /** Empty until they press Play. A duel may be in no server, so it keeps its own names. */
  name: string;
  /** The time that each date took, in JSON. */
  times: string;
  /** Decides a duel that has a handicap. */
  points: number;
  startedAt: number | null;
  /** Null until the duel is settled, and for one that the opponent never started. */
  outcome: DuelOutcome | null;
}

export interface ReminderRow {
  userId: string;
  /** On Slack, the workspace whose token sends it. */
  spaceId: string | null;
  hour: number;
  timeZone: string;
  dueAt: number;
  sentAt: number | null;
  /** How many have been sent since they last played. */
  unanswered: number;
  /** That of their Discord or Slack when they set it. A language in their settings comes first. */
  language: LanguageCode | null;
}

/** A server that shows ranks as roles, or has stopped and still has roles to delete. */
export interface RoleSettingRow {
  spaceId: string;
  isOn: Flag;
  /** No process works on the server's roles before this. */
  retryAt: number;
  /** Why the last change failed for good, as JSON. */
  problem: string | null;
}

/** A role that the bot made. It gives and takes no other. */
export interface RankRoleRow {
  spaceId: string;
  rank: string;
  roleId: string;
}

export interface RoleHolderRow {
  spaceId: string;
  userId: string;
  /** The rank whose role they were last given. */
  rank: string | null;
}

export type WorkoutStage = 'review' | 'drill' | 'daily' | 'done';

/** A learner's latest workout. */
export interface WorkoutRow {
  userId: string;
  day: string;
  startedAt: number;
  stage: WorkoutStage;
}

export interface Tables {
  duels: DuelRow;
  duelists: DuelistRow;
  reminders: ReminderRow;
  /** Those who have been offered a reminder, or have set one themselves. */
  reminderOffers: { userId: string };
  roleSettings: RoleSettingRow;
  rankRoles: RankRoleRow;
  roleHolders: RoleHolderRow;
  workouts: WorkoutRow;
  stoppedClocks: StoppedClockRow;
  shares: ShareRow;
  hints: HintRow;
  marks: ExpiringHashRow;
  installations: InstallationRow;
  courses: CourseRow;
  passes: PassRow;
  trials: TrialRow;
  ranks: RankRow;
  streaks: StreakRow;
  drills: DrillRow;
  attempts: AttemptRow;
  cards: CardRow;
  sprints: SprintRow;
  users: UserRow;
  spaces: SpaceRow;
  members: MemberRow;
  workspaceUsers: WorkspaceUserRow;
  unplacedUsers: UnplacedUserRow;
  games: GameRow;
  rounds: RoundRow;
  players: PlayerRow;
  answers: AnswerRow;
  tallies: TallyRow;
  records: RecordRow;
  dailies: DailyRow;
}

export type Db = Kysely<Tables>;

/** Whatever locks a row takes this and not a `Db`, since outside a transaction a lock is let go at once. */
export type Tx = Transaction<Tables>;
