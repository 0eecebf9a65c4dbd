import type { Context } from '../../chat/context.ts';
import type { Reply } from '../../chat/reply.ts';
import { at } from '../../engine/arithmetic.ts';
import type { CalendarDate } from '../../engine/calendar.ts';
import { choicesFor } from '../../quiz/choices.ts';
import { diagnose } from '../../quiz/diagnosis.ts';
import { type Profile, profileOf, refuseIfInPlay } from '../../quiz/profile.ts';
import { drawPracticeDate, lastOf, problemOf, SKILLS, type Skill, stepsOf } from '../../quiz/skills.ts';
import type { AttemptRow, Db, DrillRow } from '../../store/tables.ts';
import { newId } from '../../support/random.ts';
import { cardsIn, insertAttempt, lockDrill, recentAttempts, saveCard, saveLearnerRow } from './queries.ts';
import { type DrillState, hasLapsed, problemIn } from './rules.ts';
import { gradeOf, nextItem, PACE_WINDOW, reviewed } from './schedule.ts';
import { drillScreen } from './screens.ts';
import { extendStreak } from './streak.ts';

/** One request's work on a learner's drill, inside its transaction. */
class Drilling {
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

  async draw(skill: Skill): Promise<DrillState> {
    const { method, system } = this.#profile;
    const date = await this.#drawDate(skill);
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
      firstChoice: at(
        choicesFor(lastOf(stepsOf(problemOf(skill, date, this.#profile))), this.#context.random(7)),
        0,
      ),
      shownAt: this.#context.now(),
      hints: 0,
      given: null,
    });
  }

  /** For a button from an older message, or a second tap: where the learner is now, with nothing recorded. */
  async resume(current: DrillRow | undefined, skill: Skill): Promise<DrillState> {
    return current?.skill === skill.id && !hasLapsed(current, this.#context.now())
      ? { drill: current }
      : this.draw(skill);
  }

  async answer(drill: DrillRow, given: number, elapsedMs: number): Promise<DrillState> {
    const skill = SKILLS[drill.skill];
    const problem = problemIn(drill);
    const isRight = given === lastOf(stepsOf(problem)).value;
    await this.#record(drill, {
      userId: this.#userId,
      skill: skill.id,
      answeredAt: this.#context.now(),
      item: skill.items?.itemOf(problem.date) ?? null,
      method: drill.method,
      outcome: isRight ? (drill.hints > 0 ? 'hinted' : 'right') : 'wrong',
      elapsedMs,
      slip: diagnose(problem, given)[0]?.kind ?? null,
    });
    // After a mistake the next question waits, so that reading the working is not timed.
    if (!isRight) return this.save({ ...drill, given, shownAt: this.#context.now() });
    return { ...(await this.draw(skill)), last: { drill, elapsedMs } };
  }

  async #record(drill: DrillRow, attempt: AttemptRow): Promise<void> {
    const { userId, skill, item, answeredAt } = attempt;
    if (item !== null) {
      const deck = { userId, skill, system: drill.system };
      const grade = gradeOf(attempt, await recentAttempts(this.#db, { userId, skill }, PACE_WINDOW));
      const card = (await cardsIn(this.#db, deck)).find((other) => other.item === item);
      await saveCard(this.#db, { ...deck, ...reviewed(item, card, grade, answeredAt) });
    }
    await insertAttempt(this.#db, attempt);
    await extendStreak(this.#db, userId, answeredAt, this.#profile.timeZone);
  }

  async #drawDate({ id: skill, items }: Skill): Promise<CalendarDate> {
    const { now, random } = this.#context;
    if (!items) return drawPracticeDate(random);
    const key = { userId: this.#userId, skill };
    const cards = await cardsIn(this.#db, { ...key, system: this.#profile.system.id });
    const free = items.all.filter((item) => skill !== 'yearshare' || !this.#profile.isInPlay(item));
    const recent = await recentAttempts(this.#db, key, PACE_WINDOW);
    return items.dateFor(nextItem(free.length > 0 ? free : items.all, cards, recent, now(), random));
  }
}

async function withDrill(
  context: Context,
  work: (drilling: Drilling, current: DrillRow | undefined, profile: Profile) => Promise<DrillState>,
): Promise<Reply> {
  const profile = await profileOf(context);
  const state = await context.database.transaction(async (db) =>
    work(new Drilling(db, context, profile), await lockDrill(db, context.user.id), profile),
  );
  return drillScreen(state);
}

/** With no skill named, goes on with the last one. */
export function startDrill(skill: Skill | undefined, context: Context): Promise<Reply> {
  return withDrill(context, (drilling, current) =>
    drilling.draw(skill ?? SKILLS[current?.skill ?? 'yearshare']),
  );
}

export function nextDrill(skill: Skill, id: string, context: Context): Promise<Reply> {
  return withDrill(context, (drilling, current) =>
    current?.id === id ? drilling.draw(skill) : drilling.resume(current, skill),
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
  return withDrill(context, async (drilling, current, profile) => {
    if (current?.id !== id || current.given !== null) return drilling.resume(current, skill);
    if (hasLapsed(current, receivedAt)) return { ...(await drilling.draw(skill)), last: 'walked away' };
    if (choice !== undefined) {
      return drilling.answer(
        current,
        current.firstChoice + choice,
        Math.max(1, receivedAt - current.shownAt),
      );
    }
    if (skill.stages.includes('year')) refuseIfInPlay(profile, current.year);
    return drilling.save({ ...current, hints: current.hints + 1 });
  });
}
