import { SetupError } from '../support/setup-error.ts';

export const USAGE = `Usage:
  yearshare-bot                     Serve Discord and Slack, or chat here if no token is set
  yearshare-bot chat                Chat in this terminal, or answer piped lines
  yearshare-bot dow 2024-07-04      Run one command and exit (list them: yearshare-bot help)
  yearshare-bot manifest [--url U]  Print the Slack app manifest: for Socket Mode, or HTTP at U
  yearshare-bot setup               Connect Discord or Slack, step by step
  yearshare-bot doctor              Check the settings, tokens, scopes and database. Changes nothing
  yearshare-bot backup [FILE]       Copy the SQLite database, even while the bot runs
  yearshare-bot restore FILE        Put a backup in the SQLite database’s place
  yearshare-bot import FILE         Copy a SQLite database into the PostgreSQL of DATABASE_URL

Options:
  --json      Print each reply as one line of JSON
  --version   Print the version
  --help      Print this

Settings come from the environment or a .env file. See .env.example.`;

export interface Invocation {
  readonly words: readonly string[];
  readonly json: boolean;
  readonly help: boolean;
  readonly version: boolean;
  readonly publicUrl: URL | undefined;
}

function readPublicUrl(text: string | undefined): URL {
  if (text?.startsWith('https://') && URL.canParse(text)) return new URL(text);
  throw new SetupError('--url takes the bot’s public HTTPS address, as in --url https://bot.example.com.');
}

/** Node's parseArgs would take "-0043-03-15" and the "-q" of a formula for flags. */
export function readCommandLine(args: readonly string[]): Invocation {
  const remaining = args.flatMap((arg) =>
    arg.startsWith('--url=') ? ['--url', arg.slice('--url='.length)] : arg,
  );
  const words: string[] = [];
  const flags = new Set<string>();
  let publicUrl: URL | undefined;
  for (let arg = remaining.shift(); arg !== undefined; arg = remaining.shift()) {
    if (arg === '--url') publicUrl = readPublicUrl(remaining.shift());
    else if (['--json', '--help', '-h', '--version'].includes(arg)) flags.add(arg);
    else if (/^--[a-z]{2}/.test(arg))
      throw new SetupError(`There is no flag ${arg}. See yearshare-bot --help.`);
    else if (arg !== '--') words.push(arg);
  }
  return {
    words,
    publicUrl,
    version: flags.has('--version'),
    json: flags.has('--json'),
    help: flags.has('--help') || flags.has('-h'),
  };
}
