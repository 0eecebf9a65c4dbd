import { action } from '../../chat/action.ts';
import { type ConfirmationText, confirmation } from '../../chat/confirmation.ts';
import { nameOf } from '../../chat/names.ts';
import { printable } from '../../chat/plain-text.ts';
import { button, headline, line, MAX_MENU_CHOICES, menu, note, type Reply, typed } from '../../chat/reply.ts';
import { clip, quoted } from '../../engine/notation.ts';
import type { NamedPlayer } from '../../store/members.ts';

export const RESET: ConfirmationText = {
  path: 'settings reset',
  warning:
    'Empty all the boards here, with their ratings and challenge bests? Streaks and their board, settings and everyone’s own practice stay.',
  label: 'Reset the boards',
  done: 'The boards are empty again.',
};

export const REMOVAL = {
  path: 'settings remove',
  label: 'Take them off',
  done: 'They are off the boards here. If they play again, they start from nothing.',
};

export function resetScreen(now: number): Reply {
  const question = confirmation(RESET, now);
  const alternative = note('To take just one player off: ', typed(REMOVAL.path));
  return { ...question, blocks: [...question.blocks, alternative] };
}

/** A name and a tag of this length keep a menu's label within Slack's 75 characters. */
const NAME_IN_A_MENU = 16;

function playerMenuScreen(players: readonly NamedPlayer[]): Reply {
  const choices = players.slice(0, MAX_MENU_CHOICES).map((player) => {
    const name = nameOf({ ...player, tag: player.tag && clip(player.tag, NAME_IN_A_MENU) }, NAME_IN_A_MENU);
    return button(`Take off ${printable(name)}`, action(REMOVAL.path, player.userId));
  });
  const shortened = line(
    `These are the first ${choices.length} of ${players.length}. For the others, give part of a name, as in `,
    typed(`${REMOVAL.path} player:Sam`),
  );
  return {
    blocks: [
      headline('Take a player off the boards'),
      players.length > choices.length ? shortened : line('Choose who. I’ll ask before I change anything.'),
    ],
    controls: [[menu('Choose a player', choices)]],
  };
}

/** `players` are those who match what the admin asked for, or everyone if they named nobody. */
export function removalScreen(
  wanted: string | undefined,
  players: readonly NamedPlayer[],
  now: number,
): Reply {
  const [player, another] = players;
  if (!player) {
    const problem = wanted
      ? [`Nobody on the boards here matches ${quoted(wanted)}. To choose from a list: `, typed(REMOVAL.path)]
      : ['Nobody is on the boards here yet.'];
    return { blocks: [line(...problem)], refused: true };
  }
  if (another || !wanted) return playerMenuScreen(players);
  const warning = `Take ${nameOf(player)} off every board here? They lose their points, rating, daily streak and places. Their own practice stays.`;
  return confirmation({ ...REMOVAL, warning }, now, player.userId);
}
