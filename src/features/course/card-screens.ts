import { action } from '../../chat/action.ts';
import { progressBar } from '../../chat/figures.ts';
import type { Control, Reply } from '../../chat/reply.ts';
import { button, headline, line, list, note } from '../../chat/reply.ts';
import { at } from '../../engine/arithmetic.ts';
import { recall } from '../../engine/methods/outside.ts';
import type { Technique } from '../../engine/systems/weekday.ts';
import { monthBlocks } from '../../quiz/drawn-month.ts';
import { TABLE_BUTTON, TRIAL_BUTTON } from '../../quiz/menus.ts';
import { valueLabel, wrongAnswer } from '../../quiz/skills.ts';
import { joined, say, strong } from '../../wording/words.ts';
import type { Lesson } from './lessons.ts';
import { SHARE_LESSON } from './lessons.ts';
import { cardAt, choicesForCard } from './rules.ts';
import type { CourseView } from './screens.ts';
import { lessonMenu, lessonName, numberOf } from './screens.ts';

/** The buttons that every card has, after its answers. */
function sideControls(lesson: Lesson, index: number, { profile, passed, thisYear }: CourseView): Control[][] {
  const methodButtons =
    lesson === SHARE_LESSON ? [profile.method === recall ? TABLE_BUTTON : TRIAL_BUTTON] : [];
  return [
    [
      button(say('Why it works'), action('learn why', lesson.id, index)),
      button(say('Skip to the test'), action('learn test', lesson.id, thisYear)),
    ],
    methodButtons,
    [lessonMenu(passed)],
  ];
}

export function cardScreen(lesson: Lesson, wanted: number | undefined, view: CourseView): Reply {
  const { profile, thisYear } = view;
  const cards = lesson.cards(profile, thisYear);
  const { card, index } = cardAt(cards, wanted);
  const { title, idea, question, date, showsMonth } = card;
  const answers = choicesForCard(card, index).map((value) =>
    button(valueLabel(question, value), action('learn card', lesson.id, index, thisYear, value)),
  );
  return {
    blocks: [
      note(joined(' ', [lessonName(lesson), progressBar(index + 1, cards.length)])),
      headline(title),
      ...idea,
      ...(date && showsMonth ? monthBlocks(date, profile, 'open') : []),
      line(strong(question.ask)),
    ],
    controls: [answers, ...sideControls(lesson, index, view)],
  };
}

/** Explains a wrong answer on a card, and leads on to the next. */
export function cardCorrection(lesson: Lesson, index: number, given: number, view: CourseView): Reply {
  const cards = lesson.cards(view.profile, view.thisYear);
  const { question, working, date } = at(cards, index);
  const next =
    index + 1 < cards.length ? action('learn go', lesson.id, 0, index + 1) : action('learn go', lesson.id, 1);
  return {
    blocks: [
      note(question.ask),
      headline(wrongAnswer(question, given)),
      list(working),
      ...(date ? monthBlocks(date, view.profile, 'answered') : []),
    ],
    tone: 'mistake',
    controls: [
      [
        button(say('Next'), next, 'primary'),
        button(say('Try again'), action('learn go', lesson.id, 0, index)),
      ],
    ],
    placement: 'in-place',
    data: { lesson: numberOf(lesson), position: 0 },
  };
}

export function whyScreen(lesson: Lesson, index: number, technique: Technique): Reply {
  return {
    blocks: [note(lesson.title), headline(say('Why it works')), line(lesson.why(technique))],
    controls: [[button(say('Back to the lesson'), action('learn go', lesson.id, 0, index), 'primary')]],
    placement: 'in-place',
  };
}
