import * as z from 'zod';
import { type Choice, choice, type Option, wholeNumber } from '../src/chat/option.ts';
import type { Calendar } from '../src/engine/calendar.ts';
import { METHODS } from '../src/engine/methods/index.ts';
import type { Method } from '../src/engine/methods/method.ts';
import { SYSTEMS } from '../src/engine/systems/index.ts';
import type { System } from '../src/engine/systems/system.ts';
import { KIND_NAMES, KINDS } from '../src/quiz/question.ts';
import { SKILLS, type Skill } from '../src/quiz/skills.ts';
import type { Kind } from '../src/store/tables.ts';

export const METHOD_CHOICES: readonly Choice<Method>[] = METHODS.map((method) => ({
  ...method,
  value: method,
}));

export const methodOption: Option<Method> = choice(
  'method',
  'How to work out the year’s share',
  METHOD_CHOICES,
);

export const systemOption: Option<System> = choice(
  'system',
  'How to get from the year’s share to the weekday',
  SYSTEMS.map((system) => ({ ...system, value: system })),
);

export const calendarOption: Option<Calendar> = choice('calendar', 'Gregorian, unless you say Julian', [
  {
    id: 'gregorian',
    name: 'Gregorian',
    aliases: ['new style', 'ns', 'gregorian calendar'],
    value: 'gregorian',
  },
  { id: 'julian', name: 'Julian', aliases: ['old style', 'os', 'julian calendar'], value: 'julian' },
]);

export function kindOption(description: string): Option<Kind> {
  const kinds = KINDS.map((id) => ({ id, aliases: [KIND_NAMES[id]], value: id }));
  return choice('kind', description, kinds);
}

export function skillOption(description: string): Option<Skill> {
  return choice(
    'skill',
    description,
    Object.values(SKILLS).map((skill) => ({ ...skill, value: skill })),
  );
}

// These two are carried by buttons, and never typed.
export const idOption: Option<string> = { description: 'A stored id', schema: z.hex().max(32) };
export const answerOption: Option<number> = wholeNumber('The answer', 'Which of the seven', 0, 6);
