import { at, median, range, total } from '../../engine/arithmetic.ts';
import { aa } from '../../engine/methods/digits.ts';
import { div12 } from '../../engine/methods/division.ts';
import { odd11 } from '../../engine/methods/halving.ts';
import type { Method } from '../../engine/methods/method.ts';
import { workShare } from '../../engine/methods/year-share.ts';
import type { Step } from '../../engine/worksheet.ts';
import { lastStep } from '../../quiz/skills.ts';
import { type Random, shuffled } from '../../support/random.ts';

/** The methods on trial: one from each of the paper's three families. */
export const TRIAL_METHODS: readonly Method[] = [odd11, div12, aa];

const WARM_UPS_EACH = 2;
export const WARM_UPS = WARM_UPS_EACH * TRIAL_METHODS.length;
/** A heat is three timed questions, one for each method. These are numbers of heats. */
export const HEATS = { first: 6, more: 4, most: 18 };

/** A lead is believed when it is this many standard errors, and at least this ratio of time. */
const CLEAR_LEAD = { errors: 2, ratio: 1.1 };
const LEAST_ACCURACY = 2 / 3;

export interface TrialQuestion {
  /** An index into `TRIAL_METHODS`. */
  readonly entrant: number;
  readonly year: number;
}

export interface TrialAnswer {
  readonly given: number;
  readonly ms: number;
}

export interface Trial {
  readonly id: string;
  readonly questions: readonly TrialQuestion[];
  readonly answers: readonly TrialAnswer[];
  /** Null while the learner reads something between questions. */
  readonly shownAt: number | null;
}

/** A heat's years are four apart, so they match in size and in every odd test. Years and order are both shuffled. */
export function drawHeats(count: number, random: Random): TrialQuestion[] {
  return range(1, count).flatMap(() => {
    const base = 13 + random(79);
    const years = shuffled([base, base + 4, base + 8], random);
    const questions = years.map((year, entrant) => ({ entrant, year }));
    return shuffled(questions, random);
  });
}

export function drawTrial(random: Random): TrialQuestion[] {
  const warmUps = range(0, WARM_UPS - 1).map((index) => ({
    entrant: Math.floor(index / WARM_UPS_EACH),
    year: 13 + random(87),
  }));
  return [...warmUps, ...drawHeats(HEATS.first, random)];
}

/** Each method is asked for its own sign of share, so that none loses time flipping it. */
export function workingFor({ entrant, year }: TrialQuestion): Step[] {
  const method = at(TRIAL_METHODS, entrant);
  const { steps, finish } = workShare(method, year, method.sign);
  return [...steps, ...finish];
}

export function isRight(question: TrialQuestion, { given }: TrialAnswer): boolean {
  return given === lastStep(workingFor(question)).value;
}

/** Whether a method, or the timed part, has to be introduced before this question. */
export function needsIntroduction(position: number): boolean {
  return position <= WARM_UPS && position % WARM_UPS_EACH === 0;
}

export interface MethodResult {
  readonly method: Method;
  readonly asked: number;
  readonly right: number;
  readonly medianMs: number | undefined;
}

export interface Verdict {
  /** Best first. */
  readonly results: readonly MethodResult[];
  readonly evidence: 'clear' | 'too close' | 'too many misses';
}

function mean(values: readonly number[]): number {
  return total(values) / values.length;
}

/** Compares two methods heat by heat, so that a hard year counts against neither. */
function isClearLead(leader: readonly number[], other: readonly number[]): boolean {
  const gaps = leader.map((cost, heat) => at(other, heat) - cost);
  const lead = mean(gaps);
  const error = Math.sqrt(mean(gaps.map((gap) => (gap - lead) ** 2)) / (gaps.length - 1));
  return lead > CLEAR_LEAD.errors * error && lead > Math.log(CLEAR_LEAD.ratio);
}

export function verdictOf({ questions, answers }: Pick<Trial, 'questions' | 'answers'>): Verdict {
  const marked = answers.map((answer, index) => {
    const question = at(questions, index);
    return { ...question, ...answer, right: isRight(question, answer) };
  });
  const timed = marked.slice(WARM_UPS);
  const usualMs = median(timed.map(({ ms }) => ms)) ?? 0;
  const entries = TRIAL_METHODS.map((method, entrant) => {
    const own = timed.filter((result) => result.entrant === entrant);
    const times = own.filter(({ right }) => right).map(({ ms }) => ms);
    // A miss costs what doing it again would, however hasty it was.
    const costs = own.map(({ right, ms }) => Math.log(right ? ms : 2 * Math.max(ms, usualMs)));
    return { method, asked: own.length, right: times.length, medianMs: median(times), costs };
  }).sort((left, right) => mean(left.costs) - mean(right.costs));
  const best = at(entries, 0);
  if (best.right < LEAST_ACCURACY * best.asked) return { results: entries, evidence: 'too many misses' };
  const isClear = entries.slice(1).every(({ costs }) => isClearLead(best.costs, costs));
  return { results: entries, evidence: isClear ? 'clear' : 'too close' };
}
