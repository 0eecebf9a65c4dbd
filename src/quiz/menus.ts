import { action } from '../chat/action.ts';
import { type Button, button, type Menu, menu } from '../chat/reply.ts';
import { METHODS } from '../engine/methods/index.ts';
import type { Method } from '../engine/methods/method.ts';
import { SYSTEMS } from '../engine/systems/index.ts';
import type { System } from '../engine/systems/system.ts';

/** A menu of every method but the one in view. */
export function methodMenu(
  label: string,
  current: Method | undefined,
  actionFor: (method: Method) => string,
): Menu {
  const others = METHODS.filter((method) => method !== current);
  const choices = others.map((method) => button(method.name, actionFor(method)));
  return menu(label, choices);
}

/** The other systems: a button for each of the paper's, and a menu of the rest. */
export function systemControls(
  current: System,
  buttonFor: (system: System) => Button,
): { buttons: Button[]; more: Menu } {
  const others = SYSTEMS.filter((system) => system !== current);
  return {
    buttons: others.filter(({ isOutsidePaper }) => !isOutsidePaper).map(buttonFor),
    more: menu('Another system', others.filter(({ isOutsidePaper }) => isOutsidePaper).map(buttonFor)),
  };
}

export const LEARN_BUTTON: Button = button('Learn the trick', action('learn'), 'primary');
export const TRIAL_BUTTON: Button = button('Find your method', action('methods find'));
export const TABLE_BUTTON: Button = button('Learn the table', action('practice', 'table'));
