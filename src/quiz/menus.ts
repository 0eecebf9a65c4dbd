import { action } from '../chat/action.ts';
import { type Button, button, type Menu, menu } from '../chat/reply.ts';
import { METHODS } from '../engine/methods/index.ts';
import type { Method } from '../engine/methods/method.ts';
import { SYSTEMS } from '../engine/systems/index.ts';
import type { System } from '../engine/systems/system.ts';
import type { Stage } from '../engine/systems/weekday.ts';
import type { Kind } from '../store/tables.ts';
import type { Message } from '../wording/words.ts';
import { say } from '../wording/words.ts';
import type { Skill } from './skills.ts';

/** A menu of every method but the one in view. */
export function methodMenu(
  label: Message,
  current: Method | undefined,
  actionFor: (method: Method) => string,
): Menu {
  const others = METHODS.filter((method) => method !== current);
  const choices = others.map((method) => button(method.name, actionFor(method)));
  return menu(label, choices);
}

/** A menu of every system but the one in view. */
export function systemMenu(label: Message, current: System, actionFor: (system: System) => string): Menu {
  const others = SYSTEMS.filter((system) => system !== current);
  return menu(
    label,
    others.map((system) => button(system.name, actionFor(system))),
  );
}

// Each destination has one button, so that it has one label everywhere.

export const TRIAL_BUTTON: Button = button(say('Find your method'), action('methods find'));
export const TABLE_BUTTON: Button = button(say('Learn the table'), action('practice', 'table'));
export const GAME_BUTTON: Button = button(say('Start a game'), action('challenge'));
export const WORKOUT_BUTTON: Button = button(say('Today’s workout'), action('learn workout'));
export const DAILY_BUTTON: Button = button(say('Play the daily'), action('daily'));
export const SPRINT_BUTTON: Button = button(say('Start a sprint'), action('sprint'));
export const STATS_BUTTON: Button = button(say('My stats'), action('stats'));

export function practiceButton({ id, practise }: Skill): Button {
  return button(practise, action('practice', id));
}

export function leaderboardButton(board: string, ...kind: Kind[]): Button {
  return button(say('Leaderboard'), action('leaderboard', board, ...kind));
}

const LESSON_LABELS: Record<Stage, Message> = {
  year: say('Learn year shares'),
  century: say('Learn centuries'),
  month: say('Learn months'),
  day: say('Learn counting days'),
};

export function lessonButton(stage: Stage): Button {
  return button(LESSON_LABELS[stage], action('learn topic', stage));
}
