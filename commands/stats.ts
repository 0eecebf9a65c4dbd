import { type Command, command, press } from '../src/chat/command.ts';
import { optional } from '../src/chat/option.ts';
import { shareRank } from '../src/features/ranks/handlers.ts';
import { drillSlowSpots, showStats } from '../src/features/stats/handlers.ts';
import { say } from '../src/wording/words.ts';
import { skillOption } from './options.ts';

export const stats: Command = command({
  name: 'stats',
  description: say('See your rank, your speed and what to practise next'),
  options: { skill: optional(skillOption(say('Which skill to chart'))) },
  examples: ['', 'yearshare'],
  run: ({ skill }, context) => showStats(skill, context),
  presses: [
    press('share', {}, (_values, context) => shareRank(context)),
    press('drill', {}, (_values, context) => drillSlowSpots(context)),
  ],
});
