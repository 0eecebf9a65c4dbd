import type { Context } from '../../chat/context.ts';
import type { Reply } from '../../chat/reply.ts';
import type { Method } from '../../engine/methods/method.ts';
import type { Stage, Technique } from '../../engine/systems/weekday.ts';
import { type Profile, profileOf, refuseIfInPlay } from '../../quiz/profile.ts';
import { saveUser } from '../../store/users.ts';
import { lessonOn } from './lessons.ts';
import { findCourse, saveCourse } from './queries.ts';
import { type Move, moveByAnswer, moveTo, type Place, resumePlace, yearShownAt } from './rules.ts';
import { courseScreen, explanationScreen } from './screens.ts';

function refuseIfRevealing(place: Place, profile: Profile): void {
  const year = yearShownAt(place, profile);
  if (year !== undefined) refuseIfInPlay(profile, year);
}

/** Makes a move from wherever the learner is, remembers the new place and shows it. */
async function advance(
  context: Context,
  moveFrom: (place: Place, technique: Technique) => Move,
): Promise<Reply> {
  const profile = await profileOf(context);
  const userId = context.user.id;
  return context.database.transaction(async (db) => {
    const move = moveFrom(resumePlace(await findCourse(db, userId), profile), profile);
    refuseIfRevealing(move.place, profile);
    await saveCourse(db, { userId, method: profile.method.id, system: profile.system.id, ...move.place });
    return courseScreen(move, profile);
  });
}

export async function resumeCourse(newMethod: Method | undefined, context: Context): Promise<Reply> {
  if (newMethod) await context.database.use((db) => saveUser(db, context.user.id, { method: newMethod.id }));
  return advance(context, (place) => ({ place, newMethod }));
}

export function goToPlace(wanted: Place, context: Context): Promise<Reply> {
  return advance(context, (place) => moveTo(wanted, place));
}

export function answerStep(pressed: Place, given: number, context: Context): Promise<Reply> {
  return advance(context, (place, technique) => moveByAnswer(pressed, given, place, technique));
}

export async function explainAgain(context: Context): Promise<Reply> {
  const profile = await profileOf(context);
  const { lesson } = resumePlace(
    await context.database.use((db) => findCourse(db, context.user.id)),
    profile,
  );
  refuseIfRevealing({ lesson, position: 0 }, profile);
  return explanationScreen(lesson, profile);
}

/** The lesson on one stage, for someone who has just met it in a game. Their place stays where it is. */
export async function explainStage(stage: Stage, context: Context): Promise<Reply> {
  const profile = await profileOf(context);
  refuseIfRevealing({ lesson: lessonOn(stage), position: 0 }, profile);
  return { ...explanationScreen(lessonOn(stage), profile), placement: undefined };
}
