import { unlessStorage } from '../store/faults.ts';
import { claimShare } from '../store/shares.ts';
import { within } from '../support/within.ts';
import { TERMS_BUTTON } from './action.ts';
import { type Context, refuseIfMuted } from './context.ts';
import { shortName } from './figures.ts';
import { Refusal } from './refusal.ts';
import { note, type Reply } from './reply.ts';

/** A look-up needs no database, so it is shared unrecorded when that does not answer in this time. */
const PATIENCE_MS = 1000;

export function alreadyShared(): Refusal {
  return new Refusal('You have already shared that.');
}

/** A look-up's reply for the whole channel. Each press's message may be shared once. */
export async function share(
  { blocks, tone, controls = [], data }: Reply,
  action: string,
  context: Context,
): Promise<Reply> {
  refuseIfMuted(context);
  const { click, channelId, database, user, now } = context;
  if (click?.messageId) {
    const claiming = database.use((db) => claimShare(db, `${channelId} ${click.messageId}`, action, now()));
    if ((await within(PATIENCE_MS, claiming).catch(unlessStorage)) === false) throw alreadyShared();
  }
  return {
    blocks: [...blocks, note(`Shared by ${shortName(user.name)}`)],
    tone,
    controls: [controls.flat().filter((control) => control === TERMS_BUTTON)],
    placement: 'channel',
    data,
  };
}
