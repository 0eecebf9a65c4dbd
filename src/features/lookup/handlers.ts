import { action } from '../../chat/action.ts';
import type { Context } from '../../chat/context.ts';
import type { Reply } from '../../chat/reply.ts';
import { at } from '../../engine/arithmetic.ts';
import type { Calendar, CalendarDate } from '../../engine/calendar.ts';
import { formatYear } from '../../engine/calendar.ts';
import { readDate } from '../../engine/dates/read-date.ts';
import type { Method } from '../../engine/methods/method.ts';
import { readYear } from '../../engine/reading/year.ts';
import type { Technique } from '../../engine/systems/weekday.ts';
import { noteLookUp } from '../../quiz/look-ups.ts';
import { attemptInTheWay } from '../../quiz/open-attempts.ts';
import { profileOf, refuseIfInPlay } from '../../quiz/profile.ts';
import { localDate } from '../../support/local-time.ts';
import { dateScreen, dateTextOf } from './date-screens.ts';
import { yearScreen } from './year-screens.ts';

interface DateRequest extends Partial<Technique> {
  readonly date: string;
  readonly calendar?: Calendar;
}

export async function lookUpDate(
  { date, calendar = 'gregorian', ...chosen }: DateRequest,
  context: Context,
): Promise<Reply> {
  const profile = await profileOf(context);
  const { method = profile.method, system = profile.system } = chosen;
  const { timeZone, order } = profile;
  const dateAt = (instant: number): CalendarDate => localDate(instant, timeZone);
  const reading = readDate(date, {
    calendar,
    order,
    locale: context.locale,
    today: dateAt(context.now()),
    dateAt,
  });
  for (const { year } of reading.dates) refuseIfInPlay(profile, year);
  if (profile.openAttempt)
    return attemptInTheWay(
      profile.openAttempt,
      action('dow anyway', dateTextOf(reading.dates), method.id, system.id, at(reading.dates, 0).calendar),
    );
  await noteLookUp(profile, context);
  return dateScreen(reading, { method, system }, timeZone);
}

export async function lookUpYear(
  text: string,
  method: Method | 'all' | undefined,
  context: Context,
): Promise<Reply> {
  const profile = await profileOf(context);
  const { year, isBC } = readYear(text, localDate(context.now(), profile.timeZone).year);
  refuseIfInPlay(profile, year);
  if (profile.openAttempt)
    return attemptInTheWay(
      profile.openAttempt,
      action('yearshare anyway', isBC ? formatYear(year) : year, method === 'all' ? method : method?.id),
    );
  await noteLookUp(profile, context);
  return yearScreen(year, isBC, method ?? profile.method);
}
