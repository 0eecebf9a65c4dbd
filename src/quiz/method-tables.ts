import { type Block, heading, table } from '../chat/reply.ts';
import { METHODS } from '../engine/methods/index.ts';
import type { Method, Sign } from '../engine/methods/method.ts';
import type { Message } from '../wording/words.ts';
import { say } from '../wording/words.ts';

const OUTCOMES: Record<Sign, Message> = {
  positive: say('These give the share'),
  negative: say('These count backward, so take them from 7'),
};

/** Every method by its name, in one table for each sign of share. */
export function methodTables(columns: readonly Message[], cellsOf: (method: Method) => string[]): Block[] {
  return Object.entries(OUTCOMES).flatMap(([sign, outcome]) => [
    heading(outcome),
    table([
      ['', ...columns],
      ...METHODS.filter((method) => method.sign === sign).map((method) => [method.name, ...cellsOf(method)]),
    ]),
  ]);
}
