import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { testFolder } from './disks.ts';
import { freePort } from './postgres-cluster.ts';
import { eventually } from './wait.ts';

const PROGRAM = '/usr/sbin/pgbouncer';

export const HAS_PGBOUNCER = existsSync(PROGRAM);

/** The same database's URL through PgBouncer in transaction mode. Its few connections are used in turn. */
export async function throughPgBouncer(url: string) {
  const { hostname, port: serverPort, username } = new URL(url);
  const [folder, port] = [testFolder(), await freePort()];
  const settings = join(folder, 'pgbouncer.ini');
  chmodSync(folder, 0o755);
  writeFileSync(
    settings,
    `[databases]
* = host=${hostname} port=${serverPort} user=${username}
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${port}
unix_socket_dir =
auth_type = any
pool_mode = transaction
default_pool_size = 3
server_round_robin = 1
`,
  );
  // PgBouncer refuses to run as root.
  const pooler = spawn(PROGRAM, [...(process.getuid() === 0 ? ['-u', 'postgres'] : []), settings]);
  let output = '';
  pooler.stderr.on('data', (text) => {
    output += text;
  });
  onTestFinished(async () => {
    pooler.kill();
    await once(pooler, 'close');
  });
  await eventually('PgBouncer to start', () => output.includes('process up'));
  return Object.assign(new URL(url), { port }).href;
}
