import * as z from 'zod';
import type { Message } from '../wording/words.ts';
import { say, sentences, strong, typed } from '../wording/words.ts';
import { action } from './action.ts';
import { type Press, press } from './command.ts';
import { type Context, refuseIfExpired } from './context.ts';
import type { Option } from './option.ts';
import { numberIn } from './option.ts';
import { Refusal } from './refusal.ts';
import { button, headline, line, type Reply } from './reply.ts';

/** A button found days later must not wipe what has been earned since. */
const CONFIRMATION_MS = 5 * 60_000;

const askedOption: Option<number> = { ...numberIn(0, Number.MAX_SAFE_INTEGER), isContext: true };

const subjectOption: Option<string> = { schema: z.string().default(''), isContext: true };

/** The words for something that cannot be undone. `path` is that of the subcommand which offers it. */
export interface ConfirmationText {
  readonly path: string;
  readonly warning: Message;
  readonly label: Message;
  readonly done: Message;
}

/** `subject` names the action's target, where that is not the asker or their server. */
export function confirmation(
  { path, warning, label }: ConfirmationText,
  now: number,
  subject?: string,
): Reply {
  const confirm = button(label, action(`${path}-yes`, now, ...(subject ? [subject] : [])), 'danger');
  return {
    blocks: [headline(say('Are you sure?')), line(sentences(warning, strong(say('This cannot be undone.'))))],
    controls: [[confirm, button(say('Cancel'), action(`${path}-no`))]],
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
          say('That was asked too long ago, so I changed nothing.'),
          say('Start again with {command}', { command: typed(path) }),
        );
      await refuseIfExpired(context);
      await perform(context, subject);
      return { blocks: [line('✅ ', done)], placement: 'in-place' };
    }),
    press(`${name}-no`, {}, () => ({
      blocks: [line(say('Cancelled. Nothing has changed.'))],
      placement: 'in-place',
    })),
  ];
}
