import { type Catalogue, splitFirstWord } from '../../chat/catalogue.ts';

/** All of a workspace's apps share one set of command names, so the bot claims few. */
export const CLAIMED_NAMES: readonly string[] = ['dow', 'yearshare', 'challenge', 'leaderboard'];

/** Every command can be typed after this one, as in "/dow stats". */
export const CATCH_ALL_NAME = 'dow';

export function spellForSlack(commandLine: string): string {
  const [name] = splitFirstWord(commandLine);
  return CLAIMED_NAMES.includes(name) ? `/${commandLine}` : `/${CATCH_ALL_NAME} ${commandLine}`;
}

function decodeEntities(text: string): string {
  return text.replaceAll('&lt;', '<').replaceAll('&gt;', '>').replaceAll('&amp;', '&');
}

/** The neutral command line for what was typed in Slack. */
export function commandLineOf(slashName: string, rawText: string, catalogue: Catalogue): string {
  const name = slashName.replace(/^\//, '');
  const text = decodeEntities(rawText).trim();
  const [word] = splitFirstWord(text);
  if (name !== CATCH_ALL_NAME) return text.toLowerCase() === 'help' ? `help ${name}` : `${name} ${text}`;
  if (text === '') return 'help';
  return catalogue.meansCommand(word) ? text : `${name} ${text}`;
}
