import { type Command, command, press } from '../src/chat/command.ts';
import { optional } from '../src/chat/option.ts';
import { actOnDrill, nextDrill, startDrill } from '../src/features/practice/handlers.ts';
import { answerOption, idOption, skillOption } from './options.ts';

const drillOptions = { skill: skillOption('Which skill'), drill: idOption };

export const practice: Command = command({
  name: 'practice',
  description: 'Drill one skill, a tap at a time. Your weak spots come back',
  options: { skill: optional(skillOption('What to drill: yearshare, century, month, day or date')) },
  examples: ['', 'month', 'date'],
  run: ({ skill }, context) => startDrill(skill, context),

  presses: [
    press('next', drillOptions, ({ skill, drill }, context) => nextDrill(skill, drill, context)),
    press('hint', drillOptions, ({ skill, drill }, context) => actOnDrill(skill, drill, undefined, context)),
    press('answer', { ...drillOptions, answer: answerOption }, ({ skill, drill, answer }, context) =>
      actOnDrill(skill, drill, answer, context),
    ),
  ],
});
