import { action } from '../../chat/action.ts';
import { type ConfirmationText, confirmation } from '../../chat/confirmation.ts';
import { nameOf } from '../../chat/names.ts';
import { printable } from '../../chat/plain-text.ts';
import { refusalReply } from '../../chat/refusal.ts';
import { button, headline, line, MAX_MENU_CHOICES, menu, note, type Reply } from '../../chat/reply.ts';
import { clip, quoted } from '../../engine/notation.ts';
import type { NamedPlayer } from '../../store/members.ts';
import { say, typed } from '../../wording/words.ts';

export const RESET: ConfirmationText = {
  path: 'settings reset',
  warning: say(
    'Empty the boards here, ratings and bests included? Streaks, settings and everyone’s own practice stay.',
  ),
  label: say('Reset the boards'),
  done: say('The boards are empty again.'),
};

export const REMOVAL = {
  path: 'settings remove',
  label: say('Take them off'),
  done: say('They are off the boards here. If they play again, they start from nothing.'),
};

export function resetScreen(now: number): Reply {
  const question = confirmation(RESET, now);
  const alternative = note(say('To take just one player off: {command}', { command: typed(REMOVAL.path) }));
  return { ...question, blocks: [...question.blocks, alternative] };
}

/** A name and a tag of this length keep a menu's label within Slack's 75 characters. */
const NAME_IN_A_MENU = 16;

function playerMenuScreen(players: readonly NamedPlayer[]): Reply {
  const choices = players.slice(0, MAX_MENU_CHOICES).map((player) => {
    const tag = player.tag && printable(clip(player.tag, NAME_IN_A_MENU));
    const name = nameOf({ ...player, name: printable(player.name), tag }, NAME_IN_A_MENU);
    return button(say('Take off {name}', { name }), action(REMOVAL.path, player.userId));
  });
  const shortened = line(
    say('These are the first {shown} of {count}. For the others, give part of a name, as in {command}', {
      shown: choices.length,
      count: players.length,
      command: typed(`${REMOVAL.path} player:Sam`),
    }),
  );
  return {
    blocks: [
      headline(say('Take a player off the boards')),
      players.length > choices.length
        ? shortened
        : line(say('Choose who. I’ll ask before I change anything.')),
    ],
    controls: [[menu(say('Choose a player'), choices)]],
  };
}

/** `players` are those who match what the admin asked for, or everyone if they named nobody. */
export function removalScreen(
  wanted: string | undefined,
  players: readonly NamedPlayer[],
  now: number,
): Reply {
  const [player, another] = players;
  if (!player)
    return wanted
      ? refusalReply(
          say('Nobody on the boards here matches {text}.', { text: quoted(wanted) }),
          say('To choose from a list: {command}', { command: typed(REMOVAL.path) }),
        )
      : refusalReply(say('Nobody is on the boards here yet.'));
  if (another || !wanted) return playerMenuScreen(players);
  const warning = say(
    'Take {name} off every board here? They lose their points, rating, daily streak and places. Their own practice stays.',
    { name: nameOf(player) },
  );
  return confirmation({ ...REMOVAL, warning }, now, player.userId);
}
