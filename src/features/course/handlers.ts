import type { Context } from '../../chat/context.ts';
import type { Reply } from '../../chat/reply.ts';
import { line } from '../../chat/reply.ts';
import { at } from '../../engine/arithmetic.ts';
import { type Stage, type Technique, weekdayOf } from '../../engine/systems/weekday.ts';
import { slipColumns } from '../../quiz/diagnosis.ts';
import { profileOf } from '../../quiz/profile.ts';
import { restartIfStopped, watchDelivery } from '../../quiz/question-clock.ts';
import { problemOf, rightAnswer, SKILLS } from '../../quiz/skills.ts';
import { extendStreak } from '../../quiz/streak.ts';
import { clockedTime } from '../../quiz/timing.ts';
import type { Tx } from '../../store/tables.ts';
import { saveLearnerRow, saveUser } from '../../store/users.ts';
import { localDate } from '../../support/local-time.ts';
import { newId } from '../../support/random.ts';
import type { Words } from '../../wording/words.ts';
import { insertAttempt } from '../practice/queries.ts';
import { updateRank } from '../ranks/handlers.ts';
import { cardCorrection, cardScreen, whyScreen } from './card-screens.ts';
import { COURSE_DONE, drawExercise, FINAL_LESSON, type Lesson, lessonOn, SHARE_LESSON } from './lessons.ts';
import { deletePasses, lessonClock, lockCourse, passesOf, savePass } from './queries.ts';
import {
  afterRight,
  cardAt,
  choicesAt,
  choicesForCard,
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
import {
  type CourseView,
  correctionScreen,
  courseComplete,
  newYearNews,
  notesScreen,
  numberOf,
  passedScreen,
  questionScreen,
  RESTARTED,
  techniqueNews,
} from './screens.ts';

/** What one request knows of a learner's course, inside its transaction. */
interface Session extends CourseView {
  readonly tx: Tx;
  readonly context: Context;
  /** Where the learner was when the request arrived. */
  readonly place: Place;
}

async function withCourse(
  context: Context,
  work: (session: Session) => Promise<Reply> | Reply,
): Promise<Reply> {
  const profile = await profileOf(context);
  return context.database.transaction(async (tx) => {
    await restartIfStopped(tx, context, lessonClock(context.user.id));
    const saved = await lockCourse(tx, context.user.id);
    const passed = lessonsPassed(await passesOf(tx, context.user.id), profile);
    const thisYear = localDate(context.now(), profile.timeZone).year;
    return work({ tx, context, profile, passed, thisYear, place: resumePlace(saved, passed, profile) });
  });
}

/** The saved progress, if it belongs to this lesson. */
function progressIn(lesson: Lesson, { progress }: Place): LessonProgress | undefined {
  return lesson.id === progress?.lessonId ? progress : undefined;
}

function savePlace(
  { tx, context, profile }: Session,
  { lesson, position, card = 0, progress }: Place,
): Promise<void> {
  return saveLearnerRow(tx, 'courses', {
    userId: context.user.id,
    method: profile.method.id,
    system: profile.system.id,
    lesson: lesson?.id ?? COURSE_DONE,
    position,
    card,
    progress: progress ? JSON.stringify(progress) : null,
  });
}

function screenFor({ lesson, position, card, progress }: Place, view: CourseView): Reply {
  if (!lesson) return courseComplete(view.passed);
  if (!progress || position === 0) return cardScreen(lesson, card, view);
  return progress.given === undefined
    ? questionScreen(lesson, progress, position, view.profile)
    : correctionScreen(lesson, progress, position, progress.given, view.profile);
}

function courseScreen(place: Place, view: CourseView, news?: Words): Reply {
  const reply = screenFor(place, view);
  return {
    ...reply,
    blocks: [...(news ? [line(news)] : []), ...reply.blocks],
    placement: 'in-place',
    data: { lesson: numberOf(place.lesson), position: place.position },
  };
}

async function moveTo(session: Session, place: Place, news?: Words): Promise<Reply> {
  const { context } = session;
  await savePlace(session, place);
  watchDelivery(context, lessonClock(context.user.id));
  return courseScreen(place, session, news);
}

function showCard(session: Session, lesson: Lesson | undefined, card = 0, news?: Words): Promise<Reply> {
  return moveTo(session, { lesson, position: 0, card, progress: session.place.progress }, news);
}

async function restart(session: Session): Promise<Reply> {
  const { tx, context, profile } = session;
  await deletePasses(tx, context.user.id, [profile.method.id, profile.system.id]);
  return moveTo({ ...session, passed: [] }, firstToPass([]), RESTARTED);
}

/** `yearTaught` is the year whose facts the learner last saw. If it has ended, they get the new year's notes. */
function askNext(
  session: Session,
  lesson: Lesson,
  reached: Ladder,
  yearTaught: number | undefined,
  lastNews?: Words,
): Promise<Reply> {
  const { context, place, thisYear } = session;
  const { random, now } = context;
  const isNewYear = lesson.isThisYear && yearTaught !== undefined && yearTaught !== thisYear;
  const ladder = isNewYear ? withNotes(lesson, reached) : reached;
  const news = isNewYear ? newYearNews(thisYear, lastNews) : lastNews;
  const item = nextItemIn(lesson, ladder, progressIn(lesson, place), random);
  const date = drawExercise(lesson, item, session, random);
  const exercise = { id: newId(), item, date, shift: random(49), shownAt: now() };
  const progress = { ...ladder, lessonId: lesson.id, ...exercise };
  return moveTo(session, { lesson, position: 1, progress }, news);
}

/** Starts a lesson's exercises. An open exercise stays, so that a double tap does not replace it. */
function beginExercises(
  session: Session,
  lesson: Lesson,
  { test, news }: { test?: { yearShown: number }; news?: Words } = {},
): Promise<Reply> {
  const { place } = session;
  const progress = progressIn(lesson, place);
  if (progress && place.position > 0 && progress.given === undefined) return moveTo(session, place);
  const ladder = ladderFrom(lesson, progress);
  if (!test) return askNext(session, lesson, ladder, progress?.date.year, news);
  return askNext(session, lesson, { ...ladder, rung: lesson.warmUps.length }, test.yearShown);
}

/** Every answer extends the streak. A whole date with no help is also stored as a practice attempt. */
async function recordAnswer(
  { tx, context, profile }: Session,
  lesson: Lesson,
  progress: LessonProgress,
  given: number,
): Promise<void> {
  const [userId, now] = [context.user.id, context.now()];
  await extendStreak(tx, userId, now, profile.timeZone);
  const elapsedMs = clockedTime(progress.shownAt, now) ?? Infinity;
  if (lesson !== FINAL_LESSON || helpAt(lesson, progress) || elapsedMs > SKILLS.date.walkAwayMs) return;
  await insertAttempt(tx, {
    userId,
    skill: 'date',
    answeredAt: now,
    item: null,
    method: profile.method.id,
    outcome: given === weekdayOf(progress.date) ? 'right' : 'wrong',
    elapsedMs,
    ...slipColumns(problemOf(SKILLS.date, progress.date, profile), given),
    isNarrow: 0,
    year: progress.date.year,
    month: progress.date.month,
  });
}

async function passLesson(session: Session, lesson: Lesson, news: Words): Promise<Reply> {
  const { tx, context, profile } = session;
  await savePass(tx, { userId: context.user.id, lesson: lesson.id, variant: variantOf(lesson, profile) });
  const passed = [...session.passed, lesson];
  const next = firstToPass(passed);
  await savePlace(session, next);
  return passedScreen(lesson, next.lesson, passed, news, await updateRank(tx, context));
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
  if (lesson === 'restart') return withCourse(context, restart);
  const news = techniqueNews({ method, system });
  const wanted = lesson ?? (method && !system ? SHARE_LESSON : undefined);
  const reply = await withCourse(context, (session) =>
    wanted ? showCard(session, wanted, 0, news) : moveTo(session, session.place, news),
  );
  return { ...reply, moment: 'arrival' };
}

export function goToLesson(
  { lesson, position, card }: { lesson: Lesson; position: number; card?: number | undefined },
  context: Context,
): Promise<Reply> {
  return withCourse(context, (session) =>
    position === 0 ? showCard(session, lesson, card) : beginExercises(session, lesson),
  );
}

interface CardPlace {
  readonly lesson: Lesson;
  readonly card: number;
}

/** `year` is the one that the card spoke of, which marks the answer even if it has since ended. */
export function answerCard(
  { lesson, card: wanted, year, value }: CardPlace & { year: number; value: number },
  context: Context,
): Promise<Reply> {
  return withCourse(context, async (session) => {
    const { tx, profile, thisYear } = session;
    const cards = lesson.cards(profile, year || thisYear);
    const { card, index } = cardAt(cards, wanted);
    if (index !== wanted || !choicesForCard(card, index).includes(value))
      return showCard(session, lesson, index);
    await extendStreak(tx, context.user.id, context.now(), profile.timeZone);
    if (value !== card.question.value)
      return cardCorrection(lesson, index, value, { ...session, thisYear: year || thisYear });
    const news = rightAnswer(card.question);
    return index + 1 < cards.length
      ? showCard(session, lesson, index + 1, news)
      : beginExercises(session, lesson, { news });
  });
}

export async function showWhy({ lesson, card }: CardPlace, context: Context): Promise<Reply> {
  return whyScreen(lesson, card, await profileOf(context));
}

export async function showNotes(context: Context): Promise<Reply> {
  return notesScreen(await profileOf(context));
}

export function testOut(lesson: Lesson, yearShown: number, context: Context): Promise<Reply> {
  return withCourse(context, (session) => beginExercises(session, lesson, { test: { yearShown } }));
}

export function answerStep(
  exerciseId: string | undefined,
  position: number,
  given: number,
  context: Context,
): Promise<Reply> {
  return withCourse(context, async (session) => {
    const { place, profile } = session;
    const { lesson, progress } = place;
    const isOpen = progress && progress.id === exerciseId && progress.given === undefined;
    // A button from an older message only brings the learner back to where they are.
    if (!lesson || !isOpen || position !== place.position) return moveTo(session, place);
    const questions = questionsIn(lesson, progress, profile);
    const step = at(questions, position - 1);
    if (!choicesAt(step, progress, position).includes(given)) return moveTo(session, place);
    await recordAnswer(session, lesson, progress, given);
    if (given !== step.value) return moveTo(session, { ...place, progress: { ...progress, given } });
    if (position < questions.length) return moveTo(session, { ...place, position: position + 1 });
    const ladder = afterRight(lesson, progress);
    const news = rightAnswer(step);
    if (leftToPass(lesson, ladder) === 0) return passLesson(session, lesson, news);
    return askNext(session, lesson, ladder, progress.date.year, news);
  });
}

export function explainAgain(context: Context): Promise<Reply> {
  return withCourse(context, (session) => showCard(session, session.place.lesson));
}

/** Shows the lesson on one stage to someone who has just met it in a game, without moving their place. */
export function explainStage(stage: Stage, context: Context): Promise<Reply> {
  const place = { lesson: lessonOn(stage), position: 0 };
  return withCourse(context, (session) => ({ ...courseScreen(place, session), placement: undefined }));
}
