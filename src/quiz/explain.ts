import { LEARN_BUTTON } from '../chat/action.ts';
import { type Block, type Button, details, headline, line, primary, type Reply } from '../chat/reply.ts';
import { direct } from '../engine/methods/division.ts';
import { doomsday } from '../engine/systems/doomsday.ts';
import { firstSunday } from '../engine/systems/first-sunday.ts';
import { STAGES, type Technique, workDate } from '../engine/systems/weekday.ts';
import { say } from '../wording/words.ts';
import { lessonIn, monthFromClue } from './clue.ts';
import { diagnose, diagnosisBlocks, SLIPS } from './diagnosis.ts';
import { monthBlocks } from './drawn-month.ts';
import { lessonButton } from './menus.ts';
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
  if (stages.includes('day'))
    return [...dateBlocks([date], technique), ...monthBlocks(date, technique, 'answered')];
  const { year, century } = workDate(date, technique);
  const centuryBlocks = stages.includes('century') ? stepSection(say('Century'), century) : [];
  return [...yearBlocks(date.year, technique.method, year), ...centuryBlocks];
}

/** A button to the lesson on the stage that seems to have gone wrong, or else on the stage that was asked. */
function learnButton(problem: Problem, given: number | undefined): Button {
  const [slip] = given === undefined ? [] : diagnose(problem, given);
  const asked = problem.stages.at(-1);
  const stage = slip ? (SLIPS[slip.kind].stage ?? asked) : problem.stages.length < STAGES.length && asked;
  return primary(stage ? lessonButton(stage) : LEARN_BUTTON);
}

function verdictOn(question: Question, given: number | undefined): Pick<Reply, 'blocks' | 'tone'> {
  const solution = headline(solutionOf(question));
  if (given === undefined) return { blocks: [solution], tone: 'plain' };
  const isRight = given === answerTo(question);
  const answer = choiceName(question.kind, given);
  const verdict = line(
    isRight
      ? say('You answered {answer}, which is right.', { answer })
      : say('You answered {answer}.', { answer }),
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
    controls: [[learnButton(problem, given)]],
  };
}

/** Explains a question that came with a clue. The working starts from that clue. */
export function explainFromClue(question: Question, technique: Technique, given: number | undefined): Reply {
  if (question.kind !== 'date') return explain(question, { ...technique, method: direct }, given);
  const { blocks, tone } = verdictOn(question, given);
  const working = [line(lessonIn(question)), monthFromClue(question)];
  return { blocks: [...blocks, ...working], tone, controls: [[primary(LEARN_BUTTON)]] };
}
