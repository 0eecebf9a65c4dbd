import { type Attempt, type Performance, performanceIn } from '../../quiz/history.ts';
import type { Message } from '../../wording/words.ts';
import { say } from '../../wording/words.ts';

export interface Title {
  readonly id: string;
  readonly name: Message;
  /** The slowest median time for a right answer that earns this rank. */
  readonly ms: number;
  readonly percentRight: number;
  readonly meaning: Message;
}

/** The first rank takes this many right in a row, which a guesser manages once in 16,807 tries. */
export const FIRST_RUN = 5;

export const FIRST_DATE: Title = {
  id: 'first-date',
  name: say('First Date'),
  ms: Infinity,
  percentRight: 0,
  meaning: say('You got five dates right in a row, with no help.'),
};

export const TITLES: readonly Title[] = [
  FIRST_DATE,
  {
    id: 'reckoner',
    name: say('Reckoner'),
    ms: 60_000,
    percentRight: 70,
    meaning: say('You did 20 dates at a minute each, or better.'),
  },
  {
    id: 'almanac',
    name: say('Almanac'),
    ms: 30_000,
    percentRight: 80,
    meaning: say('You did 20 dates at 30 seconds each, or better.'),
  },
  {
    id: 'carroll',
    name: say('Carroll'),
    ms: 20_000,
    percentRight: 80,
    meaning: say('You did 20 dates at 20 seconds each, Lewis Carroll’s pace.'),
  },
  {
    id: 'timekeeper',
    name: say('Timekeeper'),
    ms: 10_000,
    percentRight: 85,
    meaning: say('You did 20 dates at 10 seconds each, or better.'),
  },
  {
    id: 'contender',
    name: say('Contender'),
    ms: 5000,
    percentRight: 90,
    meaning: say('You did 20 dates at 5 seconds each, or better.'),
  },
  {
    id: 'conway',
    name: say('Conway'),
    ms: 2000,
    percentRight: 90,
    meaning: say('You did 20 dates at 2 seconds each, John Conway’s pace.'),
  },
  {
    id: 'lightning',
    name: say('Lightning'),
    ms: 1000,
    percentRight: 95,
    meaning: say('You did 20 dates at 60 a minute.'),
  },
  {
    id: 'champion',
    name: say('Champion'),
    ms: 600,
    percentRight: 95,
    meaning: say('You did 20 dates at 100 a minute.'),
  },
];

/** A rank is judged on this many whole dates in a row. */
export const DATES_JUDGED = 20;
/** How many dates are searched for a qualifying run, since ranks are not updated in the middle of a game. */
export const DATES_READ = 100;

export interface RankStanding {
  readonly held: Title | undefined;
  readonly next: Title | undefined;
  /** The learner's performance on the latest dates. */
  readonly form: Performance;
  readonly isPromotion: boolean;
}

/** The index of the highest title that a run of dates earns, or −1. */
function earnedBy(dates: readonly Attempt[]): number {
  const { answered, right, medianMs = Infinity } = performanceIn(dates);
  return TITLES.findLastIndex((title) =>
    title === FIRST_DATE
      ? performanceIn(dates.slice(0, FIRST_RUN)).right === FIRST_RUN
      : answered === DATES_JUDGED && medianMs <= title.ms && 100 * right >= title.percentRight * answered,
  );
}

/** A rank once reached is kept. `dates` is newest first. */
export function standingFrom(dates: readonly Attempt[], heldId: string | undefined): RankStanding {
  const judged = dates.slice(0, DATES_READ).filter(({ isNarrow }) => !isNarrow);
  const runFrom = (start: number): Attempt[] => judged.slice(start, start + DATES_JUDGED);
  const before = TITLES.findIndex(({ id }) => id === heldId);
  const best = Math.max(before, ...judged.map((_date, start) => earnedBy(runFrom(start))));
  return {
    held: TITLES[best],
    next: TITLES[best + 1],
    form: performanceIn(runFrom(0)),
    isPromotion: best > before,
  };
}
