import type { Context, Request } from '../chat/context.ts';
import { platformLanguage } from '../chat/languages.ts';
import type { DateOrder } from '../engine/dates/phrase.ts';
import { DEFAULT_METHOD, METHODS } from '../engine/methods/index.ts';
import { DEFAULT_SYSTEM, SYSTEMS } from '../engine/systems/index.ts';
import type { Technique } from '../engine/systems/weekday.ts';
import { DEFAULT_TIME_ZONE, timeZoneOf } from '../store/spaces.ts';
import type { Db } from '../store/tables.ts';
import { findUser, type StoredSettings } from '../store/users.ts';
import { LANGUAGES, languageIn } from '../wording/languages.ts';

/** A user's settings, with defaults for those that they have not chosen. */
export interface Profile extends Technique {
  readonly order: DateOrder | undefined;
  readonly timeZone: string;
  /** What their typed dates are read by: the language in their settings, or else their platform's. */
  readonly locale: string | undefined;
}

/** Looks up stored method and system ids. An id that this release does not know falls back to the default. */
export function techniqueFrom(stored: Pick<StoredSettings, 'method' | 'system'> | undefined): Technique {
  return {
    method: METHODS.find(({ id }) => id === stored?.method) ?? DEFAULT_METHOD,
    system: SYSTEMS.find(({ id }) => id === stored?.system) ?? DEFAULT_SYSTEM,
  };
}

function profileFrom(request: Request, stored?: StoredSettings, spaceZone?: string): Profile {
  const { timeZone, lastResortZone, locale } = request;
  const language = languageIn(stored?.language) ?? platformLanguage(request) ?? 'en';
  const order = stored?.dateOrder ?? LANGUAGES[language].dateOrder;
  const chosenSpaceZone = spaceZone === DEFAULT_TIME_ZONE ? undefined : spaceZone;
  return {
    ...techniqueFrom(stored),
    locale: stored?.language ?? locale,
    order: order === 'both' ? undefined : order,
    timeZone: stored?.timeZone ?? timeZone ?? chosenSpaceZone ?? lastResortZone ?? DEFAULT_TIME_ZONE,
  };
}

export async function loadProfile(db: Db, request: Request): Promise<Profile> {
  const { user, spaceId } = request;
  const [stored, spaceZone] = await Promise.all([findUser(db, user.id), spaceId && timeZoneOf(db, spaceId)]);
  return profileFrom(request, stored, spaceZone);
}

export function profileOf(context: Context): Promise<Profile> {
  return context.database.use((db) => loadProfile(db, context));
}

/** For look-ups, which must answer even when the database is down or slow. */
export async function profileOrDefaults(context: Context): Promise<Profile> {
  return (await context.database.useIfAvailable((db) => loadProfile(db, context))) ?? profileFrom(context);
}
