import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { runBin } from '../harness/bot-process.ts';
import { makeCertificate } from '../harness/certificate.ts';
import { administer, freshDatabaseUrl, STORES } from '../harness/databases.ts';
import { overwrite, smallDisk } from '../harness/disks.ts';
import { expectDiagnosis, host } from '../harness/hosted.ts';
import { startPostgres } from '../harness/postgres-cluster.ts';

async function ownServer(options) {
  const server = await startPostgres(options);
  onTestFinished(server.remove);
  return server;
}

/** A new database's URL, and the same for a role with no privileges. */
async function withOrdinaryRole() {
  const role = `Bot-${randomUUID()}`;
  await administer(`create role "${role}" login`);
  onTestFinished(() => administer(`drop role "${role}"`));
  const url = await freshDatabaseUrl('postgres');
  return { url, role, env: { DATABASE_URL: Object.assign(new URL(url), { username: role }).href } };
}

const saving = async ({ client }) => (await client.run('settings me method:wang')).text;

describe.runIf(STORES.includes('postgres'))('on PostgreSQL', () => {
  test('a certificate that is not trusted is refused, and both ways that are named work', async () => {
    const tls = makeCertificate();
    const url = (await ownServer({ tls })).url.replace('127.0.0.1', 'localhost');
    const env = { DATABASE_URL: `${url}?sslmode=require` };
    await expectDiagnosis(
      await host('discord', env),
      env,
      /not trusted.*sslmode=verify-full&sslrootcert=FILE.*sslmode=no-verify/,
    );
    for (const query of [`sslmode=verify-full&sslrootcert=${tls.file}`, 'sslmode=no-verify']) {
      const { stdout, stderr } = await runBin(['settings', 'wang', '--json'], {
        env: { DATABASE_URL: `${url}?${query}` },
      });
      expect(stderr).toBe('');
      expect(stdout).toContain('Saved');
    }
    const otherName = makeCertificate('DNS:other.test');
    const elsewhere = `${(await ownServer({ tls: otherName })).url}?sslmode=verify-full&sslrootcert=${otherName.file}`;
    expect((await runBin(['doctor'], { env: { DATABASE_URL: elsewhere } })).stdout).toMatch(
      /FIX.*for another host name/,
    );
    const misnamed = { DATABASE_URL: `${url}?sslmode=verify-full&sslrootcert=ca.pem` };
    expect((await runBin(['doctor'], { env: misnamed })).stdout).toMatch(/FIX.*certificate file.*full path/);
  });

  test('a server with no encryption says so', async () => {
    const env = { DATABASE_URL: `${(await ownServer()).url}?sslmode=require` };
    expect((await runBin(['doctor'], { env })).stdout).toMatch(/FIX.*does not offer encryption/);
  });

  test('a LATIN1 database is named with a statement that works, and still opens', async () => {
    const env = {
      DATABASE_URL: await freshDatabaseUrl('postgres', `encoding 'LATIN1' locale 'C' template template0`),
    };
    const running = await host('discord', env);
    await expectDiagnosis(running, env, /encoding is LATIN1.*emoji/);
    expect(await saving(running)).toContain('Saved');
    const [, options] = /CREATE DATABASE yearshare ([^,]+),/.exec(await running.problem('database'));
    const advised = { DATABASE_URL: await freshDatabaseUrl('postgres', options) };
    expect((await runBin(['doctor'], { env: advised })).code).toBe(0);
  });

  test('a SQL_ASCII database passes', async () => {
    const url = await freshDatabaseUrl('postgres', `encoding 'SQL_ASCII' locale 'C' template template0`);
    expect((await runBin(['doctor'], { env: { DATABASE_URL: url } })).code).toBe(0);
  });

  test.each(['create', 'all'])(
    'a role without %s on the schema is told a GRANT, and the bot carries on after it',
    async (privileges) => {
      const { url, env } = await withOrdinaryRole();
      await administer(`revoke ${privileges} on schema public from public`, url);
      const running = await host('slack-http', env);
      await expectDiagnosis(running, env, /may not create tables.*GRANT .*CREATE ON SCHEMA public TO/);
      await administer(/GRANT .*/.exec(await running.problem('database'))[0], url);
      await running.untilReady();
      expect(await saving(running)).toContain('Saved');
    },
  );

  test('a role that does not own the tables is told so', async () => {
    const { url, env } = await withOrdinaryRole();
    await runBin(['settings', 'wang'], { env: { DATABASE_URL: url } });
    await expectDiagnosis(await host('discord', env), env, /does not own the bot’s tables/);
  });

  test('a read-only database is named once a write has failed', async () => {
    const env = { DATABASE_URL: await freshDatabaseUrl('postgres') };
    await runBin(['settings', 'wang'], { env });
    await administer(
      `alter database ${new URL(env.DATABASE_URL).pathname.slice(1)} set default_transaction_read_only = on`,
    );
    const running = await host('discord', env);
    expect(await saving(running)).toContain('can’t reach my database');
    await expectDiagnosis(running, env, /PostgreSQL is read-only/);
  });

  test('tables that are dropped under the bot are named, and it still stops cleanly', async () => {
    const env = { DATABASE_URL: await freshDatabaseUrl('postgres') };
    const running = await host('discord', env);
    await saving(running);
    await administer('drop schema public cascade; create schema public', env.DATABASE_URL);
    expect(await running.problem('database')).toContain('tables have been dropped');
    await running.client.run('dow today');
    expect([await running.bot.stop(), running.bot.stderr]).toEqual([0, '']);
  });

  test('a full disk is named while it lasts', async (context) => {
    const disk = smallDisk(context);
    execFileSync('chown', ['postgres', disk.folder]);
    const { url } = await ownServer();
    await administer(`create tablespace small location '${disk.folder}'`, url);
    await administer('alter database postgres set default_tablespace = small', url);
    const env = { DATABASE_URL: url };
    const running = await host('discord', env);
    await running.untilReady();
    disk.fill();
    expect(await saving(running)).toContain('can’t reach my database');
    await expectDiagnosis(running, env, /disk is full/);
    disk.free();
    await running.untilReady();
    expect(await saving(running)).toContain('Saved');
  });

  test('a damaged page is named', async () => {
    const server = await ownServer();
    const env = { DATABASE_URL: server.url };
    await runBin(['settings', 'wang'], { env });
    await administer('checkpoint', server.url);
    const [{ file }] = await administer(`select pg_relation_filepath('users') as file`, server.url);
    overwrite(join(server.folder, file), 0, 8192);
    await server.crashAndRestart();
    const running = await host('discord', env);
    expect(await saving(running)).toContain('can’t reach my database');
    await expectDiagnosis(running, env, /PostgreSQL database is damaged/);
  });
});
