import DataLoader from 'dataloader';
import { sql } from 'kysely';
import { chunks } from './chunks.ts';
import type { Db, Tables } from './tables.ts';

// Batching, for the queries that every round, click and look-up makes. A round trip to PostgreSQL costs far more
// than a row, so calls that are made at the same moment in one transaction, or outside any, share a statement.

/** A query on two fields tries every pairing of their values, so its cost is the square of its size. */
const PAIRS_PER_STATEMENT = 100;

/** How long a batch gathers calls while the one before it is still out. */
const GATHER_MS = 10;

interface Query<Result> {
  execute(): Promise<Result>;
}

type Run<Connection, Item, Result> = (db: Connection, items: readonly Item[]) => Promise<Result[]>;

function loaderFor<Connection extends Db, Item, Result>(
  db: Connection,
  run: Run<Connection, Item, Result>,
): DataLoader<Item, Result> {
  let out = 0;
  const load = (items: readonly Item[]): Promise<Result[]> => {
    out++;
    return run(db, items).finally(() => out--);
  };
  // Outside a transaction no lock is held, so the batch can wait for other requests that have just arrived.
  const gather = (send: () => void): unknown => (out > 0 ? setTimeout(send, GATHER_MS) : setImmediate(send));
  return new DataLoader(load, { cache: false, batchScheduleFn: db.isTransaction ? undefined : gather });
}

function together<Connection extends Db, Item, Result>(
  run: Run<Connection, Item, Result>,
): (db: Connection, item: Item) => Promise<Result> {
  const loaders = new WeakMap<Db, DataLoader<Item, Result>>();
  return (db, item) => {
    const loader = loaders.get(db) ?? loaderFor(db, run);
    loaders.set(db, loader);
    return loader.load(item);
  };
}

/**
 * The query is given every value that was asked for each of `fields`. Each caller gets the rows that match theirs.
 *
 * @example
 * const rounds = selectTogether(['id'], (db, { id }) => db.selectFrom('rounds').selectAll().where('id', 'in', id));
 * const [round] = await rounds(db, { id: roundId });
 */
export function selectTogether<
  Field extends string,
  Row extends Record<Field, unknown>,
  Connection extends Db = Db,
>(
  fields: readonly Field[],
  query: (db: Connection, asked: Record<Field, string[]>) => Query<Row[]>,
): (db: Connection, wanted: Record<Field, string>) => Promise<Row[]> {
  const keyOf = (row: Record<Field, unknown>): string => fields.map((field) => row[field]).join(' ');
  return together(async (db, wanted) => {
    const results: Row[][] = [];
    for (const some of fields.length > 1 ? chunks(wanted, PAIRS_PER_STATEMENT) : [wanted]) {
      const asked = Object.fromEntries(
        fields.map((field) => [field, [...new Set(some.map((one) => one[field]))]]),
      );
      const found = new Map(some.map((one): [string, Row[]] => [keyOf(one), []]));
      for (const row of await query(db, asked as Record<Field, string[]>).execute())
        found.get(keyOf(row))?.push(row);
      results.push(...some.map((one) => found.get(keyOf(one)) ?? []));
    }
    return results;
  });
}

/**
 * Inserts rows in the order of their primary key, so that no two writers deadlock. One statement may not touch a
 * row twice, so a repeated key goes in a later one, where the query's own conflict clause decides what happens.
 */
export function insertTogether<Row>(
  primaryKey: readonly (keyof Row)[],
  query: (db: Db, rows: Row[]) => Query<unknown>,
): (db: Db, rows: readonly Row[]) => Promise<void> {
  const keyOf = (row: Row): string => primaryKey.map((field) => row[field]).join(' ');
  return together(async (db, lists) => {
    let waiting = lists.flat().sort((left, right) => keyOf(left).localeCompare(keyOf(right), 'en'));
    while (waiting.length > 0) {
      const keys = waiting.map(keyOf);
      const isRepeat = (index: number): boolean => keys[index] === keys[index - 1];
      for (const rows of chunks(waiting.filter((_row, index) => !isRepeat(index))))
        await query(db, rows).execute();
      waiting = waiting.filter((_row, index) => isRepeat(index));
    }
    return lists.map(() => undefined);
  });
}

/** Changes rows by their ids. Of two changes to one column of a row, the later stands. */
export function updateTogether<Name extends 'games' | 'rounds'>(
  table: Name,
): (db: Db, id: string, changes: Partial<Tables[Name]>) => Promise<void> {
  const update = together(
    async (db: Db, updates: readonly [id: string, changes: Record<string, unknown>][]) => {
      for (const some of chunks(updates)) {
        const columns = [...new Set(some.flatMap(([, changes]) => Object.keys(changes)))];
        const values = columns.map((column) => {
          const cases = some.filter(([, changes]) => column in changes).reverse();
          const whens = cases.map(([id, changes]) => sql`when ${id} then ${changes[column]}`);
          return [column, sql`case id ${sql.join(whens, sql` `)} else ${sql.ref(column)} end`];
        });
        const ids = some.map(([id]) => id);
        await db
          .updateTable(table as 'games')
          .set(Object.fromEntries(values))
          .where('id', 'in', ids)
          .execute();
      }
      return updates.map(() => undefined);
    },
  );
  return (db, id, changes) => update(db, [id, changes]);
}
