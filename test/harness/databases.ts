import { randomUUID } from 'node:crypto';
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import pg from 'pg';
import { onTestFinished } from 'vitest';
import { commonConfig } from '../../src/host/settings/common.ts';
import { Database } from '../../src/store/database.ts';
import { scratchFolder } from './bot-process.ts';

const POSTGRES_URL = process.env.TEST_POSTGRES_URL;

/**
 * SQLite files go on a RAM disk if there is one, since syncing to a real disk takes a quarter of the tests'
 * time.
 */
const IN_MEMORY = existsSync('/dev/shm') ? '/dev/shm' : undefined;

/** Includes PostgreSQL if TEST_POSTGRES_URL names a server on which the tests may create databases. */
export const STORES = POSTGRES_URL ? ['sqlite', 'postgres'] : ['sqlite'];

export async function administer(statement: string, url = POSTGRES_URL) {
  const client = new pg.Client(url);
  await client.connect();
  return (await client.query(statement).finally(() => client.end())).rows;
}

/** The DATABASE_URL of an empty database that lasts for one test. */
export async function freshDatabaseUrl(store: string, postgresOptions = '') {
  if (store === 'sqlite') {
    const folder = scratchFolder(IN_MEMORY);
    onTestFinished(() => rmSync(folder, { recursive: true }));
    return join(folder, 'test.sqlite');
  }
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  await administer(`create database ${name} ${postgresOptions}`);
  onTestFinished(() => administer(`drop database ${name} with (force)`));
  return new URL(`/${name}`, POSTGRES_URL).href;
}

export function connectTo(url: string, withTimeout = undefined) {
  const database = new Database(
    commonConfig({ DATABASE_URL: url, BACKUP_FOLDER: 'off' }).database,
    withTimeout,
  );
  onTestFinished(() => database.close());
  return database;
}

export function rowsOf(database: Database, table) {
  return database.use((db) => db.selectFrom(table).selectAll().execute());
}

/** Returns the rows of every table in the database's schema, as sorted JSON strings. */
export async function everyRow(database: Database) {
  const tables = await database.use((db) => db.withoutPlugins().introspection.getTables());
  const asJson = async ({ name }) => [
    name,
    (await rowsOf(database, name)).map((row) => JSON.stringify(row)).sort(),
  ];
  return Object.fromEntries(await Promise.all(tables.map(asJson)));
}
