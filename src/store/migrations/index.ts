import { type Kysely, type Migration, Migrator, sql } from 'kysely';
import { SetupError } from '../../support/setup-error.ts';
import { games } from './001-games.ts';
import { coach } from './002-coach.ts';
import { hosting } from './003-hosting.ts';
import { delivery } from './004-delivery.ts';
import { fairPlay } from './005-fair-play.ts';
import { teaching } from './006-teaching.ts';
import { countUnaidedAnswers, hintsAndNames } from './007-hints-and-names.ts';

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
};

async function appliedMigrations(db: Kysely<{ kysely_migration: { name: string } }>): Promise<string[]> {
  try {
    return (await db.selectFrom('kysely_migration').select('name').execute()).map(({ name }) => name);
  } catch (error) {
    const isNewDatabase =
      /no such table/.test(String(error)) || (error as { code?: string }).code === '42P01';
    if (isNewDatabase) return [];
    throw error;
  }
}

export class NewerDatabase extends SetupError {}

/** Only reads, so that a database from a newer release is refused untouched. */
export async function pendingMigrations(db: Kysely<never>): Promise<string[]> {
  const applied = await appliedMigrations(db.withTables());
  const unknown = applied.find((name) => !(name in MIGRATIONS));
  if (unknown) {
    throw new NewerDatabase(
      `The database is from a newer yearshare-bot (it has migration ${unknown}). Upgrade the bot, or set another DATABASE_URL.`,
    );
  }
  return Object.keys(MIGRATIONS).filter((name) => !applied.includes(name));
}

/** `schema` is PostgreSQL's current one. Without it, Kysely would take another schema's tables for ours. */
export async function migrate(db: Kysely<never>, schema: string | undefined): Promise<void> {
  // Tables are listed first, so that those which a second process is migrating are not taken for another program's.
  const [foreignTable] = (await db.introspection.getTables()).filter((table) => table.schema === schema);
  if (foreignTable && (await appliedMigrations(db.withTables())).length === 0) {
    throw new SetupError(
      `The database holds another program’s tables, such as ${foreignTable.name}. Set DATABASE_URL to an empty one.`,
    );
  }
  const provider = { getMigrations: async () => MIGRATIONS };
  const { error } = await new Migrator({ db, provider, migrationTableSchema: schema }).migrateToLatest();
  if (error) throw error;
}
