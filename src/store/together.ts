import DataLoader from 'dataloader';
import { CompiledQuery } from 'kysely';
import type { Db, Tables } from './tables.ts';

// A round trip costs far more than a row. So calls that are made at the same moment on one connection go as one
// statement, with their values as one JSON parameter, which both databases can read as rows.

type Fields = object;

/** The limit tells PostgreSQL how few they are. It would otherwise plan for 100, and scan a table of middling size. */
const GIVEN = '(select key, value from json_each($1) limit $2) as given';

function together<Item, Result>(
  run: (db: Db, items: readonly Item[]) => Promise<Result[]>,
): (db: Db, item: Item) => Promise<Result> {
  const loaders = new WeakMap<Db, DataLoader<Item, Result>>();
  return (db, item) => {
    // Outside a transaction no lock is held, so it can wait for whatever else has just arrived.
    const batchScheduleFn = db.isTransaction
      ? undefined
      : (dispatch: () => void) => void setImmediate(dispatch);
    const loader =
      loaders.get(db) ??
      new DataLoader<Item, Result>((items) => run(db, items), { cache: false, batchScheduleFn });
    loaders.set(db, loader);
    return loader.load(item);
  };
}

function columnName(field: string): string {
  return field.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
}

/** Each field's column, and the SQL that reads it from a given row as the type that these rows have there. */
function columnsOf(rows: readonly Fields[]): [column: string, value: string][] {
  return Object.keys(rows[0] ?? {}).map((field) => {
    const values = rows
      .map((row) => (row as Record<string, unknown>)[field])
      .filter((value) => value !== null);
    const text = `given.value ->> '${field}'`;
    if (typeof values[0] !== 'number') return [columnName(field), values.length > 0 ? text : 'null'];
    return [
      columnName(field),
      `cast(${text} as ${values.every(Number.isInteger) ? 'bigint' : 'double precision'})`,
    ];
  });
}

async function execute<Row>(db: Db, text: string, rows: readonly Fields[]): Promise<Row[]> {
  // PostgreSQL's JSON refuses half of a surrogate pair, which JSON.stringify writes as an escape.
  const json = JSON.stringify({ ...rows }).replace(/(?<!\\)((?:\\\\)*)\\ud[89a-f]../g, '$1\ufffd');
  return (await db.executeQuery<Row>(CompiledQuery.raw(text, [json, rows.length]))).rows;
}

/**
 * A query that reads its arguments from the table `asked`, and must select `asked.item` too.
 *
 * @example
 * const rounds = selectTogether<{ id: string }, RoundRow>('select item, rounds.* from asked cross join rounds where rounds.id = asked.id');
 */
export function selectTogether<Asked extends Fields, Row>(
  query: string,
): (db: Db, asked: Asked) => Promise<Row[]> {
  return together(async (db, items) => {
    const columns = columnsOf(items).map(([column, value]) => `${value} as ${column}`);
    const rows = await execute<{ item: string }>(
      db,
      `with asked as (select given.key as item, ${columns} from ${GIVEN}) ${query}`,
      items,
    );
    const found = items.map((): Row[] => []);
    for (const { item, ...row } of rows) found[Number(item)]?.push(row as Row);
    return found;
  });
}

/** Rows that share a `key` go in once, and all go in its order, so that no two writers deadlock. */
export function insertTogether<Row extends Fields>(
  table: keyof Tables,
  key: (row: Row) => string,
  onConflict = '',
): (db: Db, rows: readonly Row[]) => Promise<void> {
  return together(async (db, lists) => {
    const rows = [...new Map(lists.flat().map((row) => [key(row), row]))]
      .sort(([left], [right]) => (left < right ? -1 : 1))
      .map(([, row]) => row);
    const columns = columnsOf(rows);
    const [names, values] = [columns.map(([name]) => name), columns.map(([, value]) => value)];
    if (rows.length > 0)
      await execute(
        db,
        `insert into ${table} (${names}) select ${values} from ${GIVEN} where true ${onConflict}`,
        rows,
      );
    return lists.map(() => undefined);
  });
}

/** Changes rows by their ids. There is one statement for each set of columns. */
export function updateTogether<Row extends Fields>(
  table: keyof Tables,
): (db: Db, id: string, changes: Partial<Row>) => Promise<void> {
  const byColumns = new Map<string, (db: Db, row: Fields) => Promise<void>>();
  const update = async (db: Db, rows: readonly Fields[]): Promise<undefined[]> => {
    const changes = columnsOf(rows).flatMap(([column, value]) =>
      column === 'id' ? [] : `${column} = ${value}`,
    );
    await execute(
      db,
      `update ${table} set ${changes} from ${GIVEN} where ${table}.id = given.value ->> 'id'`,
      rows,
    );
    return rows.map(() => undefined);
  };
  return (db, id, changes) => {
    const columns = Object.keys(changes).join();
    const run = byColumns.get(columns) ?? together(update);
    byColumns.set(columns, run);
    return run(db, { id, ...changes });
  };
}
