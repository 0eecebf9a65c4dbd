import { findSpace } from '../store/spaces.ts';
import type { Db } from '../store/tables.ts';
import { findUser } from '../store/users.ts';
import { type LanguageCode, languageIn } from '../wording/languages.ts';
import type { Request } from './context.ts';

/** The language of the user's Discord, Slack or terminal, if the bot speaks it. */
export function platformLanguage({ locale, isScripted }: Request): LanguageCode | undefined {
  return isScripted ? undefined : languageIn(locale);
}

async function serverLanguage(db: Db, { spaceId }: Request): Promise<LanguageCode | undefined> {
  return spaceId ? languageIn((await findSpace(db, spaceId))?.language) : undefined;
}

/** The language of a private reply. The server's stands in where the platform has not said the user's. */
export async function readerLanguage(db: Db, request: Request): Promise<LanguageCode> {
  const own = languageIn((await findUser(db, request.user.id))?.language) ?? platformLanguage(request);
  return own ?? (request.locale ? undefined : await serverLanguage(db, request)) ?? 'en';
}

/** The language of something that this user starts for the whole channel. */
export async function channelLanguage(db: Db, request: Request): Promise<LanguageCode> {
  return (await serverLanguage(db, request)) ?? readerLanguage(db, request);
}
