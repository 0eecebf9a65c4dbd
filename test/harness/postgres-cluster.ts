import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { promisify } from 'node:util';
import { scratchFolder } from './bot-process.ts';

const DEBIAN_HOME = '/usr/lib/postgresql';
const execute = promisify(execFile);

export async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** A PostgreSQL server of our own on loopback, from Debian's folder or else from the PATH. */
export async function startPostgres({ tls = undefined } = {}) {
  const version = existsSync(DEBIAN_HOME) && Math.max(...readdirSync(DEBIAN_HOME).map(Number));
  const folder = scratchFolder();
  const port = await freePort();
  // PostgreSQL refuses to run as root.
  const isRoot = process.getuid() === 0;
  if (isRoot) await execute('chown', ['postgres', folder]);
  const run = (program: string, ...args: string[]) => {
    const command = [version ? `${DEBIAN_HOME}/${version}/bin/${program}` : program, '-D', folder, ...args];
    const [file, ...rest] = isRoot ? ['runuser', '-u', 'postgres', '--', ...command] : command;
    return execute(file, rest, { cwd: folder });
  };
  const start = () =>
    run('pg_ctl', 'start', '-w', '-l', `${folder}/log`, '-o', `-h 127.0.0.1 -p ${port} -k ${folder}`);
  const crash = () => run('pg_ctl', 'stop', '-m', 'immediate');
  await run('initdb', '-U', 'postgres', '-A', 'trust', '-E', 'UTF8', '--no-sync');
  if (tls) {
    writeFileSync(`${folder}/server.crt`, tls.cert);
    writeFileSync(`${folder}/server.key`, tls.key, { mode: 0o600 });
    appendFileSync(`${folder}/postgresql.conf`, 'ssl = on\n');
    if (isRoot) await execute('chown', ['postgres', `${folder}/server.key`]);
  }
  await start();
  return {
    url: `postgres://postgres@127.0.0.1:${port}/postgres`,
    folder,
    crashAndRestart: () => crash().then(start),
    remove: () => crash().finally(() => rmSync(folder, { recursive: true })),
  };
}
