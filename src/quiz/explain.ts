import { TERMS_BUTTON } from '../chat/action.ts';
import { type Block, details, gap, heading, headline, line, type Reply } from '../chat/reply.ts';
import { doomsday } from '../engine/systems/doomsday.ts';
import { firstSunday } from '../engine/systems/first-sunday.ts';
import { STAGES, type Technique, workDate } from '../engine/systems/weekday.ts';
import { diagnosisBlocks } from './diagnosis.ts';
import { answerTo, choiceName, type Question, solutionOf } from './question.ts';
import type { Problem } from './skills.ts';
import { dateBlocks, stepList, yearBlocks } from './working.ts';

/** A question about a year fixes the system: it is the one that works with that sign of share. */
function problemFor(question: Question, { method, system }: Technique): Problem {
  if (question.kind === 'date') return { date: question, technique: { method, system }, stages: STAGES };
  return {
    date: question,
    technique: { method, system: question.sign === 'positive' ? doomsday : firstSunday },
    stages: question.kind === 'doomsday' ? ['year', 'century'] : ['year'],
  };
}

function working({ date, technique, stages }: Problem): Block[] {
  if (stages.includes('day')) return dateBlocks([date], technique);
  const { year, century } = workDate(date, technique);
  const centuryBlocks = stages.includes('century') ? [gap, heading('Century'), stepList(century)] : [];
  return [...yearBlocks(date.year, technique.method, year), ...centuryBlocks];
}

/** A question's answer, what became of the reader's own, and the working in their own way. */
export function explain(question: Question, technique: Technique, given: number | undefined): Reply {
  const problem = problemFor(question, technique);
  const verdict =
    given === undefined
      ? []
      : [
          line(
            `You answered ${choiceName(question.kind, given)}${given === answerTo(question) ? ', which is right' : ''}.`,
          ),
          ...diagnosisBlocks(problem, given),
        ];
  return {
    blocks: [headline(solutionOf(question)), ...verdict, details, ...working(problem)],
    tone: given === undefined ? 'plain' : given === answerTo(question) ? 'success' : 'mistake',
    controls: [[TERMS_BUTTON]],
  };
}
