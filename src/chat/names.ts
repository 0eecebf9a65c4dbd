import { clip } from '../engine/notation.ts';
import type { Member, NamedPlayer } from '../store/members.ts';
import type { Names } from '../store/ranking.ts';
import type { Words } from '../wording/words.ts';
import { allOf, say, untranslated } from '../wording/words.ts';

/** Ten names of this length, escaped, still fit a Discord message. */
export const MAX_NAME_LENGTH = 32;

/** Characters that draw nothing. The last is the blank Braille cell. */
const INVISIBLE = String.raw`[\p{Default_Ignorable_Code_Point}\u2800]`;
/** Where an invisible character changes what is drawn: in an emoji, and as a joiner in Persian, Hindi and the like. */
const SHAPED = String.raw`\p{RGI_Emoji}|[\p{Script=Arabic}\p{M}][\u200c\u200d](?=\p{L})`;
const SHAPED_OR_INVISIBLE = new RegExp(`(${SHAPED})|${INVISIBLE}`, 'gv');
const VISIBLE = /[\p{L}\p{N}\p{P}\p{S}]/u;
/** The Unicode blocks of the scripts that are written from right to left. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** A name without the invisible characters that would make it differ from one that looks the same. Empty if nothing shows. */
function tidyName(name: string): string {
  const tidied = name
    .normalize('NFC')
    .replace(SHAPED_OR_INVISIBLE, '$1')
    .replace(/\p{Zs}+/gu, ' ')
    .trim();
  return VISIBLE.test(tidied) ? tidied : '';
}

/** The first of a user's names that is not blank once tidied. */
export function firstVisible(...names: (string | null | undefined)[]): string {
  return names.map((name) => tidyName(name ?? '')).find(Boolean) ?? '';
}

/** A player's name, distinct from a namesake's and unable to reorder the text around it. Empty if nothing shows. */
export function visibleName({ userId, name, tag }: NamedPlayer, maxLength = MAX_NAME_LENGTH): string {
  const visible = clip(tidyName(name), maxLength);
  // Unicode's isolates keep the name's own direction inside them.
  const isolated = RIGHT_TO_LEFT.test(visible) ? `\u2068${visible}\u2069` : visible;
  return tag === null || !visible
    ? isolated
    : `${isolated} (${clip(tag, MAX_NAME_LENGTH) || numberOf(userId)})`;
}

function numberOf(userId: string): string {
  return `#${userId.slice(-4)}`;
}

/** A player's name for a screen, which is never blank. */
export function nameOf(player: NamedPlayer, maxLength = MAX_NAME_LENGTH): Words {
  const name = visibleName(player, maxLength);
  return name
    ? untranslated(name)
    : say('Player {number}', { number: untranslated(numberOf(player.userId)) });
}

/** The asker, for a screen that has not read the server's other names. */
export function asNamed({ id, name }: Member): NamedPlayer {
  return { userId: id, name, tag: null };
}

/** "Ada, Bo and 3 more" */
export function someNames({ names, total }: Names): Words {
  const others = total > names.length ? [say('{count, number} more', { count: total - names.length })] : [];
  return allOf([...names.map((named) => nameOf(named)), ...others]);
}
