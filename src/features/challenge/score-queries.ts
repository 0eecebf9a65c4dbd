import { NAME_COLUMNS, type Named } from '../../store/members.ts';
import type { AnswerRow, Db, GameRow, Kind, PlayerRow, RecordRow, TallyRow } from '../../store/tables.ts';
import { flag } from '../../store/tables.ts';
import { insertTogether, selectTogether } from '../../store/together.ts';
import { FORM_ANSWERS } from './points.ts';

export type NamedAnswer = AnswerRow & Named;

const namedAnswers = selectTogether<{ spaceId: string; roundId: string }, NamedAnswer>(`
  select item, answers.*, ${NAME_COLUMNS} from asked cross join answers cross join members
  where answers.round_id = asked.round_id and members.space_id = asked.space_id and members.user_id = answers.user_id
  order by elapsed_ms, answers.user_id`);

/** Fastest first. */
export function roundAnswers(db: Db, spaceId: string, roundId: string): Promise<NamedAnswer[]> {
  return namedAnswers(db, { spaceId, roundId });
}

export type Bests = Readonly<Pick<PlayerRow, 'userId' | 'newBestMs' | 'newBestPoints'>>;

export interface Standing extends Bests, Named {
  readonly points: number;
  readonly correct: number;
  /** How many of the right answers had a hint. */
  readonly hinted: number;
  readonly fastestMs: number | null;
}

const totals = selectTogether<{ id: string; spaceId: string; upToRound: number }, Standing>(`
  select item, answers.user_id, ${NAME_COLUMNS}, new_best_ms, new_best_points, sum(points) as points, sum(correct) as correct, sum(correct * hinted) as hinted,
    min(case when correct = 1 and hinted = 0 then elapsed_ms end) as fastest_ms
  from asked cross join rounds cross join answers cross join members cross join players
  where rounds.game_id = asked.id and closed_at is not null and number <= up_to_round and answers.round_id = rounds.id
    and members.space_id = asked.space_id and members.user_id = answers.user_id
    and players.game_id = asked.id and players.user_id = answers.user_id
  group by item, answers.user_id, members.space_id, members.user_id, new_best_ms, new_best_points
  order by sum(points) desc, answers.user_id`);

/** Everyone who has answered in a closed round, highest first. */
export function standings(db: Db, { id, spaceId, rounds }: GameRow, upToRound = rounds): Promise<Standing[]> {
  return totals(db, { id, spaceId, upToRound });
}

export const addToTallies = insertTogether<TallyRow>(
  'tallies',
  ({ spaceId, kind, period, userId }) => [spaceId, kind, period, userId].join(),
  `on conflict (space_id, kind, period, user_id) do update set
    points = tallies.points + excluded.points, answered = tallies.answered + excluded.answered,
    correct = tallies.correct + excluded.correct, hinted = tallies.hinted + excluded.hinted,
    correct_ms = tallies.correct_ms + excluded.correct_ms`,
);

export const recordsOfPlayers = selectTogether<{ id: string; spaceId: string; kind: Kind }, RecordRow>(`
  select item, records.* from asked cross join players cross join records
  where game_id = asked.id and records.space_id = asked.space_id and records.kind = asked.kind and records.user_id = players.user_id`);

export const saveRecords = insertTogether<RecordRow>(
  'records',
  ({ spaceId, kind, userId }) => [spaceId, kind, userId].join(),
  `on conflict (space_id, kind, user_id) do update set mu = excluded.mu, sigma = excluded.sigma,
    rated_games = excluded.rated_games, best_ms = excluded.best_ms, best_points = excluded.best_points`,
);

export const savePersonalBests = insertTogether<Bests & { gameId: string }>(
  'players',
  ({ gameId, userId }) => `${gameId} ${userId}`,
  'on conflict (game_id, user_id) do update set new_best_ms = excluded.new_best_ms, new_best_points = excluded.new_best_points',
);

/** Packed in one value, because only there can both databases give each player a limit of their own. */
const latestAnswers = selectTogether<{ userId: string; kind: Kind }, { packed: string | null }>(`
  select item, (select string_agg(concat_ws(' ', correct, elapsed_ms), ',') from (
    select correct, elapsed_ms from answers cross join rounds cross join games
    where answers.user_id = asked.user_id and rounds.id = answers.round_id and games.id = rounds.game_id
      and games.kind = asked.kind and hinted = 0 and level != 'easy' and closed_at is not null
    order by answered_at desc limit ${FORM_ANSWERS}
  ) as recent) as packed from asked`);

/** A player's latest answers at this kind of question, in any server, that had neither a clue nor a hint. */
export async function recentAnswers(
  db: Db,
  userId: string,
  kind: Kind,
): Promise<Pick<AnswerRow, 'correct' | 'elapsedMs'>[]> {
  const [found] = await latestAnswers(db, { userId, kind });
  return (found?.packed?.split(',') ?? []).map((packed) => {
    const [correct, elapsedMs] = packed.split(' ');
    return { correct: flag(correct === '1'), elapsedMs: Number(elapsedMs) };
  });
}
