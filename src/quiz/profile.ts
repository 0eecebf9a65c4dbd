import { CompiledQuery } from 'kysely';
import type { Context } from '../chat/context.ts';
import { Refusal } from '../chat/refusal.ts';
import { at } from '../engine/arithmetic.ts';
import { splitYear } from '../engine/calendar.ts';
import { DEFAULT_METHOD, METHODS } from '../engine/methods/index.ts';
import type { DateOrder } from '../engine/reading/date.ts';
import { DEFAULT_SYSTEM, SYSTEMS } from '../engine/systems/index.ts';
import type { Technique } from '../engine/systems/weekday.ts';
import { DEFAULT_TIME_ZONE } from '../store/spaces.ts';
import type { Db } from '../store/tables.ts';
import type { StoredSettings } from '../store/users.ts';
import { within } from '../support/within.ts';

/** A look-up waits this long for the database, then answers without it. */
const PATIENCE_MS = 1000;

export interface Preferences extends Technique {
  readonly order: DateOrder | undefined;
  readonly timeZone: string;
}

export interface Profile extends Preferences {
  /** Whether working for this year would give away a question that is open in the asker's server. */
  isInPlay(year: number): boolean;
}

/** From stored ids. One that this release does not know falls back to the default. */
export function techniqueFrom(stored: Pick<StoredSettings, 'method' | 'system'> | undefined): Technique {
  return {
    method: METHODS.find(({ id }) => id === stored?.method) ?? DEFAULT_METHOD,
    system: SYSTEMS.find(({ id }) => id === stored?.system) ?? DEFAULT_SYSTEM,
  };
}

export function preferencesFrom(user: StoredSettings | undefined): Preferences {
  return {
    ...techniqueFrom(user),
    order: user?.dateOrder ?? undefined,
    timeZone: user?.timeZone ?? DEFAULT_TIME_ZONE,
  };
}

const PROFILE = `
  select method, system, date_order, time_zone, (
    select string_agg(cast(rounds.year as text), ' ') from games join rounds on rounds.id = games.round_id
    where games.space_id = $1 and games.ending is null and rounds.closed_at is null
  ) as years
  from (select 1) as one left join users on users.id = $2`;

/**
 * A user's settings, and the years of the questions that are open anywhere in a space. Every look-up runs
 * this, so it is one query, written out: building it took longer than running it.
 */
async function readProfile(
  db: Db,
  userId: string,
  spaceId: string,
): Promise<{ user: StoredSettings; yearsInPlay: number[] }> {
  const { rows } = await db.executeQuery<StoredSettings & { years: string | null }>(
    CompiledQuery.raw(PROFILE, [spaceId, userId]),
  );
  const { years, ...user } = at(rows, 0);
  return { user, yearsInPlay: years?.split(' ').map(Number) ?? [] };
}

/** Never fails: with the database down it gives the defaults. */
export async function profileOf({ database, user, spaceId }: Context): Promise<Profile> {
  const loading = database.use((db) => readProfile(db, user.id, spaceId ?? ''));
  const stored = await within(PATIENCE_MS, loading).catch(() => undefined);
  // 1958 and 2058 have one share, so either gives the other away.
  const digits = stored?.yearsInPlay.map((year) => splitYear(year).twoDigitYear) ?? [];
  return {
    ...preferencesFrom(stored?.user),
    isInPlay: (year) => digits.includes(splitYear(year).twoDigitYear),
  };
}

export function refuseIfInPlay(profile: Profile, year: number): void {
  if (profile.isInPlay(year)) {
    throw new Refusal(
      'That would give away a challenge question that is open here. Ask again when the round closes.',
    );
  }
}
