import { expect, test } from 'vitest';
import { StorageError } from '../../src/store/faults.ts';
import { lockSpace } from '../../src/store/spaces.ts';
import { connectTo, freshDatabaseUrl, STORES } from '../harness/databases.ts';
import { HAS_PGBOUNCER, throughPgBouncer } from '../harness/pgbouncer.ts';

const ROUTES = [['directly', (url) => url], ...(HAS_PGBOUNCER ? [['by PgBouncer', throughPgBouncer]] : [])];

test.runIf(STORES.includes('postgres')).each(ROUTES)(
  'connected %s, a process that freezes in mid-transaction loses its locks',
  async (_how, route) => {
    const url = await route(await freshDatabaseUrl('postgres'));
    const [frozen, other] = [connectTo(url), connectTo(url)];
    await other.transaction((db) => lockSpace(db, 'a'));
    let taken;
    const freezing = frozen.transaction(async (db) => {
      await lockSpace(db, 'a');
      taken = await other.transaction((otherDb) => lockSpace(otherDb, 'a'));
    });
    await expect(freezing).rejects.toBeInstanceOf(StorageError);
    expect(taken.id).toBe('a');
  },
);
