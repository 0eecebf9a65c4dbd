import type { Context } from '../../chat/context.ts';
import { allAnswers } from '../../quiz/history.ts';
import type { Profile } from '../../quiz/profile.ts';
import { SKILLS, type Skill } from '../../quiz/skills.ts';
import { streakAt } from '../../quiz/streak.ts';
import type { Db } from '../../store/tables.ts';
import { passesOf } from '../course/queries.ts';
import { lessonsPassed } from '../course/rules.ts';
import { updateRank } from '../ranks/handlers.ts';
import { sprintRecord } from '../sprint/queries.ts';
import { type History, hasPractised, historyLength, type Progress } from './rules.ts';

export async function loadProgress(
  db: Db,
  context: Context,
  profile: Profile,
  charted?: Skill,
): Promise<Progress> {
  const userId = context.user.id;
  const [streak, sprints, passes, histories] = await Promise.all([
    streakAt(db, userId, context.now(), profile.timeZone),
    sprintRecord(db, userId),
    passesOf(db, userId),
    Promise.all(
      Object.values(SKILLS).map(async ({ id }) => [
        id,
        await allAnswers(db, { userId, skill: id }, historyLength(id, charted)),
      ]),
    ),
  ]);
  const history: History = Object.fromEntries(histories);
  return {
    history,
    streak,
    sprintBest: sprints.best,
    passed: lessonsPassed(passes, profile),
    hasBegun: streak.best > 0 || passes.length > 0 || sprints.count > 0 || hasPractised(history),
    rank: await updateRank(db, context, history.date),
  };
}
