#!/usr/bin/env node
import { writeSync } from 'node:fs';
import { COMMANDS } from '../commands/index.ts';
import { printable } from './chat/plain-text.ts';
import { Router } from './chat/router.ts';
import { readCommandLine, USAGE } from './command-line.ts';
import { commonConfig, gatherSettings, platformConfig, secretsIn } from './config.ts';
import { createLog, redact } from './log.ts';
import { slackManifest } from './platforms/slack/manifest.ts';
import { runChat, runOneCommand } from './platforms/terminal/index.ts';
import { serve } from './serve.ts';
import { SetupError } from './setup-error.ts';

let secrets: readonly string[] = [];

function fail(error: unknown): never {
  const message =
    error instanceof SetupError
      ? printable(error.message.replace(/\s+/g, ' '))
      : String(error instanceof Error ? error.stack : error);
  writeSync(process.stderr.fd, `yearshare-bot: ${redact(message, secrets)}\n`);
  process.exit(1);
}

/** Returns the exit code. */
async function main(): Promise<number> {
  const { words, json, help, publicUrl } = readCommandLine(process.argv.slice(2));
  const [first] = words;
  if (help || first === 'manifest') {
    console.log(help ? USAGE : JSON.stringify(slackManifest(COMMANDS, publicUrl), null, 2));
    return 0;
  }

  const settings = gatherSettings(process.env, '.env');
  secrets = secretsIn(settings);
  const platforms = first === undefined ? platformConfig(settings) : undefined;
  const isServer = platforms?.discord !== undefined || platforms?.slack !== undefined;
  // In the terminal, standard output belongs to the replies.
  const log = createLog(commonConfig(settings).logLevel, secrets, isServer ? process.stdout : process.stderr);
  const router = new Router(COMMANDS, { now: Date.now }, log);

  if (isServer) await serve(platforms, { router, log, fail });
  else if (first === undefined || first === 'chat') await runChat(router, json);
  else return runOneCommand(router, words.join(' '), json);
  return 0;
}

// A reader such as `head` may leave before the output ends.
process.stdout.on('error', (error: NodeJS.ErrnoException) =>
  error.code === 'EPIPE' ? process.exit(0) : fail(error),
);
process.on('uncaughtException', fail);
const exitCode = await main().catch(fail);
// The SDKs leave timers running, so the process is ended once its output is out.
process.stdout.write('', () => process.exit(exitCode));
