import { action } from '../../chat/action.ts';
import type { Context } from '../../chat/context.ts';
import type { Reply } from '../../chat/reply.ts';
import { at } from '../../engine/arithmetic.ts';
import type { Calendar } from '../../engine/calendar.ts';
import { formatYear } from '../../engine/calendar.ts';
import type { Method } from '../../engine/methods/method.ts';
import { readDate } from '../../engine/reading/date.ts';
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
  const reading = readDate(date, { calendar, order, today: localDate(context.now(), timeZone) });
  refuseIfInPlay(profile, at(reading.dates, 0).year);
  if (profile.openAttempt)
    return attemptInTheWay(
      profile.openAttempt,
      action('dow anyway', dateTextOf(reading.dates), method.id, system.id, calendar),
    );
  await noteLookUp(profile, context);
  return dateScreen(reading, { method, system }, timeZone);
}

export async function lookUpYear(
  text: string,
  method: Method | 'all' | undefined,
  context: Context,
): Promise<Reply> {
  const { year, isBC } = readYear(text);
  const profile = await profileOf(context);
  refuseIfInPlay(profile, year);
  if (profile.openAttempt)
    return attemptInTheWay(
      profile.openAttempt,
      action('yearshare anyway', isBC ? formatYear(year) : year, method === 'all' ? method : method?.id),
    );
  await noteLookUp(profile, context);
  return yearScreen(year, isBC, method ?? profile.method);
}
