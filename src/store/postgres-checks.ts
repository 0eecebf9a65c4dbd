import { type Kysely, type QueryExecutorProvider, sql } from 'kysely';
import { notUnicode, READ_ONLY_SERVER } from './advice.ts';
import { DiagnosedFault } from './faults.ts';

/** SQL_ASCII stores whatever bytes it is given, so it holds UTF-8 as well. */
const ENCODINGS_FOR_ANY_NAME = ['UTF8', 'SQL_ASCII'];

async function ask<Value>(db: QueryExecutorProvider, expression: string): Promise<Value | undefined> {
  const { rows } = await sql<{ value: Value | null }>`select ${sql.raw(expression)} as value`.execute(db);
  return rows[0]?.value ?? undefined;
}

export function currentSchema(db: Kysely<never>): Promise<string | undefined> {
  return ask(db, 'current_schema()');
}

export async function requireUnicode(db: QueryExecutorProvider): Promise<void> {
  const encoding = (await ask<string>(db, `current_setting('server_encoding')`)) ?? '';
  if (!ENCODINGS_FOR_ANY_NAME.includes(encoding)) throw new DiagnosedFault(notUnicode(encoding));
}

/** Throws unless the role could run a migration. There is no current schema for a role that may not use any. */
export async function requireMayCreate(db: Kysely<never>): Promise<void> {
  if ((await ask(db, `current_setting('transaction_read_only')`)) === 'on')
    throw new DiagnosedFault(READ_ONLY_SERVER);
  if (await ask(db, `has_schema_privilege(current_schema(), 'create')`)) return;
  const schema = await ask(db, 'quote_ident(current_schema())');
  const role = await ask(db, 'quote_ident(current_user)');
  const grant = `GRANT ${schema ? '' : 'USAGE, '}CREATE ON SCHEMA ${schema ?? 'public'} TO ${role};`;
  throw new DiagnosedFault({
    text: `The role in DATABASE_URL may not create tables. Have the database’s owner connect to it and run: ${grant}`,
    endsWith: 'statement',
  });
}

/** Reads every row, which makes PostgreSQL check each page's header. */
export async function readEveryTable(db: Kysely<never>, schema: string | undefined): Promise<void> {
  for (const table of await db.introspection.getTables())
    if (table.schema === schema) await sql`select count(ctid) from ${sql.id(table.name)}`.execute(db);
}
