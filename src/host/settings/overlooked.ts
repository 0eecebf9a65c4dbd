import { existsSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { linesOf, readEnvFile } from './env-file.ts';
import { SETTING_NAMES } from './gather.ts';
import type { Settings } from './schema.ts';

/** Notepad and TextEdit add to the name, and a file manager may drop its dot. */
const MISNAMED_FILES = ['.env.txt', '.env.rtf', 'env', 'env.txt', 'env.env'];
/** What other bots' guides call the token. */
const TOKEN_NAMES = /^((DISCORD|SLACK)_?)?((BOT|APP|CLIENT)_?)?TOKEN$/i;

function settingFor(name: string, value: string): string | undefined {
  if (/^\W?(xoxe\.)?xoxb-/.test(value)) return 'SLACK_BOT_TOKEN';
  if (/^\W?xapp-/.test(value)) return 'SLACK_APP_TOKEN';
  return /^DISCORD/i.test(name) || /^\W?(Bot )?[\w-]{20,}\.[\w-]{6}\.[\w-]{20,}/.test(value)
    ? 'DISCORD_TOKEN'
    : undefined;
}

/** The fix for a token or a file that was plainly meant for the bot, but that it does not read. */
export function overlookedSetting(
  settings: Settings,
  environment: NodeJS.ProcessEnv,
  envFile: string,
): string | undefined {
  const misnamed = MISNAMED_FILES.find((name) =>
    statSync(join(dirname(envFile), name), { throwIfNoEntry: false })?.isFile(),
  );
  const hasPlatform = ['DISCORD_TOKEN', 'SLACK_BOT_TOKEN', 'SLACK_CLIENT_ID'].some((name) => settings[name]);
  if (misnamed && !(hasPlatform && existsSync(envFile)))
    return `I don’t read ${misnamed}. Rename it .env, with nothing after that.`;
  for (const [index, line] of linesOf(envFile).entries()) {
    const meant = line.startsWith('#') ? undefined : settingFor('', line.trim());
    if (meant && !settings[meant])
      return `Line ${index + 1} of .env is a token with no name. Put it after ${meant}= on one line.`;
  }
  const file = readEnvFile(envFile, SETTING_NAMES);
  for (const [name, value] of Object.entries({ ...environment, ...file })) {
    if (!value || !TOKEN_NAMES.test(name) || SETTING_NAMES.includes(name)) continue;
    // The environment is shared with other programs, so there only a token that looks like ours counts.
    const meant =
      settingFor(name, value) ??
      (name in file && !hasPlatform ? 'DISCORD_TOKEN, or SLACK_BOT_TOKEN for Slack' : undefined);
    if (meant && !settings[meant]) return `${name} is not a setting. Rename it ${meant}.`;
  }
  return undefined;
}
