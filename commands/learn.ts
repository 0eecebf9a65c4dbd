import * as z from 'zod';
import { type Command, command, press } from '../src/chat/command.ts';
import { choice, numberIn, type Option, optional } from '../src/chat/option.ts';
import { STAGES, type Stage } from '../src/engine/systems/weekday.ts';
import {
  answerCard,
  answerStep,
  explainAgain,
  explainStage,
  goToLesson,
  resumeCourse,
  showNotes,
  showWhy,
  testOut,
} from '../src/features/course/handlers.ts';
import { LESSONS, type Lesson, lessonById } from '../src/features/course/lessons.ts';
import { doWorkout } from '../src/features/guide/workout.ts';
import { say } from '../src/wording/words.ts';
import { idOption, methodOption, positionOption, systemOption } from './options.ts';

const lessonOption = choice<Lesson | 'restart'>(
  say('From 1 to {last}, or restart', { last: LESSONS.length }),
  [
    ...LESSONS.map((lesson, index) => ({
      id: `${index + 1}`,
      name: lesson.title,
      aliases: lesson.names,
      value: lesson,
    })),
    { id: 'restart', aliases: ['reset', 'again', 'start over'], value: 'restart' },
  ],
);

const idOfLesson: Option<Lesson> = {
  schema: z.coerce.number().int().min(0).max(99).transform(lessonById),
};
/** The lesson that a button is part of. */
const ownLesson: Option<Lesson> = { ...idOfLesson, isContext: true };
const valueOption: Option<number> = {
  schema: z.coerce.number().int().min(-999).max(999),
};
/** Old buttons carry no year. The default of 0 is never this year, so the lesson's notes are shown once. */
const yearShownOption: Option<number> = {
  schema: z.coerce.number().int().default(0),
  isContext: true,
};
const stageOption: Option<Stage> = { schema: z.enum(STAGES) };

export const learn: Command = command({
  name: 'learn',
  description: say('Learn the trick, step by step'),
  options: { method: optional(methodOption), system: optional(systemOption), lesson: optional(lessonOption) },
  examples: ['', 'dozens', 'first-sunday', 'lesson:3'],
  run: resumeCourse,

  presses: [
    press(
      'go',
      { lesson: idOfLesson, position: numberIn(0, 99), card: optional(numberIn(0, 99)) },
      goToLesson,
    ),
    press(
      'card',
      { lesson: ownLesson, card: positionOption(99), year: yearShownOption, value: valueOption },
      answerCard,
    ),
    press('why', { lesson: ownLesson, card: positionOption(99) }, showWhy),
    press('resume', {}, (_values, context) => resumeCourse({}, context)),
    press('workout', {}, (_values, context) => doWorkout(context)),
    press('notes', {}, (_values, context) => showNotes(context)),
    press('test', { lesson: ownLesson, year: yearShownOption }, ({ lesson, year }, context) =>
      testOut(lesson, year, context),
    ),
    press('topic', { stage: stageOption }, ({ stage }, context) => explainStage(stage, context)),
    press('explain', {}, (_values, context) => explainAgain(context)),
    press(
      'answer',
      { lesson: ownLesson, position: positionOption(99), value: valueOption, exercise: optional(idOption) },
      ({ exercise, position, value }, context) => answerStep(exercise, position, value, context),
    ),
  ],
});
