import { readFileSync } from 'node:fs';
import Libsql from 'libsql';
import pg from 'pg';

/**
 * Each release has a folder here, with files that it wrote while simulated players used it. Never edit them.
 */
export const RELEASES = ['ce15ee0', '2ca4c0c'];

const read = (release: string, name: string) =>
  readFileSync(new URL(`${release}/${name}`, import.meta.url), 'utf8');

export const recorded = (release: string, name: string) => JSON.parse(read(release, `${name}.json`));

/** Runs SQL through the bare driver, because the current store would migrate the database first. */
export async function runSql(url: string, statements: string) {
  const isPostgres = url.startsWith('postgres');
  const connection = isPostgres ? new pg.Client(url) : new Libsql(url);
  if (isPostgres) await connection.connect().then(() => connection.query(statements));
  else connection.exec(statements);
  await (isPostgres ? connection.end() : connection.close());
}

/** Fills an empty database with the release's own dump. */
export function restoreDatabase(release: string, url: string) {
  return runSql(url, read(release, url.startsWith('postgres') ? 'postgres.sql' : 'sqlite.sql'));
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
