import { action, TERMS_BUTTON } from '../../chat/action.ts';
import { tenths } from '../../chat/figures.ts';
import {
  type Block,
  type Button,
  button,
  details,
  gap,
  heading,
  headline,
  line,
  list,
  note,
  type Reply,
  strong,
  table,
} from '../../chat/reply.ts';
import { at, range } from '../../engine/arithmetic.ts';
import type { Method } from '../../engine/methods/method.ts';
import { SYSTEMS } from '../../engine/systems/index.ts';
import type { Profile } from '../../quiz/profile.ts';
import { stepList } from '../../quiz/working.ts';
import { EXAMPLE_YEAR } from '../methods/screens.ts';
import {
  HEATS,
  isRight,
  needsIntroduction,
  TRIAL_METHODS,
  type Trial,
  type Verdict,
  verdictOf,
  WARM_UPS,
  workingFor,
} from './rules.ts';

const PREAMBLE =
  'A year’s share is the slow part of finding a weekday, and there are three families of ways to it. Learn one of each, then I’ll time you on them. It takes about ten minutes.';

function recipeOf({ recipe }: Method): Block {
  return list([...recipe, 'Drop or add sevens, until you are between 0 and 6.']);
}

function stepButton(label: string, press: string, { id, answers }: Trial, style?: Button['style']): Button {
  return button(label, action(`methods ${press}`, id, answers.length), style);
}

/** How the last question went. A miss gets its working. */
function feedback({ questions, answers }: Trial): Block[] {
  const [question, answer] = [questions[answers.length - 1], answers.at(-1)];
  if (!question || !answer) return [];
  if (isRight(question, answer)) return [line(`✅ ${answer.given} is right.`)];
  return [
    line(`❌ Not ${answer.given}, for ${question.year} by ${at(TRIAL_METHODS, question.entrant).name}.`),
    stepList(workingFor(question)),
    gap,
  ];
}

function introduction(trial: Trial): Block[] {
  const position = trial.answers.length;
  if (!needsIntroduction(position)) return [];
  if (position === WARM_UPS) {
    const count = trial.questions.length - WARM_UPS;
    return [
      headline('Now against the clock'),
      line(
        `${count} years, with the three methods mixed. The recipe stays in view. Be right first, and quick second.`,
      ),
    ];
  }
  const { entrant } = at(trial.questions, position);
  const method = at(TRIAL_METHODS, entrant);
  return [
    ...(position === 0 ? [line(PREAMBLE), gap] : []),
    note(`Find your method: ${entrant + 1} of ${TRIAL_METHODS.length}`),
    headline(method.name),
    recipeOf(method),
    details,
    heading(`Example: year ${EXAMPLE_YEAR}`),
    stepList(workingFor({ entrant, year: EXAMPLE_YEAR })),
  ];
}

function question(trial: Trial): Reply {
  const position = trial.answers.length;
  const { entrant, year } = at(trial.questions, position);
  const method = at(TRIAL_METHODS, entrant);
  const timedProgress = `Timed: ${position - WARM_UPS + 1} of ${trial.questions.length - WARM_UPS}`;
  return {
    blocks: [
      note(position < WARM_UPS ? 'A warm-up, not timed' : timedProgress),
      headline(`${year}, by ${method.name}`),
      recipeOf(method),
      line(strong('Where do you end?'), method.sign === 'negative' ? ' Don’t flip it.' : ''),
    ],
    controls: [
      range(0, 6).map((value) => button(`${value}`, action('methods answer', trial.id, position, value))),
    ],
  };
}

function findingOf({ results, evidence }: Verdict): Block[] {
  const { name } = at(results, 0).method;
  if (evidence === 'clear')
    return [
      headline(`Your method: ${name}`),
      line('It beat both the others by more than chance would explain.'),
    ];
  const reason =
    evidence === 'too close'
      ? `${name} is ahead, but by so little that it could be chance. Do some more, or take the one that you liked.`
      : 'There were too many misses for the times to mean much. Do some more, and take your time.';
  return [headline('Too little evidence to tell'), line(reason)];
}

function result(trial: Trial, { system }: Profile): Reply {
  const verdict = verdictOf(trial);
  const { method } = at(verdict.results, 0);
  const flipFree =
    method.sign === system.sign ? system : (SYSTEMS.find(({ sign }) => sign === method.sign) ?? system);
  const isClear = verdict.evidence === 'clear';
  const hasLeader = verdict.evidence !== 'too many misses';
  const flip =
    flipFree === system
      ? `${method.name} needs no flip in your system, ${system.name}.`
      : `In your system, ${system.name}, ${method.name} ends with a flip: taking the result from 7. The ${flipFree.name} system spares you that.`;
  const rows = verdict.results.map(({ method: { name }, right, asked, medianMs }) => [
    name,
    `${right}/${asked}`,
    tenths(medianMs),
  ]);
  const mayGoOn = trial.questions.length < WARM_UPS + HEATS.most * TRIAL_METHODS.length;
  const choices = [
    button(`Use ${method.name}`, action('settings me', method.id), isClear ? 'primary' : undefined),
    ...(flipFree === system
      ? []
      : [button(`Learn it with ${flipFree.name}`, action('learn', method.id, flipFree.id))]),
  ];
  return {
    blocks: [
      ...findingOf(verdict),
      details,
      table([['', 'right', 'time'], ...rows]),
      ...(hasLeader ? [line(flip)] : []),
    ],
    tone: isClear ? 'victory' : 'plain',
    controls: [
      hasLeader ? choices : [],
      [
        ...(mayGoOn ? [stepButton('Some more', 'next', trial, isClear ? undefined : 'primary')] : []),
        stepButton('Start again', 'again', trial),
      ],
    ],
    data: { method: isClear ? method.id : null, evidence: verdict.evidence },
  };
}

function page(trial: Trial, profile: Profile): Reply {
  if (trial.answers.length === trial.questions.length) return result(trial, profile);
  if (trial.shownAt !== null) return question(trial);
  return {
    blocks: introduction(trial),
    controls: [[stepButton('Go on', 'next', trial, 'primary'), TERMS_BUTTON]],
  };
}

export function trialScreen(trial: Trial, profile: Profile): Reply {
  const reply = page(trial, profile);
  // A miss gets a pause of its own, so its working is not repeated above the next question.
  const before = feedback(trial);
  const isRead = trial.shownAt !== null && before.length > 1;
  return { ...reply, blocks: [...(isRead ? [] : before), ...reply.blocks], placement: 'in-place' };
}
