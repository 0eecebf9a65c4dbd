import type { Token } from './meaning.ts';
import { match } from './phrase.ts';

type Step = (tokens: readonly Token[]) => readonly Token[];

/** Keeps a counted week well inside the years that the bot knows. */
const MOST_WEEKS = 9999;

function isUnit(token: Token | undefined): boolean {
  return token?.kind === 'dayUnit' || token?.kind === 'monthUnit';
}

/** Whether "next" can describe the word. "Day" is left out, for the sake of "what day next Friday is". */
function canBeNext({ kind, value }: Token): boolean {
  return ['weekday', 'holiday', 'monthUnit'].includes(kind) || (kind === 'dayUnit' && value > 1);
}

/** 来週 becomes "next week". */
const splitCompounds: Step = (tokens) =>
  tokens.flatMap((token) => (token.followedBy ? [token, { ...token.followedBy, text: '' }] : token));

/** Drops the "y" of "2 semanas y 3 días" and the "un" of "un lunes". */
const dropJoiners: Step = (tokens) =>
  tokens.filter(({ kind, value }, index) => {
    const next = tokens[index + 1];
    if (kind === 'and') return !(isUnit(tokens[index - 1]) && isUnit(tokens[index + 2]));
    return !(kind === 'numberWord' && value === 1 && next?.kind === 'weekday');
  });

/** Makes numbers of the words in "doce de octubre" and "segunda terça-feira", which other places do not allow. */
const numbersFromWords: Step = (tokens) =>
  tokens.map((token, index) => {
    const next = tokens[index + 1]?.kind;
    if (token.kind === 'nth' && next === 'weekday')
      return { ...token, kind: 'number', digits: 1, ordinal: 'surely' };
    const isDay = next === 'month' || next === 'lastOrNext' || tokens[index - 1]?.kind === 'onThe';
    return token.kind === 'numberWord' && token.language && isDay
      ? { ...token, kind: 'number', digits: 2, role: 'day' }
      : token;
  });

const THIS: Token = { kind: 'lastOrNext', value: 0, text: '' };

/** "The last Friday of the month" and 第3月曜日 are in this month. */
const thisPeriod: Step = (tokens) => {
  const [first, last] = [tokens[0], tokens.at(-1)];
  if (last?.kind === 'monthUnit' && last.isDefinite) return tokens.toSpliced(-1, 0, THIS);
  const isCounted = first?.isDefinite || first?.ordinal === 'surely';
  return isCounted && match(tokens, '[number lastOrNext] [weekday dayUnit]')
    ? [...tokens, THIS, { kind: 'monthUnit', value: 1, text: '' }]
    : tokens;
};

/** "Monday after next" and "the week before last" end with one word, worth two steps. */
const joinAfterNext: Step = (tokens) => {
  const [start = [], [direction] = [], [shift] = []] =
    match(tokens, '(.+) (beforeOrAfter) (lastOrNext)') ?? [];
  if (!shift || shift.value !== direction?.value) return tokens;
  return [...start, { ...shift, value: 2 * shift.value, text: `${direction.text} ${shift.text}` }];
};

/** "Jeudi prochain" becomes "next Thursday", and "4 juillet dernier" becomes "last 4 July". */
const shiftsFirst: Step = (tokens) => {
  const [monthDay = [], shift] = match(tokens, '(number month) (lastOrNext)') ?? [];
  if (shift) return [...shift, ...monthDay];
  const ordered: Token[] = [];
  for (const [index, token] of tokens.entries()) {
    const noun = ordered.at(-1);
    const isFree = noun && canBeNext(noun) && ordered.at(-2)?.kind !== 'lastOrNext';
    if (token.kind === 'lastOrNext' && isFree && !isUnit(tokens[index + 1])) ordered.splice(-1, 0, token);
    else ordered.push(token);
  }
  return ordered;
};

/** Beside a weekday, "in 2 Wochen" and 2週間後 name a week, as "next week" does. */
const weeksAsShift: Step = (tokens) => {
  const [before = [], [inWord] = [], [count, unit] = [], [direction] = [], after = []] =
    match(tokens, '(weekday?) (in?) ([number numberWord] dayUnit) (agoOrLater?) (weekday?)') ?? [];
  const sign = inWord ?? direction;
  const weekdays = [...before, ...after];
  if (!count || !sign || (inWord && direction) || unit?.value !== 7 || weekdays.length !== 1) return tokens;
  if (count.role || count.value > MOST_WEEKS) return tokens;
  return [...weekdays, { ...count, kind: 'lastOrNext', value: count.value * (sign.value || 1) }, unit];
};

/** "Two Fridays ago" becomes "the Friday before last". */
const weekdaysAsShift: Step = (tokens) => {
  const [[inWord] = [], [count, weekday] = [], [direction] = []] =
    match(tokens, '(in?) ([number numberWord] weekday) (agoOrLater?)') ?? [];
  const sign = inWord ?? direction;
  if (!count?.value || !weekday || !sign || (inWord && direction) || count.role || count.ordinal)
    return tokens;
  // The "mo" of "3 mo ago" is months.
  if (count.value > MOST_WEEKS || weekday.text.length <= 2) return tokens;
  return [{ ...count, kind: 'lastOrNext', value: count.value * (sign.value || 1) }, weekday];
};

function towards(direction: number): Token {
  return { kind: 'beforeOrAfter', value: direction, text: '' };
}

/** "A week on Friday" and "vendredi en huit" become "a week after Friday". */
const weeksOn: Step = (tokens) => {
  const [before = [], weeks = [], after = []] =
    match(tokens, '([weekday relativeDay]?) ([number numberWord] dayUnit) ([weekday relativeDay]?)') ?? [];
  const days = [...before, ...after];
  return days.length === 1 && (weeks[1]?.value ?? 0) >= 7 ? [...weeks, towards(1), ...days] : tokens;
};

/** 去年の今日 and "today last year" become "a year before today". */
const sameDayThen: Step = (tokens) => {
  const [before = [], [shift, unit] = [], after = []] =
    match(tokens, '(relativeDay?) (lastOrNext [dayUnit monthUnit]) (relativeDay?)') ?? [];
  const days = [...before, ...after];
  if (!shift?.value || !unit || !canBeNext(unit) || days.length !== 1) return tokens;
  const count: Token = { ...shift, kind: 'numberWord', value: Math.abs(shift.value) };
  return [count, unit, towards(Math.sign(shift.value)), ...days];
};

/** 来月15日 and "el 15 del mes que viene" become "15th of next month". */
const dayBeforeMonth: Step = (tokens) => {
  if (match(tokens, 'onThe number lastOrNext monthUnit')) return tokens.slice(1);
  const [month = [], day] = match(tokens, '(lastOrNext monthUnit) onThe? (number)') ?? [];
  return day && month[1]?.value === 1 ? [...day, ...month] : tokens;
};

const STEPS = [
  splitCompounds,
  dropJoiners,
  numbersFromWords,
  thisPeriod,
  joinAfterNext,
  shiftsFirst,
  weeksAsShift,
  weekdaysAsShift,
  weeksOn,
  sameDayThen,
  dayBeforeMonth,
];

/** Puts any language's words in the order of English, so that each form of date needs only one pattern. */
export function inEnglishOrder(tokens: readonly Token[]): readonly Token[] {
  return STEPS.reduce((current, step) => step(current), tokens);
}
