import type { Command } from '../src/chat/command.ts';
import { dow } from './dow.ts';
import { helpFor } from './help.ts';
import { methods } from './methods.ts';
import { yearshare } from './yearshare.ts';

const FEATURES: readonly Command[] = [dow, yearshare, methods];

export const COMMANDS: readonly Command[] = [...FEATURES, helpFor(FEATURES)];
