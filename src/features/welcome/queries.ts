import { lockSpace, updateSpace } from '../../store/spaces.ts';
import type { Tx } from '../../store/tables.ts';

/** Returns false if the bot has already said hello for this joining. */
export async function claimGreeting(tx: Tx, spaceId: string, joinedAt: number): Promise<boolean> {
  if ((await lockSpace(tx, spaceId)).greetedFor === joinedAt) return false;
  await updateSpace(tx, spaceId, { greetedFor: joinedAt });
  return true;
}
