import { type Context, refuseIfExpired } from '../../chat/context.ts';
import type { Reply } from '../../chat/reply.ts';
import type { Calendar, CalendarDate } from '../../engine/calendar.ts';
import { readDate } from '../../engine/dates/read-date.ts';
import type { Method } from '../../engine/methods/method.ts';
import { readYear } from '../../engine/reading/year.ts';
import type { Technique } from '../../engine/systems/weekday.ts';
import { helpsWith } from '../../quiz/open-rounds.ts';
import { type Profile, profileOrDefaults } from '../../quiz/profile.ts';
import { localDate } from '../../support/local-time.ts';
import { dateScreen } from './date-screens.ts';
import { withHintNotice } from './hint-screens.ts';
import { openQuestions, saveHints } from './queries.ts';
import { hintedBy, isEmpty, NOTHING_OPEN } from './rules.ts';
import { yearScreen } from './year-screens.ts';

interface DateRequest extends Partial<Technique> {
  readonly date: string;
  readonly calendar?: Calendar;
}

/** A look-up's reply, and the years whose working it shows. */
interface Answer {
  readonly reply: Reply;
  readonly years: readonly number[];
}

/** Answers even if the database is down. A look-up during the asker's own timed question counts as a hint. */
async function lookUp(context: Context, answer: (profile: Profile) => Answer): Promise<Reply> {
  const { database, user } = context;
  const [profile, open = NOTHING_OPEN] = await Promise.all([
    profileOrDefaults(context),
    database.useIfAvailable((db) => openQuestions(db, context)),
  ]);
  const { reply, years } = answer(profile);
  const guarded = { ...reply, isPrivateForNow: open.rounds.some((round) => helpsWith(round, years)) };
  const hinted = hintedBy(years, open);
  if (context.isSharing || isEmpty(hinted)) return guarded;
  // A reply that is too late to be delivered must not count as a hint.
  if (context.mayBeLate) await refuseIfExpired(context);
  await database.useIfAvailable((db) => db.transaction().execute((tx) => saveHints(tx, user.id, hinted)));
  return withHintNotice(guarded, hinted);
}

export function lookUpDate(request: DateRequest, context: Context): Promise<Reply> {
  return lookUp(context, (profile) => {
    const { date, calendar = 'gregorian', method = profile.method, system = profile.system } = request;
    const { timeZone, order, locale } = profile;
    const dateAt = (instant: number): CalendarDate => localDate(instant, timeZone);
    const today = dateAt(context.now());
    const reading = readDate(date, { calendar, order, locale, today, dateAt });
    const years = reading.dates.map(({ year }) => year);
    const isInFull = Boolean(request.method ?? request.system);
    return { reply: dateScreen(reading, { method, system }, timeZone, isInFull), years };
  });
}

export function lookUpYear(
  { year: text, method }: { year: string; method?: Method | 'all' },
  context: Context,
): Promise<Reply> {
  return lookUp(context, (profile) => {
    const { year, isBC } = readYear(text, localDate(context.now(), profile.timeZone).year);
    return { reply: yearScreen(year, isBC, method ?? profile.method), years: [year] };
  });
}
