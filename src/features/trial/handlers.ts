import type { Context } from '../../chat/context.ts';
import type { Reply } from '../../chat/reply.ts';
import { at } from '../../engine/arithmetic.ts';
import { profileOf } from '../../quiz/profile.ts';
import { restartIfStopped, watchDelivery } from '../../quiz/question-clock.ts';
import { SKILLS } from '../../quiz/skills.ts';
import { extendStreak } from '../../quiz/streak.ts';
import { clockedTime } from '../../quiz/timing.ts';
import { newId } from '../../support/random.ts';
import { lockTrial, saveTrial, trialClock } from './queries.ts';
import { drawHeats, drawTrial, HEATS, isRight, needsIntroduction, type Trial, WARM_UPS } from './rules.ts';
import { trialScreen } from './screens.ts';

async function withTrial(context: Context, change: (trial: Trial) => Trial): Promise<Reply> {
  const profile = await profileOf(context);
  const userId = context.user.id;
  return context.database.transaction(async (tx) => {
    await restartIfStopped(tx, context, trialClock(userId));
    const before = (await lockTrial(tx, userId)) ?? freshTrial(context);
    const trial = change(before);
    await saveTrial(tx, userId, trial);
    if (trial.answers.length > before.answers.length)
      await extendStreak(tx, userId, context.now(), profile.timeZone);
    watchDelivery(context, trialClock(userId));
    return trialScreen(trial, profile);
  });
}

function freshTrial({ random }: Context): Trial {
  return { id: newId(), questions: drawTrial(random), answers: [], shownAt: null };
}

export function resumeTrial(context: Context): Promise<Reply> {
  return withTrial(context, (trial) => trial);
}

export interface TrialPlace {
  readonly trial: string;
  readonly position: number;
}

/** A button from an older message only brings the learner back to where they are. */
function atPlace(
  { trial: id, position }: TrialPlace,
  context: Context,
  change: (trial: Trial) => Trial,
): Promise<Reply> {
  return withTrial(context, (trial) =>
    trial.id === id && trial.answers.length === position ? change(trial) : trial,
  );
}

export function restartTrial(place: TrialPlace, context: Context): Promise<Reply> {
  return atPlace(place, context, () => freshTrial(context));
}

/** Shows the next question. After the last one, it adds more heats. */
export function goOnWithTrial(place: TrialPlace, context: Context): Promise<Reply> {
  return atPlace(place, context, (trial) => {
    const more = place.position === trial.questions.length ? drawHeats(HEATS.more, context.random) : [];
    return { ...trial, questions: [...trial.questions, ...more], shownAt: trial.shownAt ?? context.now() };
  });
}

export function answerTrial(place: TrialPlace, given: number, context: Context): Promise<Reply> {
  const [now, { position }] = [context.now(), place];
  return atPlace(place, context, (trial) => {
    if (trial.shownAt === null) return trial;
    const question = at(trial.questions, position);
    const { walkAwayMs } = SKILLS.yearshare;
    const answer = { given, ms: clockedTime(trial.shownAt, now) ?? walkAwayMs };
    if (position >= WARM_UPS && answer.ms >= walkAwayMs) {
      // The learner has had time to work that year out, so they get one like it.
      const year = question.year + (question.year < 88 ? 12 : -12);
      return { ...trial, questions: trial.questions.with(position, { ...question, year }), shownAt: now };
    }
    const isLast = position + 1 === trial.questions.length;
    const pauses = !isRight(question, answer) || needsIntroduction(position + 1) || isLast;
    return { ...trial, answers: [...trial.answers, answer], shownAt: pauses ? null : now };
  });
}
