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
import { at, range } from '../../engine/arithmetic.ts';
import { calendarMark } from '../../engine/calendar.ts';
import { recall } from '../../engine/methods/outside.ts';
import { twoDigits } from '../../engine/notation.ts';
import { hintsFrom } from '../../quiz/clue.ts';
import { diagnosisBlocks } from '../../quiz/diagnosis.ts';
import { type Attempt, performanceIn } from '../../quiz/history.ts';
import { TABLE_BUTTON } from '../../quiz/menus.ts';
import { centuryTable, monthTable } from '../../quiz/reference-tables.ts';
import { lastStep, type Problem, SKILLS, stepsOf, valueLabel, valueName } from '../../quiz/skills.ts';
import { dateBlocks, stepList } from '../../quiz/working.ts';
import type { DrillRow, Outcome } from '../../store/tables.ts';
import type { RankStanding } from '../ranks/rules.ts';
import { nextRankLine, promotionBlocks, promotionButtons } from '../ranks/screens.ts';
import { type DrillState, focusOf, problemIn, SET_SIZE } from './rules.ts';

function skillMenu(drill: DrillRow): Menu {
  const others = Object.values(SKILLS).filter(({ id }) => id !== drill.skill);
  return menu('Another skill', [
    ...others.map(({ id, name }) => button(name, action('practice', id))),
    TABLE_BUTTON,
  ]);
}

function questionIn(drill: DrillRow): string {
  const { date, technique } = problemIn(drill);
  return SKILLS[drill.skill].question(date, technique);
}

function titleOf(drill: DrillRow): string {
  const { years, part, calendar = 'gregorian' } = focusOf(drill);
  const isEarly = years !== undefined && drill.skill !== 'yearshare' && years.firstYear < 1583;
  const name = SKILLS[drill.skill].name + (calendarMark(calendar) || (isEarly ? ' (Gregorian)' : ''));
  if (part) return `${name} by heart`;
  if (!years) return name;
  return `${name}, ${[...new Set([years.firstYear, years.lastYear])].map(twoDigits).join(' to ')}`;
}

/** The feedback is always one line, so that the buttons stay under the learner's thumb. */
function feedback({ drill, last }: DrillState): Block {
  if (!last) return line(`${titleOf(drill)}: tap the answer.`);
  if (last === 'walked away') return line('Welcome back. That one isn’t counted, so here is a fresh one.');
  const step = lastStep(stepsOf(problemIn(last.drill)));
  const how = last.drill.hints > 0 ? 'with a hint' : `in ${seconds(last.elapsedMs)}`;
  return line(`✅ ${valueName(step, step.value)} is right, ${how}.`);
}

/** The working for a missed question. A memorised fact has none, so it gets its mnemonic and table. */
function workingOf(problem: Problem): Block[] {
  const { date, technique, stages, isRecall } = problem;
  if (stages.length > 1) return dateBlocks([date], technique);
  const { cue } = at(stepsOf(problem), 0);
  if (!isRecall || (date.calendar === 'julian' && stages.includes('century')))
    return [
      heading('The working'),
      stepList(stepsOf(problem)),
      ...(technique.method === recall && stages.includes('year') ? [line(`💡 ${cue}.`)] : []),
    ];
  return stages.includes('month')
    ? [line(technique.system.teaching[date.month > 2 ? 'month' : 'leap'].mnemonic), monthTable(technique)]
    : [line(technique.system.teaching.century.mnemonic), centuryTable(technique)];
}

function correction(drill: DrillRow, given: number): Reply {
  const problem = problemIn(drill);
  const step = lastStep(stepsOf(problem));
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
      valueLabel(lastStep(steps), drill.firstChoice + offset),
      action('practice answer', drill.skill, drill.id, offset),
    ),
  );
  const hints = hintsFrom(steps);
  const hintButton = button('Hint', action('practice hint', drill.skill, drill.id));
  return {
    blocks: [
      feedback(state),
      headline(questionIn(drill)),
      note(`${drill.answered + 1} of ${SET_SIZE}`),
      ...hints.slice(0, drill.hints).map((hint) => line(`💡 ${hint}`)),
      ...(drill.hints > 0 ? [note('After a hint, an answer is not timed.')] : []),
    ],
    controls: [
      answers,
      [...(drill.hints < hints.length ? [hintButton] : []), TERMS_BUTTON],
      [skillMenu(drill)],
    ],
  };
}

export function drillScreen(state: DrillState): Reply {
  const { drill } = state;
  const reply = drill.given === null ? question(state) : correction(drill, drill.given);
  return { ...reply, placement: 'in-place', data: { skill: drill.skill } };
}

/** The correction of a set's last answer, which gets no screen of its own. */
function lastMissBlocks(drill: DrillRow): Block[] {
  const { given } = drill;
  const problem = problemIn(drill);
  const step = lastStep(stepsOf(problem));
  if (given === null || given === step.value) return [];
  return [
    details,
    heading(questionIn(drill)),
    line(`❌ That last one is ${valueName(step, step.value)}, not ${valueName(step, given)}.`),
    ...diagnosisBlocks(problem, given),
    ...workingOf(problem),
  ];
}

const MARKS: Record<Outcome, string> = { right: '✅', hinted: '💡', wrong: '❌' };

/** `attempts` holds this set's answers and then the earlier ones, newest first. */
export function summaryScreen(drill: DrillRow, attempts: readonly Attempt[], rank: RankStanding): Reply {
  const set = attempts.slice(0, SET_SIZE).reverse();
  const { right, medianMs } = performanceIn(set);
  const before = performanceIn(attempts.slice(SET_SIZE)).medianMs;
  const pace =
    medianMs &&
    `Your pace: ${seconds(medianMs)} each${before ? `, after ${seconds(before)} before this set` : ''}.`;
  const missed = set.filter(({ outcome }) => outcome !== 'right');
  const weak = drill.skill === 'yearshare' ? missed.map(({ item }) => twoDigits(item ?? 0)) : [];
  return {
    blocks: [
      note(`${titleOf(drill)}: set done`),
      headline(`${right} of ${SET_SIZE} right`),
      line(set.map(({ outcome }) => MARKS[outcome]).join('')),
      ...(pace ? [line(pace)] : []),
      ...(weak.length > 0 ? [line(`These will come back soon: ${[...new Set(weak)].join(', ')}.`)] : []),
      ...promotionBlocks(rank),
      ...(drill.skill === 'date' ? [nextRankLine(rank)] : []),
      ...lastMissBlocks(drill),
    ],
    tone: right === SET_SIZE ? 'victory' : 'success',
    controls: [
      [
        button('Another set', action('practice next', drill.skill, drill.id), 'primary'),
        focusOf(drill).part
          ? button('The whole table', action('practice', 'table'))
          : button('My stats', action('stats')),
        ...promotionButtons(rank),
      ],
      [skillMenu(drill)],
    ],
    placement: 'in-place',
    data: { skill: drill.skill, right, medianMs },
  };
}
