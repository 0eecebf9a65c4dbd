import { sql } from 'kysely';
import { answersWithGames } from '../../store/answers.ts';
import type { Db, Tables } from '../../store/tables.ts';
import { findUser } from '../../store/users.ts';
import { leaveDuels } from '../duel/queries.ts';

type PersonalTable = {
  [Name in keyof Tables]: Tables[Name] extends { userId: string } ? Name : never;
}[keyof Tables];

/**
 * Each table that names a user, with its heading in an export. The type makes sure that none is missed.
 * `members` is deleted first, which `carryOverPlayers` relies on.
 */
const HEADINGS: Record<PersonalTable, string> = {
  members: 'names',
  players: 'gamesPlayed',
  answers: 'answers',
  hints: 'hintsTaken',
  tallies: 'boardTotals',
  records: 'ratingsAndBests',
  dailies: 'dailies',
  courses: 'course',
  passes: 'lessonsPassed',
  trials: 'methodTrial',
  ranks: 'rank',
  streaks: 'practiceStreak',
  drills: 'practiceQuestion',
  attempts: 'practiceAnswers',
  cards: 'reviewSchedule',
  sprints: 'sprints',
  duelists: 'duels',
  reminders: 'reminder',
  reminderOffers: 'reminderOffered',
  workouts: 'workout',
  roleHolders: 'rankRoles',
  stoppedClocks: 'stoppedClocks',
  workspaceUsers: 'slackWorkspaces',
  unplacedUsers: 'slackWorkspaceUnknown',
};

const PERSONAL_TABLES = Object.keys(HEADINGS) as PersonalTable[];

/** Whether an answer was right stays hidden until its round closes. */
async function exportAnswers(db: Db, userId: string): Promise<object[]> {
  const rows = await answersWithGames(db)
    .select(['spaceId', 'gameId', 'kind', 'calendar', 'number', 'year', 'month', 'day', 'closedAt'])
    .selectAll('answers')
    .where('userId', '=', userId)
    .orderBy('openedAt')
    .execute();
  return rows.map((row) => (row.closedAt === null ? { ...row, correct: null, points: null } : row));
}

export async function exportUser(db: Db, userId: string): Promise<object> {
  const data: Record<string, unknown> = {
    userId,
    settings: (await findUser(db, userId)) ?? null,
    gamesStarted: await db.selectFrom('games').selectAll().where('starterId', '=', userId).execute(),
  };
  for (const table of PERSONAL_TABLES) {
    data[HEADINGS[table]] = await (table === 'answers'
      ? exportAnswers(db, userId)
      : db.selectFrom(table).selectAll().where('userId', '=', userId).execute());
  }
  return data;
}

export async function deleteUser(db: Db, userId: string): Promise<void> {
  await leaveDuels(db, userId);
  await db.updateTable('games').set({ starterId: null }).where('starterId', '=', userId).execute();
  for (const table of PERSONAL_TABLES) await db.deleteFrom(table).where('userId', '=', userId).execute();
  await db.deleteFrom('users').where('id', '=', userId).execute();
}

/** Those of these users who have anything stored. With a prefix in place of the list, all whose ids start so. */
export async function usersWithData(db: Db, among: readonly string[] | string): Promise<string[]> {
  const wanted = typeof among === 'string' ? sql`like ${`${among}%`}` : sql`in (${sql.join(among)})`;
  const selections = [
    sql`select id as user_id from users where id ${wanted}`,
    ...PERSONAL_TABLES.map((table) => sql`select user_id from ${sql.table(table)} where user_id ${wanted}`),
  ];
  const { rows } = await sql<{ userId: string }>`${sql.join(selections, sql` union `)}`.execute(db);
  return rows.map(({ userId }) => userId);
}
