import type { Context } from '../../chat/context.ts';
import type { Reply } from '../../chat/reply.ts';
import { at } from '../../engine/arithmetic.ts';
import { type Stage, type Technique, weekdayOf } from '../../engine/systems/weekday.ts';
import { slipColumns } from '../../quiz/diagnosis.ts';
import { type Profile, profileOf } from '../../quiz/profile.ts';
import { problemOf, SKILLS } from '../../quiz/skills.ts';
import { clockedTime } from '../../quiz/timing.ts';
import type { CourseRow, Db } from '../../store/tables.ts';
import { saveLearnerRow, saveUser } from '../../store/users.ts';
import { localDate } from '../../support/local-time.ts';
import { newId } from '../../support/random.ts';
import { insertAttempt } from '../practice/queries.ts';
import { extendStreak } from '../practice/streak.ts';
import { updateRank } from '../ranks/handlers.ts';
import { COURSE_DONE, drawExercise, FINAL_LESSON, type Lesson, lessonOn, SHARE_LESSON } from './lessons.ts';
import { deletePasses, lockCourse, passesOf, savePass } from './queries.ts';
import {
  afterRight,
  choicesAt,
  firstToPass,
  helpAt,
  type Ladder,
  type LessonProgress,
  ladderFrom,
  leftToPass,
  lessonsPassed,
  nextItemIn,
  type Place,
  questionsIn,
  resumePlace,
  variantOf,
  withNotes,
} from './rules.ts';
import { courseScreen, newYearNews, passedScreen, RESTARTED, rightNews, techniqueNews } from './screens.ts';

/** One request's work on a learner's course, inside its transaction. */
class CourseSession {
  readonly #db: Db;
  readonly #context: Context;
  readonly #profile: Profile;
  #passed: readonly Lesson[];
  readonly place: Place;

  constructor(
    db: Db,
    context: Context,
    profile: Profile,
    passed: readonly Lesson[],
    saved: CourseRow | undefined,
  ) {
    this.#db = db;
    this.#context = context;
    this.#profile = profile;
    this.#passed = passed;
    this.place = resumePlace(saved, passed, profile);
  }

  get #thisYear(): number {
    return localDate(this.#context.now(), this.#profile.timeZone).year;
  }

  /** What is known of this lesson so far, if it is the one in hand. */
  #progress(lesson: Lesson): LessonProgress | undefined {
    return lesson.id === this.place.progress?.lessonId ? this.place.progress : undefined;
  }

  async #save({ lesson, position, progress }: Place): Promise<void> {
    const { method, system } = this.#profile;
    await saveLearnerRow(this.#db, 'courses', {
      userId: this.#context.user.id,
      method: method.id,
      system: system.id,
      lesson: lesson?.id ?? COURSE_DONE,
      position,
      progress: progress ? JSON.stringify(progress) : null,
    });
  }

  screen(place: Place, news?: string): Reply {
    return courseScreen(place, {
      technique: this.#profile,
      passed: this.#passed,
      thisYear: this.#thisYear,
      news,
    });
  }

  async show(place: Place, news?: string): Promise<Reply> {
    await this.#save(place);
    return this.screen(place, news);
  }

  explain(lesson: Lesson, news?: string): Promise<Reply> {
    return this.show({ lesson, position: 0, progress: this.place.progress }, news);
  }

  async restart(): Promise<Reply> {
    const { method, system } = this.#profile;
    await deletePasses(this.#db, this.#context.user.id, [method.id, system.id]);
    this.#passed = [];
    return this.show(firstToPass([]), RESTARTED);
  }

  /** `yearTaught` is the year whose facts the learner last saw. If that has ended, they get the new year's notes first. */
  #ask(lesson: Lesson, reached: Ladder, yearTaught: number | undefined, lastNews?: string): Promise<Reply> {
    const { random, now } = this.#context;
    const isNewYear = lesson.isThisYear && yearTaught !== undefined && yearTaught !== this.#thisYear;
    const ladder = isNewYear ? withNotes(lesson, reached) : reached;
    const news = isNewYear ? newYearNews(this.#thisYear, this.#profile, lastNews) : lastNews;
    const item = nextItemIn(lesson, ladder, this.#progress(lesson), random);
    const date = drawExercise(lesson, item, this.#thisYear, random);
    return this.show(
      {
        lesson,
        position: 1,
        progress: {
          ...ladder,
          lessonId: lesson.id,
          id: newId(),
          item,
          date,
          shift: random(49),
          shownAt: now(),
        },
      },
      news,
    );
  }

  /** A second tap leaves the exercise that the first one brought. */
  begin(lesson: Lesson, test?: { yearShown: number }): Promise<Reply> {
    const progress = this.#progress(lesson);
    if (progress && this.place.position > 0 && progress.given === undefined) return this.show(this.place);
    const ladder = ladderFrom(lesson, progress);
    if (!test) return this.#ask(lesson, ladder, progress?.date.year);
    return this.#ask(lesson, { ...ladder, rung: lesson.warmUps.length }, test.yearShown);
  }

  async answer(exerciseId: string | undefined, pressedAt: number, given: number): Promise<Reply> {
    const { lesson, position, progress } = this.place;
    // A button from an older message only brings the learner back to where they are.
    if (
      !lesson ||
      !progress ||
      progress.id !== exerciseId ||
      progress.given !== undefined ||
      position !== pressedAt
    )
      return this.show(this.place);
    const questions = questionsIn(lesson, progress, this.#profile);
    const step = at(questions, position - 1);
    if (!choicesAt(step, progress, position).includes(given)) return this.show(this.place);
    await this.#record(lesson, progress, given);
    if (given !== step.value) return this.show({ lesson, position, progress: { ...progress, given } });
    if (position < questions.length) return this.show({ lesson, position: position + 1, progress });
    const ladder = afterRight(lesson, progress);
    const news = rightNews(step, helpAt(lesson, progress));
    return leftToPass(lesson, ladder) > 0
      ? this.#ask(lesson, ladder, progress.date.year, news)
      : this.#pass(lesson, news);
  }

  /** A whole date with no help counts as practice does. */
  async #record(lesson: Lesson, progress: LessonProgress, given: number): Promise<void> {
    const [userId, now] = [this.#context.user.id, this.#context.now()];
    await extendStreak(this.#db, userId, now, this.#profile.timeZone);
    const elapsedMs = clockedTime(progress.shownAt, now) ?? Infinity;
    if (lesson !== FINAL_LESSON || helpAt(lesson, progress) || elapsedMs > SKILLS.date.walkAwayMs) return;
    await insertAttempt(this.#db, {
      userId,
      skill: 'date',
      answeredAt: now,
      item: null,
      method: this.#profile.method.id,
      outcome: given === weekdayOf(progress.date) ? 'right' : 'wrong',
      elapsedMs,
      ...slipColumns(problemOf(SKILLS.date, progress.date, this.#profile), given),
      isNarrow: 0,
    });
  }

  async #pass(lesson: Lesson, news: string): Promise<Reply> {
    await savePass(this.#db, {
      userId: this.#context.user.id,
      lesson: lesson.id,
      variant: variantOf(lesson, this.#profile),
    });
    const passed = [...this.#passed, lesson];
    const next = firstToPass(passed);
    await this.#save(next);
    return passedScreen(lesson, next.lesson, passed, news, await updateRank(this.#db, this.#context));
  }
}

async function withCourse(
  context: Context,
  work: (session: CourseSession) => Promise<Reply> | Reply,
): Promise<Reply> {
  const profile = await profileOf(context);
  const userId = context.user.id;
  return context.database.transaction(async (tx) => {
    const saved = await lockCourse(tx, userId);
    const session = new CourseSession(
      tx,
      context,
      profile,
      lessonsPassed(await passesOf(tx, userId), profile),
      saved,
    );
    return work(session);
  });
}

export interface CourseOptions extends Partial<Technique> {
  readonly lesson?: Lesson | 'restart';
}

export async function resumeCourse(
  { method, system, lesson }: CourseOptions,
  context: Context,
): Promise<Reply> {
  const { database, user } = context;
  if (method || system)
    await database.use((db) => saveUser(db, user.id, { method: method?.id, system: system?.id }));
  if (lesson === 'restart') return withCourse(context, (session) => session.restart());
  const news = techniqueNews({ method, system });
  const wanted = lesson ?? (method && !system ? SHARE_LESSON : undefined);
  return withCourse(context, (session) =>
    wanted ? session.explain(wanted, news) : session.show(session.place, news),
  );
}

export function goToLesson(lesson: Lesson, position: number, context: Context): Promise<Reply> {
  return withCourse(context, (session) => (position === 0 ? session.explain(lesson) : session.begin(lesson)));
}

export function testOut(lesson: Lesson, yearShown: number, context: Context): Promise<Reply> {
  return withCourse(context, (session) => session.begin(lesson, { yearShown }));
}

export function answerStep(
  exerciseId: string | undefined,
  position: number,
  given: number,
  context: Context,
): Promise<Reply> {
  return withCourse(context, (session) => session.answer(exerciseId, position, given));
}

export function explainAgain(context: Context): Promise<Reply> {
  return withCourse(context, (session) => session.show({ ...session.place, position: 0 }));
}

/** The lesson on one stage, for someone who has just met it in a game. Their place stays where it is. */
export function explainStage(stage: Stage, context: Context): Promise<Reply> {
  return withCourse(context, (session) => ({
    ...session.screen({ lesson: lessonOn(stage), position: 0 }),
    placement: undefined,
  }));
}
