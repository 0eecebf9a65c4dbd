import { createHmac } from 'node:crypto';
import { seconds } from '../chat/figures.ts';
import type { Block, Menu, Reply } from '../chat/reply.ts';
import { button, headline, line, menu, note } from '../chat/reply.ts';
import { at, range } from '../engine/arithmetic.ts';
import { readIsoDates } from '../engine/calendar.ts';
import { weekdayName } from '../engine/date-names.ts';
import type { DailyRow, DuelistRow, DuelRow, Outcome } from '../store/tables.ts';
import type { Message } from '../wording/words.ts';
import { say, sentences } from '../wording/words.ts';
import { cluesFor } from './clue.ts';
import type { Question } from './question.ts';
import {
  answerTo,
  choiceLabels,
  dateQuestion,
  drawDate,
  instructionFor,
  solutionOf,
  subjectOf,
} from './question.ts';

// A set of dates that one player answers in private, as in the daily and in a duel.

export const DATES_IN_A_SET = 5;

/** Stored in place of a weekday for an answer that came too late. */
export const TOO_LATE = 7;

export type SetAnswers = Pick<DailyRow, 'choices' | 'correct' | 'unaided' | 'hints'>;

export const NO_ANSWERS: SetAnswers = { choices: '', correct: 0, unaided: 0, hints: 0 };

const DAILY_YEARS = { firstYear: 1900, lastYear: 2099 };

/** A day's questions, seeded by the server's secret so that nobody can predict them. */
export function dailyQuestions(secret: string, day: string): Question[] {
  let draws = 0;
  const random = (limit: number): number =>
    createHmac('sha256', secret).update(`${day}:${draws++}`).digest().readUIntBE(0, 6) % limit;
  return range(1, DATES_IN_A_SET).map(() => dateQuestion(drawDate(DAILY_YEARS, 'gregorian', random)));
}

export function questionsOf({ dates }: Pick<DuelRow, 'dates'>): Question[] {
  return readIsoDates(dates, 'gregorian').map(dateQuestion);
}

export function timesOf({ times }: DuelistRow): number[] {
  return JSON.parse(times);
}

export function tookHint({ hints }: Pick<SetAnswers, 'hints'>, position: number): boolean {
  return (hints & (1 << position)) !== 0;
}

/** The answers, with one more for the next date. */
export function withChoice(questions: readonly Question[], before: SetAnswers, choice: number): SetAnswers {
  const { choices, correct, unaided, hints } = before;
  const isRight = choice === answerTo(at(questions, choices.length));
  return {
    choices: choices + choice,
    correct: correct + Number(isRight),
    unaided: unaided + Number(isRight && !tookHint(before, choices.length)),
    hints,
  };
}

export function outcomesOf(questions: readonly Question[], answers: SetAnswers): Outcome[] {
  return [...answers.choices].map((choice, index) => {
    if (Number(choice) !== answerTo(at(questions, index))) return 'wrong';
    return tookHint(answers, index) ? 'hinted' : 'right';
  });
}

export const OUTCOME_MARKS: Record<Outcome, string> = { right: '✅', hinted: '💡', wrong: '❌' };

export function marksOf(questions: readonly Question[], answers: SetAnswers): string[] {
  return outcomesOf(questions, answers).map((outcome) => OUTCOME_MARKS[outcome]);
}

export function setScore({ correct, totalMs }: { correct: number; totalMs: number }): Message {
  return say('{correct}/{count} in {time}', { correct, count: DATES_IN_A_SET, time: seconds(totalMs) });
}

interface DateControls {
  answer(choice: number): string;
  readonly hint: string;
  readonly hintCost: Message;
}

/** One date of the set, under the blocks that say where the player is. */
export function setDateScreen(
  above: readonly Block[],
  question: Question,
  showsHint: boolean,
  { answer, hint, hintCost }: DateControls,
): Reply {
  return {
    blocks: [
      ...above,
      headline(subjectOf(question)),
      line(instructionFor(question)),
      showsHint ? line('💡 ', sentences(...cluesFor(question), say('Count from there.'))) : note(hintCost),
    ],
    controls: [
      choiceLabels('date').map((label, choice) => button(label, answer(choice))),
      showsHint ? [] : [button(say('Hint'), hint)],
    ],
    placement: 'in-place',
  };
}

/** Each date with its weekday, and what the player gave if that was wrong. */
export function reviewLines(questions: readonly Question[], answers: SetAnswers): Block[] {
  return outcomesOf(questions, answers).map((outcome, index) => {
    const [solution, choice] = [solutionOf(at(questions, index)), Number(answers.choices[index])];
    const miss = (): Message =>
      choice === TOO_LATE
        ? say('{solution}, but time was up', { solution })
        : say('{solution}, not {given}', { solution, given: weekdayName(choice) });
    return line(`${OUTCOME_MARKS[outcome]} `, outcome === 'wrong' ? miss() : solution);
  });
}

export function reviewMenu(questions: readonly Question[], actionFor: (position: number) => string): Menu {
  return menu(
    say('Show me how'),
    questions.map((question, index) => button(subjectOf(question), actionFor(index))),
  );
}
