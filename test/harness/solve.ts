const DAYS = ['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat'];

export const DATE_IN_TEXT = /^\d+ [A-Z][a-z]+ \d{4}$/m;

export const weekdayNumber = (date: string) => new Date(`${date} UTC`).getUTCDay();

/** The label of the right button for a question, or of one `offset` days on. Worked without the engine. */
export function solve({ text }, offset = 0) {
  const [, negative, year] = /The (negative )?(?:positive )?year share of \d*(\d\d)/.exec(text) ?? [];
  if (year) return `${(700 + (negative ? -1 : 1) * Math.floor((5 * year) / 4) + offset) % 7}`;
  const [, doomsdayYear] = /doomsday of (\d+)/.exec(text) ?? [];
  const date = doomsdayYear ? `12 December ${doomsdayYear}` : DATE_IN_TEXT.exec(text)[0];
  return DAYS[(weekdayNumber(date) + offset) % 7];
}
