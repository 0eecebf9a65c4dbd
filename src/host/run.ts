import { once } from 'node:events';
import { writeSync } from 'node:fs';
import { constants } from 'node:os';
import { setFlagsFromString } from 'node:v8';
import { COMMANDS } from '../../commands/index.ts';
import project from '../../package.json' with { type: 'json' };
import { Catalogue, splitFirstWord } from '../chat/catalogue.ts';
import { printable } from '../chat/plain-text.ts';
import { slackManifest } from '../platforms/slack/manifest.ts';
import { runChat, runOneCommand } from '../platforms/terminal/index.ts';
import { Database } from '../store/database.ts';
import { DiagnosedFault } from '../store/faults.ts';
import { NewerDatabase } from '../store/migrations/index.ts';
import { SetupError } from '../support/setup-error.ts';
import { withTimeout } from '../support/with-timeout.ts';
import { createBot } from './bot.ts';
import { hasRoom, whenBusy } from './busy.ts';
import { readCommandLine, USAGE } from './command-line.ts';
import { createLog, redact } from './log.ts';
import { serve } from './serve.ts';
import { commonConfig } from './settings/common.ts';
import { ENV_FILE } from './settings/env-file.ts';
import { gatherSettings, secretsIn } from './settings/gather.ts';
import { overlookedSetting } from './settings/overlooked.ts';
import { platformConfig } from './settings/platforms.ts';
import { TOOLS } from './tools.ts';

/** Less than the ten seconds that Docker allows. Work that is cut short resumes at the next start. */
const SHUTDOWN_MS = { work: 7000, database: 1000 };
/** SIGHUP comes when the terminal that the bot was started in is closed. */
const STOP_SIGNALS = ['SIGTERM', 'SIGINT', 'SIGHUP'] as const;

let secrets: readonly string[] = [];

function fail(error: unknown): never {
  // The system's own errors, such as EACCES, name their cause and their file.
  const isSystemError = error instanceof Error && 'syscall' in error;
  const message =
    error instanceof SetupError || error instanceof DiagnosedFault || isSystemError
      ? printable(error.message.replace(/\s+/g, ' '))
      : String(error instanceof Error ? error.stack : error);
  try {
    writeSync(process.stderr.fd, `yearshare-bot: ${redact(message, secrets)}\n`);
  } finally {
    process.exit(1);
  }
}

/** Returns the exit code. */
async function main(): Promise<number> {
  const { words, json, help, version, publicUrl } = readCommandLine(process.argv.slice(2));
  const [first] = words;
  if (version) {
    console.log(project.version);
    return 0;
  }
  if (help || first === 'manifest') {
    console.log(help ? USAGE : JSON.stringify(slackManifest(COMMANDS, publicUrl), null, 2));
    return 0;
  }

  const settings = gatherSettings(process.env, ENV_FILE);
  secrets = secretsIn(settings);
  const tool = TOOLS.get(first ?? '');
  if (tool) {
    const { lines, failed } = await tool(words.slice(1), settings);
    console.log(redact(lines.map(printable).join('\n'), secrets));
    return failed ? 1 : 0;
  }

  const platforms = first === undefined ? platformConfig(settings) : undefined;
  const isServer = platforms?.discord !== undefined || platforms?.slack !== undefined;
  // In the terminal, standard output belongs to the replies.
  const { logLevel, supportContact, database: databaseConfig } = commonConfig(settings);
  const log = createLog(logLevel, secrets, isServer ? process.stdout : process.stderr);
  const overlooked = platforms && overlookedSetting(settings, process.env, ENV_FILE);
  if (overlooked && !isServer)
    throw new SetupError(`${overlooked} To chat here instead, run: yearshare-bot chat`);
  if (overlooked) log.warn(overlooked);
  const isOneCommand = first !== undefined && first !== 'chat';
  // Opening may migrate, and a slip such as "docter" must not do that under an older bot.
  const isSlip = isOneCommand && !new Catalogue(COMMANDS).command(splitFirstWord(first)[0]);
  const database = new Database(isSlip ? { kind: 'sqlite', path: ':memory:' } : databaseConfig);
  await database.open().catch((error: unknown) => {
    // Look-ups need no database, so only a newer schema or a server's bad setting stops the start.
    if (error instanceof NewerDatabase || (isServer && error instanceof SetupError)) throw error;
    log.warn(`${(error as Error).message} Until it opens, only look-ups work.`);
  });
  const bot = createBot(database, log, {
    supportContact,
    rateLimits: isServer ? platforms.rateLimits : undefined,
  });
  bot.databaseWatch.onUnusable = ({ message }) =>
    fail(new SetupError(`I am stopping, since the database has changed under me. ${message}`));
  if (!isOneCommand) bot.scheduler.start();

  let exitCode = 0;
  let finishWork = (): Promise<void> => bot.scheduler.stop();
  if (isServer) {
    process.on('unhandledRejection', (error) => log.error({ err: error }, 'Unhandled rejection'));
    const toldToStop = Promise.race(STOP_SIGNALS.map((signal) => once(process, signal)));
    void bot.databaseWatch.lookForDamage();
    // Keeping memory small, as main.ts asks, takes 40% more CPU. A busy bot with memory to spare wants the CPU.
    if (hasRoom()) whenBusy(bot.services, () => setFlagsFromString('--no-optimize-for-size'));
    finishWork = (await serve(platforms, bot, fail)).drain;
    await toldToStop;
    log.info('Stopping');
  } else {
    // Left to itself, a signal would end the process without the exit that makes a SQLite file whole.
    for (const signal of STOP_SIGNALS)
      process.on(signal, () => process.exit(128 + constants.signals[signal]));
    if (isOneCommand) exitCode = await runOneCommand(bot, words.join(' '), json);
    else await runChat(bot, json);
  }
  await withTimeout(SHUTDOWN_MS.work, finishWork()).catch((error: unknown) =>
    log.error({ err: error }, 'The work in hand was not finished'),
  );
  await withTimeout(SHUTDOWN_MS.database, database.close()).catch(({ message }: Error) =>
    log.error(`The latest data is still in the database’s -wal file, so keep the two together. ${message}`),
  );
  return exitCode;
}

// A reader such as `head` may leave before the output ends. A closed terminal gives EIO, and its SIGHUP stops the bot.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') process.exit(0);
  if (error.code !== 'EIO') fail(error);
});
process.on('uncaughtException', fail);
const exitCode = await main().catch(fail);
// The SDKs leave timers running, so the process is ended once its output is out.
process.stdout.write('', () => process.exit(exitCode));
