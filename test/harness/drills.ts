import { DATE_IN_TEXT, solve, weekdayNumber } from './solve.ts';

const DAYS = ['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat'];

export const shareIn = ({ text }) => Math.floor((5 * /Year (\d\d):/.exec(text)[1]) / 4) % 7;

/** The right button of any drill in the Doomsday system, worked without the engine. */
export function rightLabel({ text, actions }) {
  if (/Year \d\d:/.test(text)) return `${shareIn({ text })}`;
  if (DATE_IN_TEXT.test(text) || /doomsday of \d/.test(text)) return solve({ text });
  const [, century] = /day do the (\d+)s/.exec(text) ?? [];
  if (century) return DAYS[weekdayNumber(`4 April ${century}`)];
  const [, known, weekday, day] = /(\d+) \w+ is a (\w{3})\w+\. What day is (\d+)/.exec(text) ?? [];
  if (known) return DAYS[(DAYS.indexOf(weekday) + 35 + (day - known)) % 7];
  const year = text.includes('in a leap year') ? 2024 : 2023;
  const [, month] = /easy date for (\w+)/.exec(text);
  return Object.keys(actions).find(
    (label) =>
      weekdayNumber(`${label} ${month} ${year}`) === weekdayNumber(`4 April ${year}`) && /^\d+$/.test(label),
  );
}
