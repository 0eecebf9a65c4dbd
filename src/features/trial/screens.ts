import { action } from '../../chat/action.ts';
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
  table,
} from '../../chat/reply.ts';
import { at, range } from '../../engine/arithmetic.ts';
import type { Method } from '../../engine/methods/method.ts';
import { EXAMPLE_YEAR } from '../../engine/methods/year-share.ts';
import { SYSTEMS } from '../../engine/systems/index.ts';
import type { Profile } from '../../quiz/profile.ts';
import { stepList } from '../../quiz/working.ts';
import type { Message } from '../../wording/words.ts';
import { say, sentences, strong } from '../../wording/words.ts';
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

const PREAMBLE = say(
  'Which shortcut to a year’s share suits you? Learn three, and I’ll time you on each. It takes about ten minutes.',
);

function recipeOf({ recipe }: Method): Block {
  return list([...recipe, say('Add or take away sevens, to leave 0 to 6.')]);
}

function stepButton(label: Message, press: string, { id, answers }: Trial, style?: Button['style']): Button {
  return button(label, action(`methods ${press}`, id, answers.length), style);
}

/** How the last question went. A miss gets its working. */
function feedback({ questions, answers }: Trial): Block[] {
  const [question, answer] = [questions[answers.length - 1], answers.at(-1)];
  if (!question || !answer) return [];
  if (isRight(question, answer)) return [line('✅ ', say('{answer} is right.', { answer: answer.given }))];
  return [
    line(
      '❌ ',
      say('Not {given}. Here is {year} by {method}:', {
        given: answer.given,
        year: question.year,
        method: at(TRIAL_METHODS, question.entrant).name,
      }),
    ),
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
      headline(say('Now against the clock')),
      line(
        say(
          '{count} years, with the three methods mixed. The steps stay in view. Aim to be right, then quick.',
          { count },
        ),
      ),
    ];
  }
  const { entrant } = at(trial.questions, position);
  const method = at(TRIAL_METHODS, entrant);
  return [
    ...(position === 0 ? [line(PREAMBLE), gap] : []),
    note(say('Method {number} of {count}', { number: entrant + 1, count: TRIAL_METHODS.length })),
    headline(method.name),
    recipeOf(method),
    ...(method.sign === 'negative'
      ? [line(say('<b>Stop there.</b> The share is 7 minus that, but skip it for this test.'))]
      : []),
    details,
    heading(say('Example: year {year}', { year: EXAMPLE_YEAR })),
    stepList(workingFor({ entrant, year: EXAMPLE_YEAR })),
  ];
}

function question(trial: Trial): Reply {
  const position = trial.answers.length;
  const { entrant, year } = at(trial.questions, position);
  const method = at(TRIAL_METHODS, entrant);
  const timedProgress = say('Timed: {number} of {count}', {
    number: position - WARM_UPS + 1,
    count: trial.questions.length - WARM_UPS,
  });
  return {
    blocks: [
      note(position < WARM_UPS ? say('A warm-up, not timed') : timedProgress),
      headline(say('{year}, by {method}', { year, method: method.name })),
      recipeOf(method),
      line(
        sentences(
          strong(say('What do you get?')),
          method.sign === 'negative' && say('Here, don’t take it from 7.'),
        ),
      ),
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
      headline(say('Your method: {name}', { name })),
      line(say('You were clearly quicker with it than with the other two.')),
    ];
  const reason =
    evidence === 'too close'
      ? say('{name} is just ahead. Do some more, or take the one that you liked.', { name })
      : say('There were too many misses to compare times. Do some more, and take your time.');
  return [headline(say('No clear winner yet')), line(reason)];
}

function result(trial: Trial, { system }: Profile): Reply {
  const verdict = verdictOf(trial);
  const { method } = at(verdict.results, 0);
  const flipFree =
    method.sign === system.sign ? system : (SYSTEMS.find(({ sign }) => sign === method.sign) ?? system);
  const isClear = verdict.evidence === 'clear';
  const hasLeader = verdict.evidence !== 'too many misses';
  const flip = say(
    'With {method} you finish by taking the result from 7. Another version of the course, {system}, skips that step.',
    { method: method.name, system: flipFree.name },
  );
  const rows = verdict.results.map(({ method: { name }, right, asked, medianMs }) => [
    name,
    `${right}/${asked}`,
    tenths(medianMs),
  ]);
  const mayGoOn = trial.questions.length < WARM_UPS + HEATS.most * TRIAL_METHODS.length;
  const choices = [
    button(
      say('Use {method}', { method: method.name }),
      action('settings me', method.id),
      isClear ? 'primary' : undefined,
    ),
    ...(flipFree === system
      ? []
      : [
          button(
            say('Learn it with {system}', { system: flipFree.name }),
            action('learn', method.id, flipFree.id),
          ),
        ]),
  ];
  return {
    blocks: [
      ...findingOf(verdict),
      details,
      table([['', say('right'), say('time')], ...rows]),
      ...(hasLeader && flipFree !== system ? [note(flip)] : []),
    ],
    tone: isClear ? 'victory' : 'plain',
    controls: [
      hasLeader ? choices : [],
      [
        ...(mayGoOn ? [stepButton(say('Some more'), 'next', trial, isClear ? undefined : 'primary')] : []),
        stepButton(say('Start again'), 'again', trial),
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
    controls: [[stepButton(say('Go on'), 'next', trial, 'primary')]],
  };
}

export function trialScreen(trial: Trial, profile: Profile): Reply {
  const reply = page(trial, profile);
  // A miss gets a pause of its own, so its working is not repeated above the next question.
  const before = feedback(trial);
  const isRead = trial.shownAt !== null && before.length > 1;
  return { ...reply, blocks: [...(isRead ? [] : before), ...reply.blocks], placement: 'in-place' };
}
