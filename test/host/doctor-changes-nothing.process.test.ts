import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { FORMAT } from '../../src/store/migrations/index.ts';
import { runBin } from '../harness/bot-process.ts';
import { administer, freshDatabaseUrl, STORES } from '../harness/databases.ts';
import { fingerprint, testFolder } from '../harness/disks.ts';
import { restoreDatabase } from '../release/recorded.ts';

/** Every file of a SQLite database, or every table of a PostgreSQL one. */
async function contents(url) {
  if (!url.startsWith('postgres')) return fingerprint(dirname(url));
  return administer(`select schema_to_xml('public', true, false, '')`, url);
}

describe.each(STORES)('on %s', (store) => {
  test.each([
    ['empty', async () => {}, `empty, and gets format ${FORMAT} at the first start`],
    [
      'older',
      (url) => restoreDatabase('2ca4c0c', url),
      `format 006-teaching, which the next start upgrades to ${FORMAT}`,
    ],
    ['current', (url) => runBin(['settings', 'wang'], { env: { DATABASE_URL: url } }), `format ${FORMAT}`],
  ])('doctor shows the format of an %s database, and changes nothing', async (_age, prepare, format) => {
    const url = await freshDatabaseUrl(store);
    await prepare(url);
    const before = await contents(url);
    const { code, stdout } = await runBin(['doctor'], { env: { DATABASE_URL: url } });
    expect(stdout).toContain(`ok   Data (${format})`);
    expect(code, 'the exit code').toBe(0);
    expect(await contents(url)).toEqual(before);
  });
});

test('doctor makes no folder', async () => {
  const folder = testFolder();
  expect((await runBin(['doctor'], { env: { DATABASE_URL: join(folder, 'a/b/bot.sqlite') } })).code).toBe(0);
  expect(readdirSync(folder)).toEqual([]);
});

test.runIf(STORES.includes('postgres'))('import leaves an older SQLite file as it was', async () => {
  const source = await freshDatabaseUrl('sqlite');
  await restoreDatabase('2ca4c0c', source);
  const before = await contents(source);
  const { stdout } = await runBin(['import', source], {
    env: { DATABASE_URL: await freshDatabaseUrl('postgres') },
  });
  expect(stdout).toMatch(/^Copied [1-9]/);
  expect(await contents(source)).toEqual(before);
});

test.each(['docter', 'version'])('the slip %s migrates nothing', async (word) => {
  const url = await freshDatabaseUrl('sqlite');
  await restoreDatabase('2ca4c0c', url);
  const before = await contents(url);
  expect((await runBin([word], { env: { DATABASE_URL: url } })).stderr).toContain('There is no command');
  expect(await contents(url)).toEqual(before);
});
