import { unlessStorage } from '../store/faults.ts';
import { claimShare, releaseShare } from '../store/shares.ts';
import { TERMS_BUTTON } from './action.ts';
import { type Context, refuseIfMuted, type Services } from './context.ts';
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
  if (isFirst === false) throw new Refusal('You have already shared that.');
  return { ...reply, placement: 'channel', shareKey };
}

export function shareLookUp(reply: Reply, action: string, context: Context): Promise<Reply> {
  if (reply.isPrivateForNow)
    throw new Refusal(
      'That would give away a question that is open here. Show it when the round has closed.',
    );
  const { blocks, tone, controls = [], data } = reply;
  const { click, channelId, user } = context;
  const shown = {
    blocks: [...blocks, note(`Shared by ${nameOf(asNamed(user))}`)],
    tone,
    controls: [controls.flat().filter((control) => control === TERMS_BUTTON)],
    data,
  };
  return inChannel(shown, click?.messageId && `${channelId} ${click.messageId} ${action}`, context);
}

/** Forgets a share that surely never reached the channel, so that it can be shared again. */
export async function undoShare({ shareKey }: Reply, { database }: Services): Promise<void> {
  if (shareKey) await database.use((db) => releaseShare(db, shareKey)).catch(unlessStorage);
}
