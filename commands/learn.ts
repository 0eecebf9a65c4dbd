import * as z from 'zod';
import { type Command, command, press } from '../src/chat/command.ts';
import { type Option, optional, wholeNumber } from '../src/chat/option.ts';
import { STAGES, type Stage } from '../src/engine/systems/weekday.ts';
import {
  answerStep,
  explainAgain,
  explainStage,
  goToPlace,
  resumeCourse,
} from '../src/features/course/handlers.ts';
import { LESSONS } from '../src/features/course/lessons.ts';
import { methodOption } from './options.ts';

const placeOptions = {
  lesson: wholeNumber('The lesson', 'Which lesson', 0, LESSONS.length - 1),
  position: wholeNumber('The position', 'Which of its questions', 0, 99),
};
const valueOption: Option<number> = {
  description: 'The answer',
  schema: z.coerce.number().int().min(-999).max(999),
};

const stageOption: Option<Stage> = { description: 'A stage of the working', schema: z.enum(STAGES) };

export const learn: Command = command({
  name: 'learn',
  description: 'Take a short course, from nothing to your first date',
  options: { method: optional(methodOption) },
  examples: ['', 'dozens'],
  run: ({ method }, context) => resumeCourse(method, context),

  presses: [
    press('go', placeOptions, goToPlace),
    press('topic', { stage: stageOption }, ({ stage }, context) => explainStage(stage, context)),
    press('explain', {}, (_values, context) => explainAgain(context)),
    press('answer', { ...placeOptions, value: valueOption }, ({ value, ...place }, context) =>
      answerStep(place, value, context),
    ),
  ],
});
