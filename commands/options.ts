import * as z from 'zod';
import { type Choice, choice, type Option, wholeNumber } from '../src/chat/option.ts';
import { type Calendar, LAST_YEAR } from '../src/engine/calendar.ts';
import { METHODS } from '../src/engine/methods/index.ts';
import type { Method } from '../src/engine/methods/method.ts';
import { quoted } from '../src/engine/notation.ts';
import { isThisYear, readYearRange, type YearRange } from '../src/engine/reading/year-range.ts';
import { SYSTEMS } from '../src/engine/systems/index.ts';
import type { System } from '../src/engine/systems/system.ts';
import { KIND_NAMES, KINDS } from '../src/quiz/question.ts';
import { SKILLS, type Skill } from '../src/quiz/skills.ts';
import type { Kind } from '../src/store/tables.ts';

/** Choices that each stand for the item itself. */
export function choicesOf<Item extends Omit<Choice<Item>, 'value'>>(items: readonly Item[]): Choice<Item>[] {
  return items.map((item) => ({ ...item, value: item }));
}

export const METHOD_CHOICES: readonly Choice<Method>[] = choicesOf(METHODS);

export const methodOption: Option<Method> = choice(
  'method',
  'How to work out the year’s share',
  METHOD_CHOICES,
);

export const systemOption: Option<System> = choice(
  'system',
  'How to get from the year’s share to the weekday',
  choicesOf(SYSTEMS),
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

export const SKILL_CHOICES: readonly Choice<Skill>[] = choicesOf(Object.values(SKILLS));

export function skillOption(description: string): Option<Skill> {
  return choice('skill', description, SKILL_CHOICES);
}

/** Set `takesTwoDigits` where only a year's last two digits matter. */
export function yearsOption(description: string, takesTwoDigits: boolean): Option<YearRange | 'this year'> {
  return {
    description,
    schema: z.string().transform((text, context) => {
      if (isThisYear(text)) return 'this year';
      const found = readYearRange(text);
      if (found && (takesTwoDigits || !found.isShort))
        return { firstYear: found.firstYear, lastYear: found.lastYear };
      context.addIssue(
        `I can’t use ${quoted(text)} as the years. Write “this year”, “1900s”, or two full years from 0001 to ${LAST_YEAR}, the earlier first.`,
      );
      return z.NEVER;
    }),
    recognises: (phrase) =>
      isThisYear(phrase) ||
      /^\d{4}$|^\d+ ?(-|to|\.\.) ?\d+$|^(the )?\d{3}0'?s$/i.test(phrase) ||
      (takesTwoDigits && /^\d(0'?s|\d)$/i.test(phrase)),
    suggest: (typed) =>
      [...new Set([typed, 'this year', '1900-2099', '1600-2099'])]
        .filter(Boolean)
        .map((value) => ({ label: value, value })),
  };
}

// Only buttons carry these two options. Nobody types them.
export const idOption: Option<string> = { description: 'A stored id', schema: z.hex().max(32) };
export const answerOption: Option<number> = wholeNumber('The answer', 'Which of the seven', 0, 6);
