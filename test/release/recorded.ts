import { readFileSync } from 'node:fs';
import Libsql from 'libsql';
import pg from 'pg';

/** Each has a folder here, whose files that release wrote itself, with simulated players. Never edit them. */
export const RELEASES = ['ce15ee0', '2ca4c0c'];

const read = (release: string, name: string) =>
  readFileSync(new URL(`${release}/${name}`, import.meta.url), 'utf8');

export const recorded = (release: string, name: string) => JSON.parse(read(release, `${name}.json`));

/** Fills an empty database with the release's own dump, using nothing of today's store. */
export async function restoreDatabase(release: string, url: string) {
  const isPostgres = url.startsWith('postgres');
  const dump = read(release, isPostgres ? 'postgres.sql' : 'sqlite.sql');
  const connection = isPostgres ? new pg.Client(url) : new Libsql(url);
  if (isPostgres) await connection.connect().then(() => connection.query(dump));
  else connection.exec(dump);
  await (isPostgres ? connection.end() : connection.close());
}

/** Every row of the release's data, by table, as it was stored. */
export function recordedRows(release: string) {
  const file = new Libsql(':memory:');
  file.exec(read(release, 'sqlite.sql'));
  const tables = file
    .prepare(`select name from sqlite_master where type = 'table' and name not like 'kysely%'`)
    .all();
  return tables.map(({ name }) => [name, file.prepare(`select * from ${name}`).all()]);
}
