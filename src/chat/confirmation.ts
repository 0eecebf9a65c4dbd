import { action } from './action.ts';
import { type Press, press } from './command.ts';
import type { Context } from './context.ts';
import { wholeNumber } from './option.ts';
import { Refusal } from './refusal.ts';
import { button, line, type Reply, typed } from './reply.ts';

/** A button found days later must not wipe what has been earned since. */
const CONFIRMATION_MS = 5 * 60_000;

const askedOption = wholeNumber('The time', 'When the question was asked', 0, Number.MAX_SAFE_INTEGER);

/** Something that cannot be undone: the question to ask first, and the presses that answer it. */
export function confirmation(
  path: string,
  label: string,
  perform: (context: Context) => Promise<string>,
): { ask(warning: string, context: Context): Reply; presses: Press[] } {
  const [, name] = path.split(' ');
  return {
    ask: (warning, context) => ({
      blocks: [line(`${warning} This cannot be undone.`)],
      controls: [
        [
          button(label, action(`${path}-yes`, context.now()), 'danger'),
          button('Cancel', action(`${path}-no`)),
        ],
      ],
      placement: 'in-place',
    }),
    presses: [
      press(`${name}-yes`, { asked: askedOption }, async ({ asked }, context) => {
        if (context.now() - asked > CONFIRMATION_MS) {
          throw new Refusal(
            'That was asked too long ago, so I changed nothing. Start again with ',
            typed(path),
          );
        }
        return { blocks: [line(await perform(context))], placement: 'in-place' };
      }),
      press(`${name}-no`, {}, () => ({
        blocks: [line('Cancelled. Nothing has changed.')],
        placement: 'in-place',
      })),
    ],
  };
}
