import { type Command, command } from '../src/chat/command.ts';
import { optional } from '../src/chat/option.ts';
import { showStats } from '../src/features/stats/handlers.ts';
import { skillOption } from './options.ts';

export const stats: Command = command({
  name: 'stats',
  description: 'See your accuracy, your speed and what to practise next',
  options: { skill: optional(skillOption('Which skill to chart')) },
  examples: ['', 'yearshare'],
  run: ({ skill }, context) => showStats(skill, context),
});
