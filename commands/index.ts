import type { Command } from '../src/chat/command.ts';
import { challenge } from './challenge.ts';
import { daily } from './daily.ts';
import { dow } from './dow.ts';
import { helpFor } from './help.ts';
import { leaderboard } from './leaderboard.ts';
import { methods } from './methods.ts';
import { privacy } from './privacy.ts';
import { settings } from './settings.ts';
import { yearshare } from './yearshare.ts';

const FEATURES: readonly Command[] = [
  dow,
  yearshare,
  methods,
  challenge,
  daily,
  leaderboard,
  settings,
  privacy,
];

export const COMMANDS: readonly Command[] = [...FEATURES, helpFor(FEATURES)];
