import { helpsWith, type OpenRound } from '../../quiz/open-rounds.ts';
import type { DailyRow, DuelistRow, SprintRow } from '../../store/tables.ts';

/** The timed questions that are open to the asker, the latest of each kind first. */
export interface OpenQuestions {
  readonly dailies: readonly DailyRow[];
  readonly duels: readonly DuelistRow[];
  readonly sprints: readonly SprintRow[];
  readonly rounds: readonly (OpenRound & { readonly isPlaying: boolean; readonly hasAnswered: boolean })[];
}

export const NOTHING_OPEN: OpenQuestions = { dailies: [], duels: [], sprints: [], rounds: [] };

/** The questions on which a look-up of these years counts as a hint. */
export function hintedBy(years: readonly number[], open: OpenQuestions): OpenQuestions {
  const unanswered = open.rounds.filter(({ hasAnswered }) => !hasAnswered);
  return { ...open, rounds: unanswered.filter((round) => round.isPlaying || helpsWith(round, years)) };
}

export function isEmpty({ dailies, duels, sprints, rounds }: OpenQuestions): boolean {
  return dailies.length + duels.length + sprints.length + rounds.length === 0;
}
