import * as z from 'zod';
import type { DescribedOption } from '../src/chat/option.ts';
import { asSuggestion, type Choice, choice, numberIn, type Option, reject } from '../src/chat/option.ts';
import { type Calendar, LAST_YEAR } from '../src/engine/calendar.ts';
import { METHODS } from '../src/engine/methods/index.ts';
import type { Method } from '../src/engine/methods/method.ts';
import { quoted } from '../src/engine/notation.ts';
import { isThisYear, readYearRange, type YearRange } from '../src/engine/reading/year-range.ts';
import { SYSTEMS } from '../src/engine/systems/index.ts';
import type { System } from '../src/engine/systems/system.ts';
import { LEVELS } from '../src/features/challenge/rules.ts';
import { KINDS } from '../src/quiz/question.ts';
import { SKILLS, type Skill } from '../src/quiz/skills.ts';
import type { Flag, Kind, Level } from '../src/store/tables.ts';
import type { Message } from '../src/wording/words.ts';
import { say } from '../src/wording/words.ts';

/** Choices that each stand for the item itself. */
export function choicesOf<Item extends Omit<Choice<Item>, 'value'>>(items: readonly Item[]): Choice<Item>[] {
  return items.map((item) => ({ ...item, value: item }));
}

export const METHOD_CHOICES: readonly Choice<Method>[] = choicesOf(METHODS).map((method) => ({
  ...method,
  aliases: [...(method.aliases ?? []), ...(method.numbers ?? []).map((number) => `method ${number}`)],
}));

export const methodOption: DescribedOption<Method> = choice(
  say('Which shortcut to use for the year, such as odd11'),
  METHOD_CHOICES,
);

export const systemOption: DescribedOption<System> = choice(
  say('Which way to work out the date, such as doomsday'),
  choicesOf(SYSTEMS),
);

export const calendarOption: DescribedOption<Calendar> = choice(say('Gregorian, unless you say Julian'), [
  {
    id: 'gregorian',
    name: say('Gregorian'),
    aliases: ['new style', 'ns', 'gregorian calendar'],
    value: 'gregorian',
  },
  { id: 'julian', name: say('Julian'), aliases: ['old style', 'os', 'julian calendar'], value: 'julian' },
]);

export function kindOption(description: Message): DescribedOption<Kind> {
  const kinds = KINDS.map((id) => ({ id, aliases: [`${id}s`], value: id }));
  return choice(description, kinds);
}

export const SKILL_CHOICES: readonly Choice<Skill>[] = choicesOf(Object.values(SKILLS));

export function skillOption(description: Message): DescribedOption<Skill> {
  return choice(description, SKILL_CHOICES);
}

/** Set `takesTwoDigits` where only a year's last two digits matter. */
export function yearsOption(
  description: Message,
  takesTwoDigits: boolean,
): DescribedOption<YearRange | 'this year'> {
  return {
    description,
    schema: z.string().transform((text, context) => {
      if (isThisYear(text)) return 'this year';
      const found = readYearRange(text);
      if (found && (takesTwoDigits || !found.isShort))
        return { firstYear: found.firstYear, lastYear: found.lastYear };
      return reject(context, {
        problem: () => say('I can’t use {text} as the years.', { text: quoted(text) }),
        advice: say('Write “this year”, “1900s”, or two full years from 0001 to {last}, the earlier first.', {
          last: LAST_YEAR,
        }),
      });
    }),
    recognises: (phrase) =>
      isThisYear(phrase) ||
      (/\p{L}/u.test(phrase) &&
        readYearRange(phrase) !== undefined &&
        (takesTwoDigits || /\d{3}/.test(phrase))) ||
      /^\d{4}$|^\d+ ?(-|to|\.\.) ?\d+$|^(the )?\d{3}0'?s$/i.test(phrase) ||
      (takesTwoDigits && /^\d(0'?s|\d)$/i.test(phrase)),
    suggest: (typed) =>
      [...new Set([typed, 'this year', '1900-2099', '1600-2099'])].filter(Boolean).map(asSuggestion),
  };
}

// Only buttons carry these options. Nobody types them.
export const idOption: Option<string> = { schema: z.hex().max(32), isContext: true };
export const answerOption: Option<number> = numberIn(0, 6);

/** Which question of a set the button belongs to. */
export function positionOption(last: number): Option<number> {
  return { ...numberIn(0, last), isContext: true };
}

export const levelOption: DescribedOption<Level> = choice(
  say('easy shows the hints, normal is the default, and expert gives 10 seconds'),
  LEVELS.map((id) => ({ id, aliases: id === 'expert' ? ['hard'] : [], value: id })),
);

/** `name` is the option's own, which typed alone turns it on. */
export function onOrOff(name: string, description: Message): DescribedOption<Flag> {
  return choice<Flag>(description, [
    { id: 'on', aliases: [name, 'yes', 'true'], value: 1 },
    { id: 'off', aliases: ['no', 'false'], value: 0 },
  ]);
}

export const handicapOption: DescribedOption<Flag> = onOrOff(
  'handicap',
  say('Choose on to give slower players an even chance'),
);
