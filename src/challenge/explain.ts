import { type Block, gap, heading } from '../chat/reply.ts';
import { dateBlocks, stepList, yearBlocks } from '../chat/working.ts';
import { splitYear } from '../engine/calendar.ts';
import { doomsday } from '../engine/systems/doomsday.ts';
import { type Technique, workDate } from '../engine/weekday.ts';
import { workShare } from '../engine/year-share.ts';
import { type Question, solutionOf } from './question.ts';

function working(question: Question, { method, system }: Technique): Block[] {
  if (question.kind === 'date') return dateBlocks([question], { method, system });
  if (question.kind === 'doomsday') {
    const { year, century } = workDate(question, { method, system: doomsday });
    return [...yearBlocks(question.year, method, year), heading('Century'), stepList(century)];
  }
  const { steps, finish } = workShare(method, splitYear(question.year).twoDigitYear, question.sign);
  return yearBlocks(question.year, method, [...steps, ...finish]);
}

/** A question's answer, then its working in the reader's own way. */
export function explain(question: Question, technique: Technique, remarks: Block[] = []): Block[] {
  return [heading(solutionOf(question)), ...remarks, gap, ...working(question, technique)];
}
