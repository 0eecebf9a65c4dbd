import * as z from 'zod';
import { action } from './action.ts';
import { type Press, press } from './command.ts';
import { type Context, refuseIfExpired } from './context.ts';
import { wholeNumber } from './option.ts';
import { Refusal } from './refusal.ts';
import { button, headline, line, type Reply, strong, typed } from './reply.ts';

/** A button found days later must not wipe what has been earned since. */
const CONFIRMATION_MS = 5 * 60_000;

const askedOption = wholeNumber('The time', 'When the question was asked', 0, Number.MAX_SAFE_INTEGER);

const subjectOption = { description: 'What it is done to', schema: z.string().default('') };

/** The words for something that cannot be undone. `path` is that of the subcommand which offers it. */
export interface ConfirmationText {
  readonly path: string;
  readonly warning: string;
  readonly label: string;
  readonly done: string;
}

/** `subject` names the action's target, where that is not the asker or their server. */
export function confirmation(
  { path, warning, label }: ConfirmationText,
  now: number,
  subject?: string,
): Reply {
  const confirm = button(label, action(`${path}-yes`, now, ...(subject ? [subject] : [])), 'danger');
  return {
    blocks: [headline('Are you sure?'), line(`${warning} `, strong('This cannot be undone.'))],
    controls: [[confirm, button('Cancel', action(`${path}-no`))]],
    placement: 'in-place',
  };
}

export function confirmationPresses(
  { path, done }: Pick<ConfirmationText, 'path' | 'done'>,
  perform: (context: Context, subject: string) => Promise<void>,
): Press[] {
  const [, name] = path.split(' ');
  const options = { asked: askedOption, subject: subjectOption };
  return [
    press(`${name}-yes`, options, async ({ asked, subject }, context) => {
      // The host's clock may have been set back since the question was asked.
      if (Math.abs(context.now() - asked) > CONFIRMATION_MS)
        throw new Refusal(
          'That was asked too long ago, so I changed nothing. Start again with ',
          typed(path),
        );
      await refuseIfExpired(context);
      await perform(context, subject);
      return { blocks: [line(`✅ ${done}`)], placement: 'in-place' };
    }),
    press(`${name}-no`, {}, () => ({
      blocks: [line('Cancelled. Nothing has changed.')],
      placement: 'in-place',
    })),
  ];
}
