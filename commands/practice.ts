import * as z from 'zod';
import { type Command, command, press } from '../src/chat/command.ts';
import { choice, type Option, optional } from '../src/chat/option.ts';
import {
  actOnDrill,
  drillByHeart,
  nextDrill,
  showTable,
  startDrill,
} from '../src/features/practice/handlers.ts';
import { REVIEW, TABLE_PARTS } from '../src/features/practice/table.ts';
import type { Skill } from '../src/quiz/skills.ts';
import { say } from '../src/wording/words.ts';
import {
  answerOption,
  calendarOption,
  idOption,
  SKILL_CHOICES,
  skillOption,
  yearsOption,
} from './options.ts';

const partOption: Option<string> = {
  schema: z.enum([REVIEW, ...TABLE_PARTS.map(({ id }) => id)]),
};
const skillOrTableOption = choice<Skill | 'table'>(
  say('What to drill: yearshare, century, month, day, doomsday, date, or the table by heart'),
  [
    ...SKILL_CHOICES,
    { id: 'table', name: say('The table of shares'), aliases: ['recall', 'by heart'], value: 'table' },
  ],
);
const drillOptions = {
  skill: { ...skillOption(say('Which skill')), isContext: true } as const,
  drill: idOption,
};

export const practice: Command = command({
  name: 'practice',
  aliases: ['practise'],
  description: say('Get faster, one skill at a time'),
  options: {
    skill: optional(skillOrTableOption),
    years: optional(yearsOption(say('Only these, such as 1900s, 1950-1999, this year or 50-59'), true)),
    calendar: optional(calendarOption),
  },
  examples: ['', 'month', 'date years:1900s', 'table'],
  run: ({ skill, ...focus }, context) =>
    skill === 'table' ? showTable(undefined, context) : startDrill(skill, focus, context),

  presses: [
    press('part', { part: partOption }, ({ part }, context) =>
      showTable(
        TABLE_PARTS.find(({ id }) => id === part),
        context,
      ),
    ),
    press('heart', { part: partOption }, ({ part }, context) => drillByHeart(part, context)),
    press('next', drillOptions, ({ skill, drill }, context) => nextDrill(skill, drill, context)),
    press('hint', drillOptions, ({ skill, drill }, context) => actOnDrill(skill, drill, undefined, context)),
    press('answer', { ...drillOptions, answer: answerOption }, ({ skill, drill, answer }, context) =>
      actOnDrill(skill, drill, answer, context),
    ),
  ],
});
