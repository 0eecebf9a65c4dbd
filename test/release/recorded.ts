import { readFileSync } from 'node:fs';
import Libsql from 'libsql';
import pg from 'pg';

// The files in ce15ee0/ were written by that release itself, with simulated players. Never edit them.
const read = (name: string) => readFileSync(new URL(`ce15ee0/${name}`, import.meta.url), 'utf8');

export const recorded = (name: string) => JSON.parse(read(`${name}.json`));

/** Fills an empty database with the release's own dump, using nothing of today's store. */
export async function restoreDatabase(url: string) {
  const isPostgres = url.startsWith('postgres');
  const dump = read(isPostgres ? 'postgres.sql' : 'sqlite.sql');
  const connection = isPostgres ? new pg.Client(url) : new Libsql(url);
  if (isPostgres) await connection.connect().then(() => connection.query(dump));
  else connection.exec(dump);
  await (isPostgres ? connection.end() : connection.close());
}

/** Every row of the release's data, by table, as it was stored. */
export function recordedRows() {
  const file = new Libsql(':memory:');
  file.exec(read('sqlite.sql'));
  const tables = file
    .prepare(`select name from sqlite_master where type = 'table' and name not like 'kysely%'`)
    .all();
  return tables.map(({ name }) => [name, file.prepare(`select * from ${name}`).all()]);
}
