import { createHash } from 'node:crypto';
import {
  type Kysely,
  type Migration,
  Migrator,
  type MigratorProps,
  type QueryExecutorProvider,
  sql,
} from 'kysely';
import { SetupError } from '../../support/setup-error.ts';
import { games } from './001-games.ts';
import { coach } from './002-coach.ts';
import { hosting } from './003-hosting.ts';
import { delivery } from './004-delivery.ts';
import { fairPlay } from './005-fair-play.ts';
import { teaching } from './006-teaching.ts';
import { countUnaidedAnswers, hintsAndNames } from './007-hints-and-names.ts';
import { workspaceUsers } from './008-workspace-users.ts';
import { stoppedClocks } from './009-stopped-clocks.ts';
import { cardsAndRatings } from './010-cards-and-ratings.ts';
import { comingBack } from './011-coming-back.ts';
import { languages } from './012-languages.ts';

function running(statements: readonly string[], afterward?: Migration['up']): Migration {
  return {
    async up(db) {
      for (const statement of statements) await sql.raw(statement).execute(db);
      await afterward?.(db);
    },
  };
}

/** A released migration is never edited: add another. */
const MIGRATIONS: Record<string, Migration> = {
  '001-games': running(games),
  '002-coach': running(coach),
  '003-hosting': running(hosting),
  '004-delivery': running(delivery),
  '005-fair-play': running(fairPlay),
  '006-teaching': running(teaching),
  '007-hints-and-names': running(hintsAndNames, countUnaidedAnswers),
  '008-workspace-users': running(workspaceUsers),
  '009-stopped-clocks': running(stoppedClocks),
  '010-cards-and-ratings': running(cardsAndRatings),
  '011-coming-back': running(comingBack),
  '012-languages': running(languages),
};

/** The format of the data that this release writes, which is the name of its last migration. */
export const FORMAT = Object.keys(MIGRATIONS).at(-1) ?? '';

async function appliedMigrations(db: QueryExecutorProvider): Promise<string[]> {
  try {
    const { rows } = await sql<{ name: string }>`select name from kysely_migration`.execute(db);
    return rows.map(({ name }) => name);
  } catch (error) {
    const isNewDatabase =
      /no such table/.test(String(error)) || (error as { code?: string }).code === '42P01';
    if (isNewDatabase) return [];
    throw error;
  }
}

export class NewerDatabase extends SetupError {}

/**
 * The database's format, or undefined if it is empty. It only reads, so that a database from a newer release, or
 * another program's, is refused untouched. `schema` is PostgreSQL's current one.
 */
export async function formatOf(db: Kysely<never>, schema?: string): Promise<string | undefined> {
  const format = await storedFormat(db);
  if (format) return format;
  const [table] = (await db.introspection.getTables()).filter((found) => found.schema === schema);
  // A second process may have made the tables since the first look.
  const formatNow = table && (await storedFormat(db));
  if (table && !formatNow) {
    throw new SetupError(
      `The database holds another program’s tables, such as ${table.name}. Set DATABASE_URL to an empty one.`,
    );
  }
  return formatNow;
}

/** The latest migration that has been applied. It throws if that is one which this release does not know. */
export async function storedFormat(db: QueryExecutorProvider): Promise<string | undefined> {
  const applied = await appliedMigrations(db);
  const unknown = applied.find((name) => !(name in MIGRATIONS));
  if (unknown) {
    throw new NewerDatabase(
      `The database is from a newer yearshare-bot (it has migration ${unknown}). Upgrade the bot, or set another DATABASE_URL.`,
    );
  }
  return applied.sort().at(-1);
}

/** Names one database among others, and stays the same in its copies. It comes from when the tables were made. */
export async function databaseId(db: QueryExecutorProvider): Promise<string> {
  const { rows } = await sql<{
    born: string;
  }>`select "timestamp" as born from kysely_migration order by name limit 1`.execute(db);
  return createHash('sha256').update(`${rows[0]?.born}`).digest('hex').slice(0, 6);
}

/** On PostgreSQL the schema must be given, or Kysely would take another schema's tables for ours. */
export async function migrate(
  db: Kysely<never>,
  options: Pick<MigratorProps, 'migrationTableSchema' | 'disableTransactions'> = {},
): Promise<void> {
  const provider = { getMigrations: async () => MIGRATIONS };
  const { error } = await new Migrator({ db, provider, ...options }).migrateToLatest();
  if (error) throw error;
}
