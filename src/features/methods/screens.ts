import { action, shareButtons } from '../../chat/action.ts';
import {
  type Block,
  button,
  details,
  gap,
  heading,
  headline,
  line,
  list,
  note,
  primary,
  type Reply,
} from '../../chat/reply.ts';
import { aa } from '../../engine/methods/digits.ts';
import { div12 } from '../../engine/methods/division.ts';
import { odd11 } from '../../engine/methods/halving.ts';
import { METHODS } from '../../engine/methods/index.ts';
import type { Family, Method } from '../../engine/methods/method.ts';
import { recall } from '../../engine/methods/outside.ts';
import { type Effort, EXAMPLE_YEAR, effortOf, shareOf, workShare } from '../../engine/methods/year-share.ts';
import { labelled } from '../../engine/worksheet.ts';
import { methodMenu, TABLE_BUTTON, TRIAL_BUTTON } from '../../quiz/menus.ts';
import { shareRecipe } from '../../quiz/reference-tables.ts';
import { stepList } from '../../quiz/working.ts';
import { inEnglish } from '../../wording/language.ts';
import type { Message, Words } from '../../wording/words.ts';
import { allOf, link, say, sentences, strong, untranslated } from '../../wording/words.ts';

const PAPER = link(say('S. Kamal Abdali’s paper'), 'https://arxiv.org/abs/1605.06857');

const RECOMMENDED: readonly [Method, suits: Message][] = [
  [odd11, say('Start here. You hold just one number in your head.')],
  [div12, say('If you know your 12 times table. It is John Conway’s own.')],
  [aa, say('If you’d rather work with single digits.')],
  [recall, say('For racers: no sums, and 100 answers by heart.')],
];

const FAMILIES: Record<Family, { name: Message; verdict?: Message }> = {
  definition: { name: say('The plain way') },
  halving: { name: say('By halving'), verdict: say('You hold just one number.') },
  division: { name: say('By dividing'), verdict: say('You hold several numbers at once.') },
  digits: { name: say('By the two digits'), verdict: say('You hold several numbers at once.') },
  outside: { name: say('Other methods') },
};

interface Measured {
  readonly method: Method;
  readonly effort: Effort;
}

function measureMethods(): Measured[] {
  return METHODS.map((method) => ({ method, effort: effortOf(method) }));
}

function comparisonData(measured: readonly Measured[]): object {
  return {
    methods: measured.map(({ method: { id, sign, family }, effort }) => ({
      method: id,
      sign,
      family,
      ...effort,
    })),
  };
}

const SHOW_MENU = methodMenu(say('Show a method'), undefined, ({ id }) => action('methods show', id));
const COMPARE_BUTTON = button(say('Compare all'), action('methods compare'));

export function recommendationScreen(): Reply {
  return {
    blocks: [
      headline(say('Which method suits you?')),
      line(
        say(
          'A year’s share says how far each date’s weekday has moved since the century began. A method is a shortcut to that number. All {count} give the same answer.',
          { count: METHODS.length },
        ),
      ),
      details,
      list(RECOMMENDED.map(([{ name }, suits]) => labelled(strong(name), suits))),
      note(say('Most come from {paper}.', { paper: PAPER })),
    ],
    controls: [[primary(TRIAL_BUTTON), COMPARE_BUTTON], [SHOW_MENU], shareButtons(action('methods list'))],
    placement: 'in-place',
    data: comparisonData(measureMethods()),
  };
}

function effortLine({ method, effort }: Measured): Words {
  const figures = say('{steps, number, ::.#} {steps, plural, one {step} other {steps}}, up to {largest}', {
    steps: effort.meanSteps,
    largest: effort.largest,
  });
  return [
    labelled(strong(method.name), figures),
    effort.yearsWithNegative > 0 ? ' 🔻' : '',
    method.sign === 'negative' ? ' 🔁' : '',
  ];
}

export function comparisonScreen(): Reply {
  const measured = measureMethods();
  const families = Object.entries(FAMILIES).flatMap(([family, { name, verdict }]) => [
    gap,
    line(sentences(strong(name), verdict && ['· ', verdict])),
    list(measured.filter(({ method }) => method.family === family).map(effortLine)),
  ]);
  return {
    blocks: [
      headline(say('All {count} methods', { count: METHODS.length })),
      line(say('How many steps each takes on average, and the biggest number that you meet.')),
      note(say('🔻 sometimes goes below zero. 🔁 counts backward, so you finish by taking it from 7.')),
      details,
      ...families.slice(1),
    ],
    controls: [[SHOW_MENU], [TRIAL_BUTTON, ...shareButtons(action('methods compare'))]],
    placement: 'in-place',
    data: comparisonData(measured),
  };
}

function sourceOf({ credit, family, numbers, history, verdict }: Method): Block {
  const place = numbers
    ? say('It is method {numbers} in {paper}.', { numbers: allOf(numbers.map(untranslated)), paper: PAPER })
    : family === 'outside'
      ? say('It is from outside {paper}.', { paper: PAPER })
      : say('It is in {paper}.', { paper: PAPER });
  return note(sentences(say('Credit: {credit}.', { credit }), history, place, verdict));
}

export function exampleHeading(): Block {
  return heading(
    say('Example: the share of {year} is {share}', { year: EXAMPLE_YEAR, share: shareOf(EXAMPLE_YEAR) }),
  );
}

export function methodScreen(method: Method): Reply {
  const { steps, finish } = workShare(method, EXAMPLE_YEAR);
  const { id, name, sign, credit, mnemonic, proof, slipInPaper } = method;
  return {
    blocks: [
      headline(name),
      line(say('A shortcut to a year’s share, from its last two digits:')),
      ...shareRecipe(method, 'positive'),
      ...(mnemonic ? [line('💡 ', mnemonic)] : []),
      details,
      exampleHeading(),
      stepList(steps, finish),
      gap,
      heading(say('Why it works')),
      line(say('The share of year y is ⌊5y/4⌋, where ⌊ ⌋ rounds down and multiples of 7 don’t count.')),
      line(proof),
      ...(slipInPaper ? [gap, heading(say('A slip in the paper')), line(slipInPaper)] : []),
      sourceOf(method),
    ],
    controls: [
      [methodMenu(say('Another method'), method, (other) => action('methods show', other.id))],
      [method === recall ? TABLE_BUTTON : COMPARE_BUTTON, ...shareButtons(action('methods show', id))],
    ],
    placement: 'in-place',
    data: { method: id, sign, credit: inEnglish(credit) },
  };
}
