import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { TEST_BUILD } from './build.ts';
import { eventually } from './wait.ts';

export const BIN = `${TEST_BUILD}main.js`;
/** A loopback address where nothing listens, so that a bot with no fake cannot reach a real platform. */
const NOWHERE = 'http://127.0.0.1:9/api/';

export function scratchFolder(parent = tmpdir()) {
  return mkdtempSync(join(parent, 'yearshare-'));
}

/** The real bin, in a folder of its own and with none of the developer's settings. */
export class BotProcess {
  stdout = '';
  stderr = '';
  readonly child;
  readonly exited: Promise<number | null>;

  constructor(args: string[], env = {}, [program, ...leading] = [process.execPath, BIN], files = {}) {
    const cwd = scratchFolder();
    for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
    this.child = spawn(program, [...leading, ...args], {
      cwd,
      env: { HOME: cwd, LOCALAPPDATA: cwd, DISCORD_API_URL: NOWHERE, SLACK_API_URL: NOWHERE, ...env },
    });
    this.child.stdout.setEncoding('utf8').on('data', (text) => {
      this.stdout += text;
    });
    this.child.stderr.setEncoding('utf8').on('data', (text) => {
      this.stderr += text;
    });
    this.exited = once(this.child, 'close').then(([code]) => {
      rmSync(cwd, { recursive: true });
      return code;
    });
  }

  logged(pattern: RegExp) {
    return eventually(`${pattern} in the log`, () => pattern.exec(this.stdout)).catch((error) => {
      throw new Error(`${error.message}\n${this.stdout}${this.stderr}`);
    });
  }

  stop(signal: NodeJS.Signals = 'SIGTERM') {
    this.child.kill(signal);
    return this.exited;
  }
}

export async function runBin(args: string[], { env = {}, input = '', files = {} } = {}) {
  const bot = new BotProcess(args, env, undefined, files);
  bot.child.stdin.end(input);
  return { code: await bot.exited, stdout: bot.stdout, stderr: bot.stderr };
}
