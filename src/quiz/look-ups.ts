import type { Context } from '../chat/context.ts';
import { Refusal } from '../chat/refusal.ts';
import { TWO_DIGIT_YEARS } from '../engine/methods/year-share.ts';
import { unlessStorage } from '../store/faults.ts';
import { within } from '../support/within.ts';
import { saveHeadStart } from './head-starts.ts';
import type { Profile } from './profile.ts';
import { refuseIfInPlay } from './profile.ts';

/** A look-up waits this long to be noted, then goes ahead. */
const PATIENCE_MS = 1000;

/** Comes before anything that could answer a question of the asker's choosing. */
export async function noteLookUp(
  { isRacingElsewhere }: Profile,
  { database, user, now }: Context,
): Promise<void> {
  if (!isRacingElsewhere) return;
  const saving = database.shared('look-ups', user.id, (db) => saveHeadStart(db, user.id, now()));
  await within(PATIENCE_MS, saving).catch(unlessStorage);
}

/** For what is not a look-up, but could be used as one. */
export function refuseIfTimed(profile: Profile, context: Context): Promise<void> {
  if (profile.openAttempt)
    throw new Refusal(
      'That could give away a timed question that is open to you. Ask again when it is over.',
    );
  return noteLookUp(profile, context);
}

/** The hundred shares at once give away whichever question is open. */
export function refuseWholeTable(profile: Profile, context: Context): Promise<void> {
  for (const year of TWO_DIGIT_YEARS) refuseIfInPlay(profile, year);
  return refuseIfTimed(profile, context);
}
