import { action, TERMS_BUTTON } from '../../chat/action.ts';
import { seconds } from '../../chat/figures.ts';
import {
  type Block,
  button,
  details,
  heading,
  headline,
  line,
  type Menu,
  menu,
  note,
  type Reply,
} from '../../chat/reply.ts';
import { range } from '../../engine/arithmetic.ts';
import { centuryCrib, monthCrib } from '../../quiz/cribs.ts';
import { diagnosisBlocks } from '../../quiz/diagnosis.ts';
import { lastOf, type Problem, SKILLS, stepsOf, valueLabel, valueName } from '../../quiz/skills.ts';
import { dateBlocks, stepList } from '../../quiz/working.ts';
import type { DrillRow } from '../../store/tables.ts';
import { type DrillState, problemIn } from './rules.ts';

function skillMenu(drill: DrillRow): Menu {
  const others = Object.values(SKILLS).filter(({ id }) => id !== drill.skill);
  return menu(
    'Another skill',
    others.map(({ id, name }) => button(name, action('practice', id))),
  );
}

function questionIn(drill: DrillRow): string {
  const { date, technique } = problemIn(drill);
  return SKILLS[drill.skill].question(date, technique);
}

/** Always one line, so that the buttons stay under the learner's thumb. */
function feedback({ drill, last }: DrillState): Block {
  if (!last) return line(`${SKILLS[drill.skill].name}: tap the answer.`);
  if (last === 'walked away') return line('Welcome back. That one isn’t counted, so here is a fresh one.');
  const step = lastOf(stepsOf(problemIn(last.drill)));
  const how = last.drill.hints > 0 ? 'with a hint' : `in ${seconds(last.elapsedMs)}`;
  return line(`✅ ${valueName(step, step.value)} is right, ${how}.`);
}

/** A fact has no working to show, so it gets the way to remember it. */
function workingOf(problem: Problem): Block[] {
  const { date, technique, stages, isRecall } = problem;
  if (stages.length > 1) return dateBlocks([date], technique);
  if (!isRecall) return [heading('The working'), stepList(stepsOf(problem))];
  return stages.includes('month')
    ? [line(technique.system.teaching[date.month > 2 ? 'month' : 'leap'].mnemonic), monthCrib(technique)]
    : [centuryCrib(technique)];
}

function correction(drill: DrillRow, given: number): Reply {
  const problem = problemIn(drill);
  const step = lastOf(stepsOf(problem));
  return {
    blocks: [
      line(questionIn(drill)),
      headline(`❌ It is ${valueName(step, step.value)}, not ${valueName(step, given)}`),
      ...diagnosisBlocks(problem, given),
      details,
      ...workingOf(problem),
    ],
    tone: 'mistake',
    controls: [
      [button('Next', action('practice next', drill.skill, drill.id), 'primary'), TERMS_BUTTON],
      [skillMenu(drill)],
    ],
  };
}

function question(state: DrillState): Reply {
  const { drill } = state;
  const steps = stepsOf(problemIn(drill));
  const answers = range(0, 6).map((offset) =>
    button(
      valueLabel(lastOf(steps), drill.firstChoice + offset),
      action('practice answer', drill.skill, drill.id, offset),
    ),
  );
  const hints =
    drill.hints > 0
      ? [stepList(steps.slice(0, drill.hints)), note('After a hint, an answer is not timed.')]
      : [];
  return {
    blocks: [feedback(state), headline(questionIn(drill)), ...hints],
    controls: [
      answers,
      [
        ...(drill.hints < steps.length
          ? [button('Hint', action('practice hint', drill.skill, drill.id))]
          : []),
        TERMS_BUTTON,
      ],
      [skillMenu(drill)],
    ],
  };
}

export function drillScreen(state: DrillState): Reply {
  const { drill } = state;
  const reply = drill.given === null ? question(state) : correction(drill, drill.given);
  return { ...reply, placement: 'in-place', data: { skill: drill.skill } };
}
