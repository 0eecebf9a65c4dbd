import { rmSync } from 'node:fs';
import { cpus } from 'node:os';
import { scratchFolder } from '../test/harness/bot-process.ts';
import { setup as buildBot } from '../test/harness/build.ts';
import { startPostgres } from '../test/harness/postgres-cluster.ts';
import { cards } from './cards.ts';
import { crowd } from './crowd.ts';
import { limit } from './discord-limit.ts';
import { faults } from './faults.ts';
import { games } from './games.ts';
import { databaseMaker } from './harness.ts';
import { history } from './history.ts';
import { memory } from './memory.ts';
import { growth, idle, overhead } from './overhead.ts';
import { servers } from './servers.ts';

const SPEED = { overhead, idle, memory, servers, cards, crowd, games, limit, history, growth };
const ALL = { ...SPEED, faults };

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SPEED);
if (names.some((name) => !Object.hasOwn(ALL, name))) {
  console.error(`Choose from: ${Object.keys(ALL).join(', ')}`);
  process.exit(1);
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}\n`);
buildBot();
const folder = scratchFolder();
const postgres = await startPostgres();
try {
  for (const name of names) await ALL[name](databaseMaker(folder, postgres.url), postgres);
} finally {
  await postgres.remove();
  rmSync(folder, { recursive: true });
}
process.exit();
