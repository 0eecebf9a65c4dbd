import { lockSpace, updateSpace } from '../../store/spaces.ts';
import type { Db } from '../../store/tables.ts';

/** Returns false if the bot has already said hello for this joining. */
export async function claimGreeting(db: Db, spaceId: string, joinedAt: number): Promise<boolean> {
  if ((await lockSpace(db, spaceId)).greetedFor === joinedAt) return false;
  await updateSpace(db, spaceId, { greetedFor: joinedAt });
  return true;
}
