import { spawnSync } from 'node:child_process';
import { startPostgres } from '../test/harness/postgres-cluster.ts';

// Runs a command with TEST_POSTGRES_URL naming a server that lives only as long as the command.
const [command, ...args] = process.argv.slice(2);
const postgres = await startPostgres();
const { status } = spawnSync(command, args, {
  stdio: 'inherit',
  env: { ...process.env, TEST_POSTGRES_URL: postgres.url },
});
await postgres.remove();
process.exit(status ?? 1);
