import { expect, test } from 'vitest';
import { StorageError } from '../../src/store/faults.ts';
import { lockSpace } from '../../src/store/spaces.ts';
import { connectTo, freshDatabaseUrl, STORES } from '../harness/databases.ts';

test.runIf(STORES.includes('postgres'))(
  'a process that freezes in mid-transaction loses its locks',
  async () => {
    const url = await freshDatabaseUrl('postgres');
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
