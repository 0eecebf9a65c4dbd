import { lessonById } from '../../src/features/course/lessons.ts';
import { questionsIn } from '../../src/features/course/rules.ts';
import { techniqueFrom } from '../../src/quiz/profile.ts';
import { valueLabel } from '../../src/quiz/skills.ts';
import { inEnglish } from '../../src/wording/language.ts';

/** The label of the engine's answer to the card or exercise that a stored course is showing. */
export function courseAnswer(course, thisYear: number) {
  const [lesson, technique] = [lessonById(course.lesson), techniqueFrom(course)];
  const question =
    course.position === 0
      ? lesson.cards(technique, thisYear)[course.card].question
      : questionsIn(lesson, JSON.parse(course.progress), technique)[course.position - 1];
  return inEnglish(valueLabel(question, question.value));
}
