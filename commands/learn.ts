import * as z from 'zod';
import { type Command, command, press } from '../src/chat/command.ts';
import { choice, type Option, optional, wholeNumber } from '../src/chat/option.ts';
import { STAGES, type Stage } from '../src/engine/systems/weekday.ts';
import {
  answerStep,
  explainAgain,
  explainStage,
  goToLesson,
  resumeCourse,
  testOut,
} from '../src/features/course/handlers.ts';
import { LESSONS, type Lesson, lessonById } from '../src/features/course/lessons.ts';
import { idOption, methodOption, systemOption } from './options.ts';

const lessonOption = choice<Lesson | 'restart'>('lesson', `From 1 to ${LESSONS.length}, or restart`, [
  ...LESSONS.map((lesson, index) => ({
    id: `${index + 1}`,
    name: lesson.title,
    aliases: lesson.names,
    value: lesson,
  })),
  { id: 'restart', aliases: ['reset', 'again', 'start over'], value: 'restart' },
]);

const idOfLesson: Option<Lesson> = {
  description: 'A lesson’s id',
  schema: z.coerce.number().int().min(0).max(99).transform(lessonById),
};
const placeOptions = {
  lesson: idOfLesson,
  position: wholeNumber('The position', 'Which of its questions', 0, 99),
};
const valueOption: Option<number> = {
  description: 'The answer',
  schema: z.coerce.number().int().min(-999).max(999),
};
/** Old buttons carry no year. The default of 0 is never this year, so the lesson's notes are shown once. */
const yearShownOption: Option<number> = {
  description: 'The year that the lesson showed',
  schema: z.coerce.number().int().default(0),
};
const stageOption: Option<Stage> = { description: 'A stage of the working', schema: z.enum(STAGES) };

export const learn: Command = command({
  name: 'learn',
  description: 'Take a short course, from nothing to your first date',
  options: { method: optional(methodOption), system: optional(systemOption), lesson: optional(lessonOption) },
  examples: ['', 'dozens', 'first-sunday', 'lesson:3'],
  run: resumeCourse,

  presses: [
    press('go', placeOptions, ({ lesson, position }, context) => goToLesson(lesson, position, context)),
    press('test', { lesson: idOfLesson, year: yearShownOption }, ({ lesson, year }, context) =>
      testOut(lesson, year, context),
    ),
    press('topic', { stage: stageOption }, ({ stage }, context) => explainStage(stage, context)),
    press('explain', {}, (_values, context) => explainAgain(context)),
    press(
      'answer',
      { ...placeOptions, value: valueOption, exercise: optional(idOption) },
      ({ exercise, position, value }, context) => answerStep(exercise, position, value, context),
    ),
  ],
});
