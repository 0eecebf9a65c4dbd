import type { Command } from '../src/chat/command.ts';
import { type Contents, commandsIn } from '../src/features/help/screens.ts';
import { challenge } from './challenge.ts';
import { daily } from './daily.ts';
import { dow } from './dow.ts';
import { duel } from './duel.ts';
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

const CONTENTS: Contents = {
  main: [learn, practice, daily, challenge, duel, sprint, dow],
  more: [stats, leaderboard, yearshare, methods, settings, privacy],
};

export const COMMANDS: readonly Command[] = [...commandsIn(CONTENTS), helpFor(CONTENTS)];
