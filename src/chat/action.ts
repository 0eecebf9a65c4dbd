import { say } from '../wording/words.ts';
import { type Button, button, type Control } from './reply.ts';

/** Discord's limit for a custom id, which is the tighter of the two platforms'. */
const MAX_ACTION_LENGTH = 100;
const SEPARATOR = '|';
const SHARE_PREFIX = '!';

/**
 * What a control does: run the handler at `path` with these values for its options, in declared order.
 * Old messages keep their buttons, so a released handler's options may be added to but never reordered.
 *
 * @example
 * button(say('Share result'), action('daily share', day)); // The press `share` of the command `daily`
 * button(say('Leaderboard'), action('leaderboard', 'daily')); // The command itself
 */
export function action(path: string, ...values: (string | number | undefined)[]): string {
  return [path, ...values].join(SEPARATOR);
}

export function readAction(text: string): { path: string; values: string[]; shared: boolean } {
  const shared = text.startsWith(SHARE_PREFIX);
  const [path = '', ...values] = text.slice(shared ? SHARE_PREFIX.length : 0).split(SEPARATOR);
  return { path, values, shared };
}

/** The button that repeats a look-up for the whole channel, or none if its values are too long to carry. */
export function shareButtons(lookUp: string): Button[] {
  const shared = SHARE_PREFIX + lookUp;
  return shared.length <= MAX_ACTION_LENGTH ? [button(say('Show in channel'), shared)] : [];
}

export function isSharing(control: Control): boolean {
  if (control.kind !== 'button') return false;
  return control.action.startsWith(SHARE_PREFIX) || readAction(control.action).path.endsWith(' share');
}

export const LEARN_BUTTON: Button = button(say('Learn the trick'), action('learn'));
