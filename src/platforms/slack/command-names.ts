import { type Catalogue, splitFirstWord } from '../../chat/catalogue.ts';

/** All of a workspace's apps share one set of command names, so the bot claims few. */
export const CLAIMED_NAMES: readonly string[] = ['dow', 'yearshare', 'challenge', 'leaderboard'];

/** Every command can be typed after this one, as in "/dow stats". */
export const CATCH_ALL_NAME = 'dow';

/** Slack has workspaces, so there `settings server` is shown, and can be typed, as `settings workspace`. */
export function spellForSlack(neutralLine: string): string {
  const commandLine = neutralLine.replace(/^settings server\b/, 'settings workspace');
  const [name] = splitFirstWord(commandLine);
  return CLAIMED_NAMES.includes(name) ? `/${commandLine}` : `/${CATCH_ALL_NAME} ${commandLine}`;
}

function decodeEntities(text: string): string {
  return text.replaceAll('&lt;', '<').replaceAll('&gt;', '>').replaceAll('&amp;', '&');
}

/** Slack sends an emoji as its name between colons. A time such as 10:30:45 and an option's colon are not that. */
const EMOJI =
  /(?<=^|\s|:)(?::[\w+'-]+:)+|(?::[a-z+][\w+'-]*:)+(?=$|[\s.,!?])|\p{Regional_Indicator}|(?<=^|\s)[:;]-?[()DPp](?=$|\s)|\p{Extended_Pictographic}(?:\p{Emoji_Modifier}|\ufe0f|\u200d)*/gu;
/** Bold, italics or a strike around whole words. A formula's lone * is not that. */
const EMPHASIS = /(?<=^|\s)[*_~]+([^\s*_~](?:[^*_~]*[^\s*_~])?)[*_~]+(?=$|[\s.,!?])/g;

/** Well past what the router takes. A message can be forty times this, and the patterns would be slow on it. */
export const MOST_READ = 1000;

/** What was typed, without Slack's escapes, styles, quote marks and emoji. */
export function plainWords(rawText: string): string {
  return decodeEntities(rawText.slice(0, MOST_READ))
    .replace(/^[>•] ?/gm, '')
    .replaceAll('`', '')
    .replace(EMOJI, ' ')
    .replace(EMPHASIS, '$1')
    .trim();
}

/** The neutral command line for plain words that follow `/dow`, or are sent with no command. */
export function catchAllLine(words: string, catalogue: Catalogue): string {
  const [word, rest] = splitFirstWord(words);
  // A command may be said as a sentence, as in "help me" or "my stats?".
  const said = /^(?:my )?(\/?\w+)(?:(?<=help) me)?[.!?]*$/i.exec(words)?.[1] ?? '';
  if (said !== words && catalogue.command(said)) return catchAllLine(said, catalogue);
  if (catalogue.command(word)?.name === CATCH_ALL_NAME) return catchAllLine(rest, catalogue);
  if (words === '') return 'help';
  return catalogue.meansCommand(word)
    ? words.replace(/^(\/?settings\s+)workspace\b/i, '$1server')
    : `${CATCH_ALL_NAME} ${words}`;
}

/** The neutral command line for what was typed in Slack. */
export function commandLineOf(slashName: string, rawText: string, catalogue: Catalogue): string {
  const name = slashName.replace(/^\//, '');
  const text = plainWords(rawText);
  if (name === CATCH_ALL_NAME) return catchAllLine(text, catalogue);
  return text.toLowerCase() === 'help' ? `help ${name}` : `${name} ${text}`;
}
