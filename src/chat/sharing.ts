import { unlessStorage } from '../store/faults.ts';
import { claimShare, releaseShare } from '../store/shares.ts';
import { say } from '../wording/words.ts';
import { LEARN_BUTTON } from './action.ts';
import { type Context, refuseIfMuted } from './context.ts';
import { asNamed, nameOf } from './names.ts';
import { Refusal } from './refusal.ts';
import { note, type Reply } from './reply.ts';

/** Makes a reply public, at most once for each key. With no key, repeats are not detected. */
export async function inChannel(
  reply: Reply,
  shareKey: string | undefined,
  context: Context,
): Promise<Reply> {
  refuseIfMuted(context);
  // A look-up works without the database, so it is shared unrecorded if that is unavailable.
  const isFirst =
    shareKey && (await context.database.useIfAvailable((db) => claimShare(db, shareKey, context.now())));
  if (isFirst === false) throw new Refusal(say('You have already shared that.'));
  // A share that may not have arrived can be made again, since its user can see whether it did.
  context.delivery?.whenOver(async (arrival) => {
    if (shareKey && arrival !== 'arrived')
      await context.database.use((db) => releaseShare(db, shareKey)).catch(unlessStorage);
  });
  return { ...reply, placement: 'channel' };
}

export function shareLookUp(reply: Reply, action: string, context: Context): Promise<Reply> {
  if (reply.isPrivateForNow)
    throw new Refusal(
      say('That would give away a question that is open here.'),
      say('Show it when the round has closed.'),
    );
  const { blocks, tone, data } = reply;
  const { click, channelId, user } = context;
  const shown = {
    blocks: [...blocks, note(say('Shared by {name}', { name: nameOf(asNamed(user)) }))],
    tone,
    controls: [[LEARN_BUTTON]],
    data,
  };
  return inChannel(shown, click?.messageId && `${channelId} ${click.messageId} ${action}`, context);
}
