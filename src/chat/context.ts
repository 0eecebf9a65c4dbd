import type { EventEmitter } from 'node:events';
import type { Database } from '../store/database.ts';
import type { Member } from '../store/members.ts';
import type { Renames } from '../store/renames.ts';
import type { DeferredWork } from '../support/deferred-work.ts';
import type { Random } from '../support/random.ts';
import type { WithTimeout } from '../support/with-timeout.ts';
import { say, typed } from '../wording/words.ts';
import type { FailedAssumption } from './assumptions.ts';
import type { DeliveryFault, Outbox } from './channels.ts';
import type { Delivery } from './delivery.ts';
import type { Obstacle } from './refusal.ts';
import { Refusal, TRY_AGAIN } from './refusal.ts';
import type { Reply } from './reply.ts';

export type Role = 'member' | 'moderator' | 'admin';

/** A press, timed by the platform's own clock where it has one. Never compare these with the bot's clock. */
export interface Click {
  readonly messageId?: string | undefined;
  readonly messageStamp?: number | undefined;
  readonly stamp?: number | undefined;
  /**
   * Gives a way to edit the pressed message through this click, which costs none of the bot's own rate limit.
   * Call it before the reply is sent. An edit that fails is dropped.
   */
  editor?(): (reply: Reply) => Promise<void>;
}

/** Who is asking and where, in the same form for every platform. */
export interface Request {
  readonly user: Member;
  /** The server or workspace. A direct message has none. */
  readonly spaceId: string | undefined;
  readonly channelId: string;
  /** Set for a direct message on a platform where that belongs to a workspace too. */
  readonly isDirect?: boolean | undefined;
  readonly click?: Click | undefined;
  /** Set for a press of Show in channel, which repeats a reply that the user has already seen. */
  readonly isSharing?: boolean;
  /** The user's zone, where the platform knows it. */
  readonly timeZone?: string | undefined;
  /** The user's language, such as "pt-BR", where the platform knows it. */
  readonly locale?: string | undefined;
  /** Set where a program reads the replies, so that `locale` does not change their language. */
  readonly isScripted?: boolean | undefined;
  /** The zone to go by when neither the user nor the server has one. */
  readonly lastResortZone?: string | undefined;
  /** The refusal to give if nothing may be posted here for this user. */
  readonly muted?: Obstacle | undefined;
  /** The fix, if the bot is already known to be unable to post here. */
  readonly postingProblem?: Obstacle | undefined;
  /** The advice to give if a post here fails although no problem was known. */
  readonly placeAdvice?: Obstacle | undefined;
  /** The fix, if the bot is known not to be allowed to manage roles here. */
  readonly rolesProblem?: Obstacle | undefined;
  /** Whether the platform may already have given up on this request. */
  readonly mayBeLate?: boolean;
  /** Unset where a reply cannot be lost, as in the terminal. */
  readonly delivery?: Delivery | undefined;
  /** Tells the platform that a reply is coming. False if it is too late for one. */
  acknowledge?(): Promise<boolean>;
  /** Whether this is the user's own conversation with the bot. */
  isAlone?(): Promise<boolean>;
  /** Who is meant by the value of an option that picks a user. Undefined if it is nobody. */
  findUser?(text: string): Promise<{ id: string; isBot: boolean } | undefined>;
  role(): Promise<Role>;
}

export type Outcome = 'answered' | 'refused' | 'failed' | 'undelivered';

/** Events for the metrics and the background jobs. */
export interface Events {
  request: [{ platform: string; command: string; outcome: Outcome; ms: number }];
  /** Someone in this server has made a request. */
  used: [spaceId: string, userId: string];
  /** A game has fallen due sooner than the scheduler expects. */
  deadlineNow: [];
  roundClosed: [lateMs: number];
  deliveryFailed: [DeliveryFault];
  assumptionFailed: [FailedAssumption];
}

export interface Services {
  /** Milliseconds since 1970. */
  now(): number;
  readonly withTimeout: WithTimeout;
  readonly random: Random;
  readonly database: Database;
  readonly deferredWork: DeferredWork;
  readonly renames: Renames;
  readonly outbox: Outbox;
  readonly events: EventEmitter<Events>;
  /** How users can reach whoever hosts the bot. */
  readonly supportContact?: string | undefined;
}

export interface Context extends Request, Services {}

export function spaceOf({ spaceId }: Request): string {
  if (spaceId === undefined)
    throw new Refusal(say('That only works in a channel, where there are others to play with.'));
  return spaceId;
}

export async function spaceOfAdmin(request: Request): Promise<string> {
  const spaceId = spaceOf(request);
  if ((await request.role()) !== 'admin') {
    throw new Refusal(
      say('Only an admin can change that.'),
      say('Your own settings are under {command}', { command: typed('settings me') }),
    );
  }
  return spaceId;
}

export function refuseIfMuted({ muted }: Request): void {
  if (muted) throw Refusal.of(muted);
}

/** Call this before changing anything, so that a request which is too late to answer changes nothing. */
export async function refuseIfExpired({ acknowledge }: Request): Promise<void> {
  if (acknowledge && !(await acknowledge())) throw new Refusal(say('That reached me too late.'), TRY_AGAIN);
}
