import { action, TERMS_BUTTON } from '../chat/action.ts';
import { type Block, type Button, button, details, headline, line, list, type Reply } from '../chat/reply.ts';
import { direct } from '../engine/methods/division.ts';
import { doomsday } from '../engine/systems/doomsday.ts';
import { firstSunday } from '../engine/systems/first-sunday.ts';
import { STAGES, type Stage, type Technique, workDate } from '../engine/systems/weekday.ts';
import { workFromClue } from './clue.ts';
import { diagnose, diagnosisBlocks, SLIPS } from './diagnosis.ts';
import { LEARN_BUTTON } from './menus.ts';
import { answerTo, choiceName, type Question, solutionOf } from './question.ts';
import type { Problem } from './skills.ts';
import { dateBlocks, stepSection, yearBlocks } from './working.ts';

/** A question about a year ignores the user's system, and uses the one that matches its sign of share. */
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
  const centuryBlocks = stages.includes('century') ? stepSection('Century', century) : [];
  return [...yearBlocks(date.year, technique.method, year), ...centuryBlocks];
}

const LESSON_NAMES: Record<Stage, string> = {
  year: 'year shares',
  century: 'centuries',
  month: 'months',
  day: 'counting days',
};

/** A button to the lesson on the stage that seems to have gone wrong, or else on the stage that was asked. */
function learnButton(problem: Problem, given: number | undefined): Button {
  const [slip] = given === undefined ? [] : diagnose(problem, given);
  const asked = problem.stages.at(-1);
  const stage = slip ? (SLIPS[slip.kind].stage ?? asked) : problem.stages.length < STAGES.length && asked;
  return stage
    ? button(`Learn ${LESSON_NAMES[stage]}`, action('learn topic', stage), 'primary')
    : LEARN_BUTTON;
}

function verdictOn(question: Question, given: number | undefined): Pick<Reply, 'blocks' | 'tone'> {
  const solution = headline(solutionOf(question));
  if (given === undefined) return { blocks: [solution], tone: 'plain' };
  const isRight = given === answerTo(question);
  const verdict = line(
    `You answered ${choiceName(question.kind, given)}${isRight ? ', which is right' : ''}.`,
  );
  return { blocks: [solution, verdict], tone: isRight ? 'success' : 'mistake' };
}

/** Shows a question's answer, a diagnosis of the user's answer, and the working in their method and system. */
export function explain(question: Question, technique: Technique, given: number | undefined): Reply {
  const problem = problemFor(question, technique);
  const { blocks, tone } = verdictOn(question, given);
  const diagnosis = given === undefined ? [] : diagnosisBlocks(problem, given);
  return {
    blocks: [...blocks, ...diagnosis, details, ...working(problem)],
    tone,
    controls: [[learnButton(problem, given), TERMS_BUTTON]],
  };
}

/** Explains a question that came with a clue. The working starts from that clue. */
export function explainFromClue(question: Question, technique: Technique, given: number | undefined): Reply {
  if (question.kind !== 'date') return explain(question, { ...technique, method: direct }, given);
  const { blocks, tone } = verdictOn(question, given);
  return { blocks: [...blocks, details, list(workFromClue(question))], tone, controls: [[LEARN_BUTTON]] };
}
