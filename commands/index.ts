import type { Command } from '../src/chat/command.ts';
import { challenge } from './challenge.ts';
import { daily } from './daily.ts';
import { dow } from './dow.ts';
import { helpFor } from './help.ts';
import { leaderboard } from './leaderboard.ts';
import { learn } from './learn.ts';
import { methods } from './methods.ts';
import { practice } from './practice.ts';
import { privacy } from './privacy.ts';
import { settings } from './settings.ts';
import { sprint } from './sprint.ts';
import { stats } from './stats.ts';
import { yearshare } from './yearshare.ts';

const FEATURES: readonly Command[] = [
  dow,
  yearshare,
  methods,
  learn,
  practice,
  sprint,
  stats,
  challenge,
  daily,
  leaderboard,
  settings,
  privacy,
];

export const COMMANDS: readonly Command[] = [...FEATURES, helpFor(FEATURES)];
