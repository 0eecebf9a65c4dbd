import { existsSync, readFileSync, realpathSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { parse } from 'dotenv';
import { nearMiss } from '../../engine/reading/near-miss.ts';
import { handOver } from '../../support/files.ts';
import { reasonOf, SetupError } from '../../support/setup-error.ts';

export const ENV_FILE = '.env';

/** PowerShell and Notepad save UTF-16. Without a byte-order mark, its zero bytes give it away. */
function decode(bytes: Buffer): string {
  const isLittleEndian = bytes[0] === 0xff || bytes[1] === 0;
  const isBigEndian = bytes[0] === 0xfe || bytes[0] === 0;
  const encoding = isLittleEndian ? 'utf-16le' : isBigEndian ? 'utf-16be' : 'utf-8';
  return new TextDecoder(encoding).decode(bytes);
}

/** Undoes what word processors and web pages do to pasted text. */
export function straighten(text: string): string {
  return text
    .replace(/\p{Cf}/gu, '')
    .replace(/\p{Zs}/gu, ' ')
    .replace(/[“”]/g, '"')
    .replace(/[‘’]/g, "'");
}

function linesAsWritten(path: string): string[] {
  try {
    return decode(readFileSync(path)).split(/\r\n?|\n/);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return [];
    throw new SetupError(`Cannot read ${path} (${reasonOf(error)}). Make it a readable file, or remove it.`);
  }
}

/** The file's lines, or none if there is no such file. */
export function linesOf(path: string): string[] {
  return linesAsWritten(path).map(straighten);
}

/** Sets these variables where the file has them, or else at its end. The rest is kept, and only the owner may read it. */
export function writeEnvFile(path: string, values: Readonly<Record<string, string>>): void {
  const lines = linesAsWritten(path);
  if (lines.at(-1) === '') lines.pop();
  for (const [name, value] of Object.entries(values)) {
    const places = lines.flatMap((line, index) => (name in parse(straighten(line)) ? index : []));
    for (const place of places.length > 0 ? places : [lines.length]) lines[place] = `${name}=${value}`;
  }
  // The file is replaced in one step, so that a full disk cannot leave half of it.
  const target = existsSync(path) ? realpathSync(path) : path;
  const partial = `${target}.${process.pid}.partial`;
  try {
    writeFileSync(partial, `${lines.join('\n')}\n`, { mode: 0o600, flag: 'wx' });
    handOver(partial, existsSync(target) ? target : undefined);
    renameSync(partial, target);
  } catch (error) {
    rmSync(partial, { force: true });
    throw new SetupError(
      `Cannot write ${path} (${reasonOf(error)}). Run setup in a folder that you can write.`,
    );
  }
}

/**
 * The variables in a `.env` file, if there is one. dotenv skips what it cannot read, which would leave the
 * bot quietly unconfigured, so a broken line or a misspelt name is refused here.
 */
export function readEnvFile(path: string, knownNames: readonly string[]): Record<string, string> {
  const seen = new Map<string, string>();
  for (const [index, line] of linesOf(path).entries()) {
    const where = `Line ${index + 1} of ${path}`;
    const [name, value = ''] = Object.entries(parse(line))[0] ?? [];
    if (name === undefined) {
      const mentioned = /^\s*#/.test(line) ? undefined : knownNames.find((known) => line.includes(known));
      if (mentioned) throw new SetupError(`${where} cannot be read. Write it as ${mentioned}=value.`);
    } else if (!knownNames.includes(name)) {
      const meant = misspellingOf(name, knownNames);
      if (meant) throw new SetupError(`${where} sets ${name}, which is not a setting. Rename it ${meant}.`);
      seen.set(name, value);
    } else if (value !== '') {
      if ((seen.get(name) ?? value) !== value)
        throw new SetupError(`${where} sets ${name} again. Keep one of the two.`);
      seen.set(name, value);
    }
  }
  return Object.fromEntries(seen);
}

function misspellingOf(name: string, knownNames: readonly string[]): string | undefined {
  const upper = name.toUpperCase();
  // These are other programs' settings as well, in either case.
  if (/^(HTTPS?|NO)_PROXY$/.test(upper)) return undefined;
  const commonGuesses: Record<string, string> = {
    DISCORD_BOT_TOKEN: 'DISCORD_TOKEN',
    SLACK_TOKEN: 'SLACK_BOT_TOKEN',
  };
  // Short names such as HOST lie too near to other programs' settings to be guessed at.
  const slip = upper.length > 8 ? nearMiss(upper, knownNames) : undefined;
  return knownNames.find((known) => known === upper) ?? commonGuesses[upper] ?? slip;
}
