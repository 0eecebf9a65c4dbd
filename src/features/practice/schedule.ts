import { createEmptyCard, fsrs, type Grade, Rating } from 'ts-fsrs';
import { median } from '../../engine/arithmetic.ts';
import { rightTimes } from '../../quiz/history.ts';
import type { AttemptRow, CardRow } from '../../store/tables.ts';
import { pick, type Random } from '../../support/random.ts';

/** How many of the latest answers set the learner's usual pace. */
export const PACE_WINDOW = 50;
/** An item that was just seen would be answered from the screen, and not from memory. */
const ITEMS_BETWEEN_REPEATS = 3;
/** When nothing is due, the next item is drawn from this fraction of the items, those due soonest. */
const SOONEST_SHARE = 0.15;

const scheduler = fsrs();

export type Card = Pick<CardRow, 'item' | 'dueAt' | 'memory'>;
type Answer = Pick<AttemptRow, 'outcome' | 'elapsedMs' | 'item'>;

/** Fast and slow are by the learner's own pace, so that a beginner has weak and strong items too. */
export function gradeOf({ outcome, elapsedMs }: Answer, recent: readonly Answer[]): Grade {
  if (outcome !== 'right') return Rating.Again;
  const pace = median(rightTimes(recent)) ?? elapsedMs;
  if (elapsedMs > 1.5 * pace) return Rating.Hard;
  return elapsedMs < 0.75 * pace ? Rating.Easy : Rating.Good;
}

export function cardAfterReview(item: number, before: Card | undefined, grade: Grade, now: number): Card {
  const memory = before ? JSON.parse(before.memory) : createEmptyCard(new Date(now));
  // ts-fsrs refuses a review before the last one, which a clock set back would make.
  const time = Math.max(now, Date.parse(memory.last_review) || now);
  const { card } = scheduler.next(memory, new Date(time), grade);
  return { item, dueAt: card.due.getTime(), memory: JSON.stringify(card) };
}

/** Picks an overdue item, or else a new one, or else one that is due soon. `recent` is newest first. */
export function nextItem(
  items: readonly number[],
  cards: readonly Card[],
  recent: readonly Answer[],
  now: number,
  random: Random,
): number {
  const justSeen = recent.slice(0, ITEMS_BETWEEN_REPEATS).map(({ item }) => item);
  const rested = items.filter((item) => !justSeen.includes(item));
  const allowed = rested.length > 0 ? rested : items;
  const waiting = cards
    .filter(({ item }) => allowed.includes(item))
    .toSorted((left, right) => left.dueAt - right.dueAt);
  const [first] = waiting;
  if (first && first.dueAt <= now) return first.item;
  const unseen = allowed.filter((item) => !cards.some((card) => card.item === item));
  const soonest = waiting.slice(0, Math.ceil(SOONEST_SHARE * items.length)).map(({ item }) => item);
  return pick(unseen.length > 0 ? unseen : soonest, random);
}
