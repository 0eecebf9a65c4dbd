import { action, LEARN_BUTTON } from '../../chat/action.ts';
import { roughSeconds } from '../../chat/figures.ts';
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
import { withCalendar } from '../../engine/date-names.ts';
import { recall } from '../../engine/methods/outside.ts';
import { twoDigits } from '../../engine/notation.ts';
import { STAGES } from '../../engine/systems/weekday.ts';
import { hintsFrom } from '../../quiz/clue.ts';
import { OUTCOME_MARKS } from '../../quiz/date-set.ts';
import { diagnosisBlocks } from '../../quiz/diagnosis.ts';
import { monthBlocks } from '../../quiz/drawn-month.ts';
import { type Attempt, performanceIn } from '../../quiz/history.ts';
import { lessonButton, practiceButton, STATS_BUTTON, TABLE_BUTTON } from '../../quiz/menus.ts';
import { centuryTable, monthTable, shareRecipe } from '../../quiz/reference-tables.ts';
import {
  lastStep,
  type Problem,
  SKILLS,
  shareMeaning,
  stepsOf,
  valueLabel,
  valueName,
  wrongAnswer,
} from '../../quiz/skills.ts';
import { dateBlocks, stepList } from '../../quiz/working.ts';
import type { DrillRow } from '../../store/tables.ts';
import type { Words } from '../../wording/words.ts';
import { say, sentences, seriesOf } from '../../wording/words.ts';
import type { RankStanding } from '../ranks/rules.ts';
import { nextRankLine, promotionBlocks, promotionButtons } from '../ranks/screens.ts';
import { type DrillState, focusOf, isReview, problemIn, SET_SIZE } from './rules.ts';

function skillMenu(drill: DrillRow): Menu {
  const others = Object.values(SKILLS).filter(({ id }) => id !== drill.skill);
  return menu(say('Another skill'), [...others.map(practiceButton), TABLE_BUTTON]);
}

function questionIn(drill: DrillRow): Words {
  const { date, technique } = problemIn(drill);
  return SKILLS[drill.skill].question(date, technique);
}

function titleOf(drill: DrillRow): Words {
  const { years, part, workout, spots, calendar = 'gregorian' } = focusOf(drill);
  const { name } = SKILLS[drill.skill];
  if (workout) return [say('Workout'), ' · ', workout.stage === 'review' ? say('Review') : name];
  if (spots) return say('Your slow spots');
  if (part) return say('Year shares by heart');
  const isEarly = calendar === 'gregorian' && years && drill.skill !== 'yearshare' && years.firstYear < 1583;
  const skill = isEarly ? say('{subject} (Gregorian)', { subject: name }) : withCalendar(name, calendar);
  if (!years) return skill;
  const [first, last] = [twoDigits(years.firstYear), twoDigits(years.lastYear)];
  return first === last
    ? say('{skill}, {first}', { skill, first })
    : say('{skill}, {first} to {last}', { skill, first, last });
}

/** The feedback is always one line, so that the buttons stay under the learner's thumb. */
function feedback({ drill, last }: DrillState): Block {
  if (!last) return line(say('{title}: tap the answer.', { title: titleOf(drill) }));
  if (last === 'walked away')
    return line(say('Welcome back. That one isn’t counted, so here is a fresh one.'));
  const step = lastStep(stepsOf(problemIn(last.drill)));
  const answer = valueName(step, step.value);
  return line(
    '✅ ',
    last.drill.hints > 0
      ? say('{answer} is right, with a hint.', { answer })
      : say('{answer} is right, in {time}.', { answer, time: roughSeconds(last.elapsedMs) }),
  );
}

/** Says what is being asked for, to someone who has never drilled it. */
function introduction({ technique: { method, system }, stages }: Problem): Block[] {
  if (stages.includes('day')) return [];
  if (stages.length > 1) return [line(say('That is the weekday of its 4/4, 6/6 and 8/8.'))];
  if (stages.includes('century') && system.sunday === undefined)
    return [
      line(say('A century starts from the weekday of 4 April in its year 00. There are only four to learn.')),
    ];
  if (!stages.includes('year')) return [line(system.idea)];
  return [
    line(sentences(shareMeaning(system.sign), say('To find it:'))),
    ...shareRecipe(method, system.sign),
  ];
}

/** The working for a missed question. A memorised fact has none, so it gets its mnemonic and table. */
function workingOf(problem: Problem): Block[] {
  const { date, technique, stages, isRecall } = problem;
  const month = stages.includes('day') ? monthBlocks(date, technique, 'answered') : [];
  if (stages.length === STAGES.length) return [...dateBlocks([date], technique), ...month];
  const { cue } = at(stepsOf(problem), 0);
  if (!isRecall || (date.calendar === 'julian' && stages.includes('century')))
    return [
      stepList(stepsOf(problem)),
      ...(technique.method === recall && stages.includes('year') && cue ? [line('💡 ', cue)] : []),
      ...month,
    ];
  return stages.includes('month')
    ? [line(technique.system.teaching[date.month > 2 ? 'month' : 'leap'].mnemonic), ...monthTable(technique)]
    : [line(technique.system.teaching.century.mnemonic), centuryTable(technique)];
}

function correction(drill: DrillRow, given: number): Reply {
  const problem = problemIn(drill);
  return {
    blocks: [
      note(questionIn(drill)),
      headline(wrongAnswer(lastStep(stepsOf(problem)), given)),
      ...diagnosisBlocks(problem, given),
      details,
      ...workingOf(problem),
    ],
    tone: 'mistake',
    controls: [
      [button(say('Next'), action('practice next', drill.skill, drill.id), 'primary')],
      [skillMenu(drill)],
    ],
  };
}

function question(state: DrillState): Reply {
  const { drill } = state;
  const problem = problemIn(drill);
  const steps = stepsOf(problem);
  const answers = range(0, 6).map((offset) =>
    button(
      valueLabel(lastStep(steps), drill.firstChoice + offset),
      action('practice answer', drill.skill, drill.id, offset),
    ),
  );
  const hints = hintsFrom(steps);
  const hintButton = button(say('Hint'), action('practice hint', drill.skill, drill.id));
  const isNew = state.isNew && !focusOf(drill).part;
  const lesson = problem.stages.length > 1 ? LEARN_BUTTON : lessonButton(at(problem.stages, 0));
  return {
    blocks: [
      feedback(state),
      headline(questionIn(drill)),
      ...(isNew ? introduction(problem) : []),
      note(say('{number} of {count}', { number: drill.answered + 1, count: SET_SIZE })),
      ...hints.slice(0, drill.hints).map((hint) => line('💡 ', hint)),
      ...(drill.hints > 0 ? [note(say('After a hint, an answer is not timed.'))] : []),
    ],
    controls: [
      answers,
      [...(drill.hints < hints.length ? [hintButton] : []), ...(isNew ? [lesson] : [])],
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
    line(wrongAnswer(step, given)),
    ...diagnosisBlocks(problem, given),
    ...workingOf(problem),
  ];
}

function paceLine(medianMs: number, earlierMs: number | undefined): Block {
  const gainMs = (earlierMs ?? 0) - medianMs;
  const time = roughSeconds(medianMs);
  return line(
    gainMs >= 100
      ? say('{time} each, {gain} faster than before!', { time, gain: roughSeconds(gainMs) })
      : say('{time} each.', { time }),
  );
}

/** `attempts` holds this set's answers and then the earlier ones, newest first. */
export function summaryScreen(drill: DrillRow, attempts: readonly Attempt[], rank: RankStanding): Reply {
  const set = attempts.slice(0, SET_SIZE).reverse();
  const { right, medianMs } = performanceIn(set);
  const before = performanceIn(attempts.slice(SET_SIZE)).medianMs;
  const missed = set.filter(({ outcome }) => outcome !== 'right');
  const focus = focusOf(drill);
  const weak =
    drill.skill === 'yearshare' && !isReview(focus)
      ? [...new Set(missed.map(({ item }) => twoDigits(item ?? 0)))].map((year) => say('’{year}', { year }))
      : [];
  return {
    blocks: [
      note(say('{title}: set done', { title: titleOf(drill) })),
      headline(say('{right} of {count} right', { right, count: SET_SIZE })),
      line(set.map(({ outcome }) => OUTCOME_MARKS[outcome]).join('')),
      ...(medianMs ? [paceLine(medianMs, before)] : []),
      ...(weak.length > 0 ? [line(say('To review: {years}.', { years: seriesOf(weak) }))] : []),
      ...promotionBlocks(rank),
      ...(drill.skill === 'date' ? [nextRankLine(rank)] : []),
      ...lastMissBlocks(drill),
    ],
    tone: right === SET_SIZE ? 'victory' : 'success',
    controls: [
      [
        button(say('Another set'), action('practice next', drill.skill, drill.id), 'primary'),
        focus.part ? TABLE_BUTTON : STATS_BUTTON,
        ...promotionButtons(rank),
      ],
      [skillMenu(drill)],
    ],
    placement: 'in-place',
    moment: focus.workout ? `workout ${focus.workout.stage}` : 'set',
    data: { skill: drill.skill, right, medianMs },
  };
}
