import type { Finished } from '../../chat/reply.ts';
import type { Performance } from '../../quiz/history.ts';
import { performanceIn } from '../../quiz/history.ts';
import type { Learner } from '../../quiz/next-step.ts';
import type { Skill } from '../../quiz/skills.ts';
import { SKILLS } from '../../quiz/skills.ts';
import type { WorkoutStage } from '../../store/tables.ts';
import type { History } from '../stats/rules.ts';

/** How many earlier answers a workout's are compared with, and the fewest on either side that say anything. */
const COMPARED = { earlier: 30, fewest: 3 };
const LEAST_GAIN = { ms: 100, accuracy: 0.05 };

export type Improvement =
  | { readonly skill: Skill; readonly gainMs: number; readonly medianMs: number }
  | { readonly skill: Skill; readonly now: Performance; readonly before: Performance };

/** The skills in which the answers since a time were faster than before it, or else more often right. */
export function improvementsSince(startedAt: number, history: History): Improvement[] {
  return Object.values(SKILLS).flatMap((skill): Improvement[] => {
    const attempts = history[skill.id];
    const now = performanceIn(attempts.filter(({ answeredAt }) => answeredAt >= startedAt));
    const before = performanceIn(attempts.slice(now.answered, now.answered + COMPARED.earlier));
    if (Math.min(now.answered, before.answered) < COMPARED.fewest) return [];
    const [gainMs, accuracyGain] = [
      (before.medianMs ?? 0) - (now.medianMs ?? Infinity),
      now.right / now.answered - before.right / before.answered,
    ];
    if (now.medianMs && gainMs >= LEAST_GAIN.ms) return [{ skill, gainMs, medianMs: now.medianMs }];
    return accuracyGain >= LEAST_GAIN.accuracy ? [{ skill, now, before }] : [];
  });
}

/** The stage that a workout reaches when something is finished. The daily is skipped if it can't be played. */
export function stageAfter(
  stage: WorkoutStage,
  finished: Finished | undefined,
  daily: Learner['daily'],
): WorkoutStage {
  if (stage === 'review') return finished === 'workout review' ? 'drill' : stage;
  const isPastDrill = stage === 'daily' || (stage === 'drill' && finished === 'workout drill');
  if (!isPastDrill) return stage;
  return daily === 'waiting' ? 'daily' : 'done';
}
