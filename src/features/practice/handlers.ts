import { isDeepStrictEqual } from 'node:util';
import type { Context } from '../../chat/context.ts';
import type { Reply } from '../../chat/reply.ts';
import { at } from '../../engine/arithmetic.ts';
import type { Calendar, CalendarDate } from '../../engine/calendar.ts';
import { recall } from '../../engine/methods/outside.ts';
import type { YearRange } from '../../engine/reading/year-range.ts';
import { workDate } from '../../engine/systems/weekday.ts';
import { choicesFor } from '../../quiz/choices.ts';
import { slipColumns } from '../../quiz/diagnosis.ts';
import { practiceAnswers } from '../../quiz/history.ts';
import { type Profile, profileOf } from '../../quiz/profile.ts';
import { drawDate, isUnderACentury } from '../../quiz/question.ts';
import { restartIfStopped, watchDelivery } from '../../quiz/question-clock.ts';
import {
  lastStep,
  PRACTICE_YEARS,
  type Problem,
  problemOf,
  SKILLS,
  type Skill,
  stepsOf,
} from '../../quiz/skills.ts';
import { extendStreak } from '../../quiz/streak.ts';
import { type AttemptRow, type DrillRow, flag, type Tx } from '../../store/tables.ts';
import { saveLearnerRow } from '../../store/users.ts';
import { localDate } from '../../support/local-time.ts';
import { newId, pick, type Random } from '../../support/random.ts';
import { updateRank } from '../ranks/handlers.ts';
import {
  cardsIn,
  drillClock,
  insertAttempt,
  lockDrill,
  saveCard,
  skillDueFirst,
  yearsBegun,
} from './queries.ts';
import type { Spot, WorkoutPart } from './rules.ts';
import {
  checkYears,
  type DrillState,
  deckName,
  drawWithSpot,
  type Focus,
  focusOf,
  hasWalkedAway,
  isReview,
  itemsIn,
  problemIn,
  SET_SIZE,
} from './rules.ts';
import { cardAfterReview, gradeOf, nextItem, PACE_WINDOW } from './schedule.ts';
import { drillScreen, summaryScreen } from './screens.ts';
import { TABLE_HISTORY, type TablePart, yearsKnown, yearsToDraw } from './table.ts';
import { partScreen, tableScreen } from './table-screens.ts';

/** What one request knows of a learner's drill, inside its transaction. */
interface Session {
  readonly tx: Tx;
  readonly context: Context;
  readonly profile: Profile;
  readonly current: DrillRow | undefined;
}

async function withDrill(context: Context, work: (session: Session) => Promise<DrillState>): Promise<Reply> {
  const profile = await profileOf(context);
  const userId = context.user.id;
  return context.database.transaction(async (tx) => {
    await restartIfStopped(tx, context, drillClock(userId));
    const state = await work({ tx, context, profile, current: await lockDrill(tx, userId) });
    watchDelivery(context, drillClock(userId, state.drill.id));
    const { skill, answered } = state.drill;
    const isNew = answered === 0 && (await practiceAnswers(tx, { userId, skill }, 1)).length === 0;
    if (answered < SET_SIZE) return drillScreen({ ...state, isNew });
    // A review mixes the skills, so it has no earlier set to compare with.
    const attempts = await (isReview(focusOf(state.drill))
      ? practiceAnswers(tx, { userId }, SET_SIZE)
      : practiceAnswers(tx, { userId, skill }, 2 * SET_SIZE));
    return summaryScreen(state.drill, attempts, await updateRank(tx, context));
  });
}

async function saveDrill({ tx }: Session, drill: DrillRow): Promise<DrillState> {
  await saveLearnerRow(tx, 'drills', drill);
  return { drill };
}

async function nextDate(
  { tx, context, profile }: Session,
  skill: Skill,
  focus: Focus,
): Promise<CalendarDate> {
  const { years, part, calendar = 'gregorian' } = focus;
  const { user, now, random } = context;
  if (focus.spots) return drawWithSpot(pick(focus.spots, random), random);
  if (!skill.items) {
    const date = drawDate(years ?? PRACTICE_YEARS, calendar, random);
    // There is no counting to be done from a date to itself.
    const isGiven = skill.id === 'day' && at(workDate(date, profile).month, 0).value === date.day;
    return isGiven ? { ...date, day: date.day > 20 ? 20 : date.day + 3 } : date;
  }
  const key = { userId: user.id, skill: skill.id };
  const cards = await cardsIn(tx, { ...key, system: deckName(skill.id, profile.system.id, focus) });
  const pool = part ? yearsToDraw(part, await yearsBegun(tx, user.id), random) : itemsIn(skill, years);
  const recent = await practiceAnswers(tx, key, PACE_WINDOW);
  return skill.items.dateFor(nextItem(pool, cards, recent, now(), random));
}

function firstDayOffered(problem: Problem, random: Random): number {
  return at(choicesFor(lastStep(stepsOf(problem)), random(7)), 0);
}

async function ask(session: Session, wanted: Skill, focus: Focus = {}, answered = 0): Promise<DrillState> {
  const { user, now, random } = session.context;
  const skill = isReview(focus)
    ? SKILLS[(await skillDueFirst(session.tx, user.id, session.profile.system.id, now())) ?? 'yearshare']
    : wanted;
  const { system = session.profile.system } = skill;
  const method = focus.part ? recall : session.profile.method;
  const date = await nextDate(session, skill, focus);
  return saveDrill(session, {
    userId: user.id,
    id: newId(),
    skill: skill.id,
    method: method.id,
    system: system.id,
    year: date.year,
    month: date.month,
    day: date.day,
    firstChoice:
      skill.id === 'month' ? firstDayOffered(problemOf(skill, date, { method, system }), random) : 0,
    shownAt: now(),
    hints: 0,
    given: null,
    focus: JSON.stringify(focus),
    answered,
  });
}

/** Asks the next question of this set, or the first of another like it. */
function askNext(session: Session, drill: DrillRow): Promise<DrillState> {
  const answered = drill.answered % SET_SIZE;
  const focus = drill.answered === SET_SIZE ? { ...focusOf(drill), workout: undefined } : focusOf(drill);
  return ask(session, SKILLS[drill.skill], focus, answered);
}

/** Handles a double tap or an old message's button: shows where the learner is, and records no answer. */
async function resume(session: Session, skill: Skill): Promise<DrillState> {
  const { current, context } = session;
  if (!current || (current.skill !== skill.id && !isReview(focusOf(current)))) return ask(session, skill);
  return hasWalkedAway(current, context.now()) ? askNext(session, current) : { drill: current };
}

async function recordAttempt({ tx, profile }: Session, drill: DrillRow, attempt: AttemptRow): Promise<void> {
  const { userId, skill, item, answeredAt } = attempt;
  if (item !== null) {
    const deck = { userId, skill, system: deckName(skill, drill.system, focusOf(drill)) };
    const grade = gradeOf(attempt, await practiceAnswers(tx, { userId, skill }, PACE_WINDOW));
    const card = (await cardsIn(tx, deck)).find((other) => other.item === item);
    await saveCard(tx, { ...deck, ...cardAfterReview(item, card, grade, answeredAt) });
  }
  await insertAttempt(tx, attempt);
  await extendStreak(tx, userId, answeredAt, profile.timeZone);
}

async function answer(
  session: Session,
  drill: DrillRow,
  given: number,
  elapsedMs: number,
): Promise<DrillState> {
  const { user, now } = session.context;
  const problem = problemIn(drill);
  const { years, spots } = focusOf(drill);
  const isRight = given === lastStep(stepsOf(problem)).value;
  await recordAttempt(session, drill, {
    userId: user.id,
    skill: drill.skill,
    answeredAt: now(),
    item: SKILLS[drill.skill].items?.itemOf(problem.date) ?? null,
    method: drill.method,
    outcome: isRight ? (drill.hints > 0 ? 'hinted' : 'right') : 'wrong',
    elapsedMs,
    ...slipColumns(problem, given),
    isNarrow: flag(spots !== undefined || (years !== undefined && isUnderACentury(years))),
    year: drill.skill === 'date' ? drill.year : null,
    month: drill.skill === 'date' ? drill.month : null,
  });
  // After a mistake the next question waits, so that reading the working is not timed.
  const done = { ...drill, answered: drill.answered + 1 };
  if (!isRight || done.answered === SET_SIZE) return saveDrill(session, { ...done, given, shownAt: now() });
  return { ...(await askNext(session, done)), last: { drill, elapsedMs } };
}

/** With no skill named, it drills the one that the years or calendar suggest, or else the last one drilled. */
export async function startDrill(
  named: Skill | undefined,
  { years: wanted, calendar }: { years?: YearRange | 'this year'; calendar?: Calendar },
  context: Context,
): Promise<Reply> {
  const reply = await withDrill(context, (session) => {
    const { year } = localDate(context.now(), session.profile.timeZone);
    const years = wanted === 'this year' ? { firstYear: year, lastYear: year } : wanted;
    const defaultSkill = calendar ? 'date' : (session.current?.skill ?? 'yearshare');
    if (!years) return ask(session, named ?? SKILLS[defaultSkill], { calendar });
    const skill = named ?? (years.lastYear < 100 ? SKILLS.yearshare : SKILLS.date);
    checkYears(skill, years);
    return ask(session, skill, { years, calendar });
  });
  return { ...reply, moment: 'arrival' };
}

/** Starts one of a workout's sets, or shows where it has got to. */
export function drillForWorkout(workout: WorkoutPart, skill: Skill, context: Context): Promise<Reply> {
  return withDrill(context, async (session) => {
    const { current } = session;
    if (!current || !isDeepStrictEqual(focusOf(current).workout, workout))
      return ask(session, skill, { workout });
    return current.answered === SET_SIZE ? { drill: current } : resume(session, SKILLS[current.skill]);
  });
}

export function drillSpots(spots: readonly Spot[], context: Context): Promise<Reply> {
  return withDrill(context, (session) => ask(session, SKILLS.date, spots.length > 0 ? { spots } : {}));
}

/** The whole table of shares, or one part of it. */
export async function showTable(part: TablePart | undefined, context: Context): Promise<Reply> {
  const profile = await profileOf(context);
  if (part) return partScreen(part, profile.system);
  const attempts = await context.database.use((db) =>
    practiceAnswers(db, { userId: context.user.id, skill: 'yearshare' }, TABLE_HISTORY),
  );
  const hasBegun = attempts.some(({ method }) => method === recall.id);
  return tableScreen(yearsKnown(attempts), hasBegun, profile.system);
}

export function drillByHeart(part: string, context: Context): Promise<Reply> {
  return withDrill(context, (session) => ask(session, SKILLS.yearshare, { part }));
}

export function nextDrill(skill: Skill, id: string, context: Context): Promise<Reply> {
  return withDrill(context, (session) =>
    session.current?.id === id ? askNext(session, session.current) : resume(session, skill),
  );
}

/** `choice` is the position of the button that was tapped, or undefined when a hint is wanted. */
export function actOnDrill(
  skill: Skill,
  id: string,
  choice: number | undefined,
  context: Context,
): Promise<Reply> {
  const receivedAt = context.now();
  return withDrill(context, async (session) => {
    const { current } = session;
    if (current?.id !== id || current.given !== null) return resume(session, skill);
    if (hasWalkedAway(current, receivedAt))
      return { ...(await askNext(session, current)), last: 'walked away' };
    if (choice === undefined) return saveDrill(session, { ...current, hints: current.hints + 1 });
    return answer(session, current, current.firstChoice + choice, Math.max(1, receivedAt - current.shownAt));
  });
}
