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
import { drawDate, isFewYears } from '../../quiz/question.ts';
import {
  lastOf,
  PRACTICE_YEARS,
  type Problem,
  problemOf,
  SKILLS,
  type Skill,
  stepsOf,
} from '../../quiz/skills.ts';
import { type AttemptRow, type Db, type DrillRow, flag } from '../../store/tables.ts';
import { saveLearnerRow } from '../../store/users.ts';
import { localDate } from '../../support/local-time.ts';
import { newId } from '../../support/random.ts';
import { updateRank } from '../ranks/handlers.ts';
import { cardsIn, insertAttempt, lockDrill, saveCard, yearsBegun } from './queries.ts';
import {
  checkYears,
  type DrillState,
  deckName,
  type Focus,
  focusOf,
  hasLapsed,
  itemsIn,
  problemIn,
  SET_SIZE,
} from './rules.ts';
import { gradeOf, nextItem, PACE_WINDOW, reviewed } from './schedule.ts';
import { drillScreen, summaryScreen } from './screens.ts';
import { extendStreak } from './streak.ts';
import { type Part, TABLE_HISTORY, yearsKnown, yearsToDraw } from './table.ts';
import { partScreen, tableScreen } from './table-screens.ts';

/** One request's work on a learner's drill, inside its transaction. */
class DrillSession {
  readonly #db: Db;
  readonly #context: Context;
  readonly #profile: Profile;
  readonly #userId: string;

  constructor(db: Db, context: Context, profile: Profile) {
    this.#db = db;
    this.#context = context;
    this.#profile = profile;
    this.#userId = context.user.id;
  }

  async save(drill: DrillRow): Promise<DrillState> {
    await saveLearnerRow(this.#db, 'drills', drill);
    return { drill };
  }

  async draw(skill: Skill, focus: Focus = {}, answered = 0): Promise<DrillState> {
    const { system } = this.#profile;
    const method = focus.part ? recall : this.#profile.method;
    const date = await this.#drawDate(skill, focus);
    const { year, month, day } = date;
    return this.save({
      userId: this.#userId,
      id: newId(),
      skill: skill.id,
      method: method.id,
      system: system.id,
      year,
      month,
      day,
      firstChoice:
        skill.id === 'month' ? this.#firstDayOffered(problemOf(skill, date, { method, system })) : 0,
      shownAt: this.#context.now(),
      hints: 0,
      given: null,
      focus: JSON.stringify(focus),
      answered,
    });
  }

  /** The next question of this set, or the first of another like it. */
  follow(drill: DrillRow): Promise<DrillState> {
    return this.draw(SKILLS[drill.skill], focusOf(drill), drill.answered % SET_SIZE);
  }

  /** For a button from an older message, or a second tap: where the learner is now, with nothing recorded. */
  async resume(current: DrillRow | undefined, skill: Skill): Promise<DrillState> {
    if (current?.skill !== skill.id) return this.draw(skill);
    return hasLapsed(current, this.#context.now()) ? this.follow(current) : { drill: current };
  }

  async answer(drill: DrillRow, given: number, elapsedMs: number): Promise<DrillState> {
    const skill = SKILLS[drill.skill];
    const problem = problemIn(drill);
    const { years } = focusOf(drill);
    const isRight = given === lastOf(stepsOf(problem)).value;
    await this.#record(drill, {
      userId: this.#userId,
      skill: skill.id,
      answeredAt: this.#context.now(),
      item: skill.items?.itemOf(problem.date) ?? null,
      method: drill.method,
      outcome: isRight ? (drill.hints > 0 ? 'hinted' : 'right') : 'wrong',
      elapsedMs,
      ...slipColumns(problem, given),
      isNarrow: flag(years !== undefined && isFewYears(years)),
    });
    // After a mistake the next question waits, so that reading the working is not timed.
    const done = { ...drill, answered: drill.answered + 1 };
    if (!isRight || done.answered === SET_SIZE)
      return this.save({ ...done, given, shownAt: this.#context.now() });
    return { ...(await this.follow(done)), last: { drill, elapsedMs } };
  }

  #firstDayOffered(problem: Problem): number {
    return at(choicesFor(lastOf(stepsOf(problem)), this.#context.random(7)), 0);
  }

  async #record(drill: DrillRow, attempt: AttemptRow): Promise<void> {
    const { userId, skill, item, answeredAt } = attempt;
    if (item !== null) {
      const deck = { userId, skill, system: deckName(skill, drill.system, focusOf(drill)) };
      const grade = gradeOf(attempt, await practiceAnswers(this.#db, { userId, skill }, PACE_WINDOW));
      const card = (await cardsIn(this.#db, deck)).find((other) => other.item === item);
      await saveCard(this.#db, { ...deck, ...reviewed(item, card, grade, answeredAt) });
    }
    await insertAttempt(this.#db, attempt);
    await extendStreak(this.#db, userId, answeredAt, this.#profile.timeZone);
  }

  async #drawDate(skill: Skill, focus: Focus): Promise<CalendarDate> {
    const { years, part, calendar = 'gregorian' } = focus;
    const { now, random } = this.#context;
    if (!skill.items) {
      const date = drawDate(years ?? PRACTICE_YEARS, calendar, random);
      // There is no counting to be done from a date to itself.
      const isGiven = skill.id === 'day' && at(workDate(date, this.#profile).month, 0).value === date.day;
      return isGiven ? { ...date, day: date.day > 20 ? 20 : date.day + 3 } : date;
    }
    const key = { userId: this.#userId, skill: skill.id };
    const cards = await cardsIn(this.#db, {
      ...key,
      system: deckName(skill.id, this.#profile.system.id, focus),
    });
    const pool = part
      ? yearsToDraw(part, await yearsBegun(this.#db, this.#userId), random)
      : itemsIn(skill, years);
    const recent = await practiceAnswers(this.#db, key, PACE_WINDOW);
    return skill.items.dateFor(nextItem(pool, cards, recent, now(), random));
  }
}

type DrillWork = (
  session: DrillSession,
  current: DrillRow | undefined,
  profile: Profile,
) => Promise<DrillState>;

async function withDrill(context: Context, work: DrillWork): Promise<Reply> {
  const profile = await profileOf(context);
  const userId = context.user.id;
  return context.database.transaction(async (tx) => {
    const state = await work(new DrillSession(tx, context, profile), await lockDrill(tx, userId), profile);
    const { skill, answered } = state.drill;
    if (answered < SET_SIZE) return drillScreen(state);
    const attempts = await practiceAnswers(tx, { userId, skill }, 2 * SET_SIZE);
    return summaryScreen(state.drill, { attempts, rank: await updateRank(tx, context) });
  });
}

/** With no skill named, it is the one that the years suggest, or else the last one. */
export function startDrill(
  named: Skill | undefined,
  { years: wanted, calendar }: { years?: YearRange | 'this year'; calendar?: Calendar },
  context: Context,
): Promise<Reply> {
  const start: DrillWork = (session, current, { timeZone }) => {
    const { year } = localDate(context.now(), timeZone);
    const years = wanted === 'this year' ? { firstYear: year, lastYear: year } : wanted;
    if (!years)
      return session.draw(named ?? SKILLS[(calendar ? 'date' : current?.skill) ?? 'yearshare'], {
        calendar,
      });
    const skill = named ?? (years.lastYear < 100 ? SKILLS.yearshare : SKILLS.date);
    checkYears(skill, years);
    return session.draw(skill, { years, calendar });
  };
  return withDrill(context, start);
}

/** The whole table of shares, or one part of it. */
export async function showTable(part: Part | undefined, context: Context): Promise<Reply> {
  const profile = await profileOf(context);
  if (part) return partScreen(part, profile.system);
  const attempts = await context.database.use((db) =>
    practiceAnswers(db, { userId: context.user.id, skill: 'yearshare' }, TABLE_HISTORY),
  );
  return tableScreen(
    yearsKnown(attempts),
    attempts.some(({ method }) => method === recall.id),
    profile.system,
  );
}

export function drillByHeart(part: string, context: Context): Promise<Reply> {
  return withDrill(context, (session) => session.draw(SKILLS.yearshare, { part }));
}

export function nextDrill(skill: Skill, id: string, context: Context): Promise<Reply> {
  return withDrill(context, (session, current) =>
    current?.id === id ? session.follow(current) : session.resume(current, skill),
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
  return withDrill(context, async (session, current) => {
    if (current?.id !== id || current.given !== null) return session.resume(current, skill);
    if (hasLapsed(current, receivedAt)) return { ...(await session.follow(current)), last: 'walked away' };
    if (choice !== undefined) {
      return session.answer(current, current.firstChoice + choice, Math.max(1, receivedAt - current.shownAt));
    }
    return session.save({ ...current, hints: current.hints + 1 });
  });
}
