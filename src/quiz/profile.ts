import type { Context, Request } from '../chat/context.ts';
import { Refusal } from '../chat/refusal.ts';
import { splitYear } from '../engine/calendar.ts';
import type { DateOrder } from '../engine/dates/phrase.ts';
import { DEFAULT_METHOD, METHODS } from '../engine/methods/index.ts';
import { DEFAULT_SYSTEM, SYSTEMS } from '../engine/systems/index.ts';
import type { Technique } from '../engine/systems/weekday.ts';
import { unlessStorage } from '../store/faults.ts';
import { DEFAULT_TIME_ZONE } from '../store/spaces.ts';
import type { Db, Flag } from '../store/tables.ts';
import { selectTogether } from '../store/together.ts';
import type { StoredSettings } from '../store/users.ts';
import { within } from '../support/within.ts';
import type { Asker } from './open-attempts.ts';
import { askerOf, OPEN_ATTEMPT, type OpenAttempt, RACING_ELSEWHERE } from './open-attempts.ts';

/** A look-up waits this long for the database, then answers without it. */
const PATIENCE_MS = 1000;

export interface Preferences extends Technique {
  readonly order: DateOrder | undefined;
  readonly timeZone: string;
}

export interface Profile extends Preferences {
  /** A timed question that the asker could still answer, which any date's weekday would help with. */
  readonly openAttempt: OpenAttempt | undefined;
  readonly isRacingElsewhere: boolean;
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

const profiles = selectTogether<Asker, StoredProfile>(`
  select item, method, system, date_order, time_zone, (
    select string_agg(cast(rounds.year as text), ' ') from games join rounds on rounds.id = games.round_id
    where games.space_id = asked.space_id and games.ending is null and rounds.closed_at is null
  ) as years, (select time_zone from spaces where id = asked.space_id) as space_zone,
  ${OPEN_ATTEMPT} as open_attempt, ${RACING_ELSEWHERE} as racing_elsewhere
  from asked left join users on users.id = asked.user_id`);

interface StoredProfile extends StoredSettings {
  readonly spaceZone: string | null;
  readonly openAttempt: OpenAttempt | null;
  readonly racingElsewhere: Flag;
  /** The years of the questions that are open anywhere in the space. */
  readonly years: string | null;
}

function profileFrom(stored: StoredProfile | undefined, { timeZone, lastResortZone }: Request): Profile {
  // 1958 and 2058 have one share, so either gives the other away.
  const digits = stored?.years?.split(' ').map((year) => splitYear(Number(year)).twoDigitYear) ?? [];
  const spaceZone = stored?.spaceZone === DEFAULT_TIME_ZONE ? undefined : stored?.spaceZone;
  return {
    order: stored?.dateOrder ?? undefined,
    timeZone: stored?.timeZone ?? timeZone ?? spaceZone ?? lastResortZone ?? DEFAULT_TIME_ZONE,
    openAttempt: stored?.openAttempt ?? undefined,
    isRacingElsewhere: stored?.racingElsewhere === 1,
    isInPlay: (year) => digits.includes(splitYear(year).twoDigitYear),
    ...techniqueFrom(stored),
  };
}

export async function loadProfile(db: Db, context: Context): Promise<Profile> {
  return profileFrom((await profiles(db, askerOf(context)))[0], context);
}

/** With the database down or slow, it gives the defaults. */
export async function profileOf(context: Context): Promise<Profile> {
  const loading = context.database.use((db) => loadProfile(db, context));
  return (await within(PATIENCE_MS, loading).catch(unlessStorage)) ?? profileFrom(undefined, context);
}

export function refuseIfInPlay(profile: Profile, year: number): void {
  if (profile.isInPlay(year)) {
    throw new Refusal(
      'That would give away a challenge question that is open here. Ask again when the round closes.',
    );
  }
}
