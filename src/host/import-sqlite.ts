import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { sql } from 'kysely';
import { copyDatabase } from '../store/backups.ts';
import type { DatabaseConfig } from '../store/config.ts';
import { Database } from '../store/database.ts';
import { DiagnosedFault } from '../store/faults.ts';
import type { Db, Tables } from '../store/tables.ts';
import { reasonOf, SetupError } from '../support/setup-error.ts';

const ROWS_AT_A_TIME = 500;

/** Parents come before the rows that refer to them. The type makes sure that no table is missed. */
const TABLES = Object.keys({
  users: 0,
  spaces: 0,
  installations: 0,
  members: 0,
  workspaceUsers: 0,
  unplacedUsers: 0,
  games: 0,
  rounds: 0,
  players: 0,
  answers: 0,
  tallies: 0,
  records: 0,
  dailies: 0,
  courses: 0,
  passes: 0,
  trials: 0,
  ranks: 0,
  streaks: 0,
  drills: 0,
  attempts: 0,
  cards: 0,
  sprints: 0,
  shares: 0,
  hints: 0,
  marks: 0,
  stoppedClocks: 0,
  duels: 0,
  duelists: 0,
  reminders: 0,
  reminderOffers: 0,
  roleSettings: 0,
  rankRoles: 0,
  roleHolders: 0,
  workouts: 0,
} satisfies Record<keyof Tables, 0>) as (keyof Tables)[];

async function countRows(db: Db, table: keyof Tables): Promise<number> {
  const { count } = await db
    .selectFrom(table)
    .select(({ fn }) => fn.countAll<number>().as('count'))
    .executeTakeFirstOrThrow();
  return count;
}

async function copyTable(from: Db, to: Db, table: keyof Tables): Promise<number> {
  if ((await countRows(to, table)) > 0)
    throw new Error(`it already holds ${table}, and only an empty one can be filled`);
  const rowId = sql<number>`rowid`;
  for (let after = 0; ; ) {
    const rows = await from
      .selectFrom(table)
      .selectAll()
      .select(rowId.as('rowid'))
      .where(rowId, '>', after)
      .orderBy(rowId)
      .limit(ROWS_AT_A_TIME)
      .execute();
    const last = rows.at(-1);
    if (!last) break;
    after = last.rowid;
    const values = rows.map(({ rowid: _rowid, ...row }) => row);
    await to.insertInto(table).values(values).execute();
  }
  const [wanted, copied] = [await countRows(from, table), await countRows(to, table)];
  if (copied !== wanted) throw new Error(`${copied} of ${wanted} rows of ${table} arrived`);
  return copied;
}

/** Copies every row of a SQLite file into an empty PostgreSQL, or none. Returns how many. */
export async function importSqlite(path: string, destination: DatabaseConfig): Promise<number> {
  if (destination.kind !== 'postgres')
    throw new SetupError('Set DATABASE_URL to the postgres:// URL that you are moving to.');
  if (!existsSync(path))
    throw new SetupError(`There is no file ${path}. Give the path of the SQLite database.`);
  // An older file must be migrated before it is read, so that is done to a copy.
  const scratch = mkdtempSync(join(tmpdir(), 'yearshare-import-'));
  const copy = join(scratch, 'copy.sqlite');
  const [source, target] = [new Database({ kind: 'sqlite', path: copy }), new Database(destination)];
  try {
    await copyDatabase(path, copy, 'set TMPDIR to another folder');
    await source.open();
    await target.open();
    return await source.transaction((from) =>
      target.transaction(async (to) => {
        let total = 0;
        for (const table of TABLES) total += await copyTable(from, to, table);
        return total;
      }),
    );
  } catch (error) {
    if (error instanceof SetupError) throw error;
    throw new SetupError(
      `Nothing was copied to PostgreSQL: ${error instanceof DiagnosedFault ? error.message : reasonOf(error)}`,
    );
  } finally {
    await Promise.all([source.close(), target.close()]);
    rmSync(scratch, { recursive: true });
  }
}
