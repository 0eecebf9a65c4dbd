import type { Message, Words } from '../wording/words.ts';
import { say } from '../wording/words.ts';
import type { Reply } from './reply.ts';

export function refusalReply(problem: Message, advice: Words = ''): Reply {
  return { blocks: [{ kind: 'refusal', problem, advice }], refused: true };
}

/** Why something cannot be done, in one sentence, and what to do about it. */
export interface Obstacle {
  readonly problem: Message;
  readonly advice?: Words | undefined;
}

export const TRY_AGAIN: Message = say('Please try again.');

/** The request was understood but cannot be met. */
export class Refusal extends Error implements Obstacle {
  readonly problem: Message;
  readonly advice: Words | undefined;

  constructor(problem: Message, advice?: Words) {
    super('Request refused');
    this.problem = problem;
    this.advice = advice;
  }

  static of({ problem, advice }: Obstacle): Refusal {
    return new Refusal(problem, advice);
  }
}

export function tryCommand(command: Words): Message {
  return say('Try {command}', { command });
}
