import { nativeId } from '../../chat/ids.ts';
import { nameOf } from '../../chat/names.ts';
import { fold, tidy } from '../../engine/reading/tidy.ts';
import type { NamedPlayer } from '../../store/members.ts';
import type { Db, Kind } from '../../store/tables.ts';
import { inEnglish } from '../../wording/language.ts';

/** Keeps a few lucky guesses off the speed board. */
export const SPEED_FLOOR = { correct: 10, accuracyPercent: 80 };

/** The inputs to a board's query and footnote. */
export interface Scope {
  readonly db: Db;
  readonly spaceId: string;
  readonly kind: Kind;
  readonly now: number;
  readonly timeZone: string;
}

export interface ListedPlayer extends NamedPlayer {
  readonly handle: string | null;
}

/** Discord sends a mention as <@123>, and Slack as <@U123|name>. */
const MENTION = /^<@!?(\w+)(?:\|[^>]*)?>$/;

/** The players whom an admin may mean: by a mention or an id, or else by any part of a name or user name. */
export function playersMatching(text: string, players: readonly ListedPlayer[]): ListedPlayer[] {
  const id = MENTION.exec(text)?.[1] ?? text;
  const byId = players.filter(({ userId }) => userId === id || nativeId(userId) === id);
  if (byId.length > 0) return byId;
  const wanted = fold(tidy(text)).replace(/^@(?=.)/, '');
  return players.filter((player) =>
    [player.name, player.handle ?? '', inEnglish(nameOf(player))].some((name) =>
      fold(tidy(name)).includes(wanted),
    ),
  );
}
