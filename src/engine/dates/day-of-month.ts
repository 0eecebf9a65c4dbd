import { say } from '../../wording/words.ts';
import { range } from '../arithmetic.ts';
import { addMonths, daysInMonth, sortKey } from '../calendar.ts';
import { formatDate } from '../date-names.ts';
import { weekdayOf } from '../systems/weekday.ts';
import { match, type Phrase, todayIn } from './phrase.ts';

/** Every day of the month falls on every weekday within this many months. */
const MONTHS_SEARCHED = 36;

/** "the 29th", "le 29" or "Friday the 13th": the nearest from today. */
export const dayOfMonth: Phrase = (tokens, context) => {
  const [[before] = [], [article] = [], [day] = [], [after] = []] =
    match(tokens, '(weekday?) (onThe?) (number) (weekday?)') ?? [];
  if (!day || (day.role ? day.role !== 'day' : !article && !before) || (before && after)) return undefined;
  // "2nd Friday" counts Fridays, and "2ª" is Monday in Portuguese.
  if ((after && day.value <= 5 && !day.text.endsWith('日')) || /\d\.?a$/i.test(day.text) || day.value < 1)
    return undefined;
  const weekday = before ?? after;
  const today = todayIn(context);
  const date = range(0, MONTHS_SEARCHED)
    .map((months) => ({ ...addMonths(today, months), day: day.value }))
    .filter((date) => date.day <= daysInMonth(date.year, date.month, date.calendar))
    .find((date) => sortKey(date) >= sortKey(today) && (!weekday || weekdayOf(date) === weekday.value));
  const counting = say('That is the nearest one from {start}.', { start: formatDate(today) });
  return date && { dates: [date], counting, remarks: [], dependsOn: 'today' };
};
