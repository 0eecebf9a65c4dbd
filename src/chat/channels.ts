import { inEnglish } from '../wording/language.ts';
import { say, sentences } from '../wording/words.ts';
import { platformOf } from './ids.ts';
import type { Obstacle } from './refusal.ts';
import type { Reply } from './reply.ts';

/**
 * `closed`: the bot cannot use the channel or message, and the error's `obstacle` tells a user the fix.
 * `unsent`: it is safe to send again. `uncertain`: it may have arrived.
 */
export type DeliveryFault = 'closed' | 'unsent' | 'uncertain';

interface DeliveryErrorOptions extends ErrorOptions {
  readonly retryAfterMs?: number;
  /** Whether the platform itself asked for that wait. */
  readonly isRateLimit?: boolean;
  /** Whether the channel itself is deleted or archived, so that no change of permissions would help. */
  readonly isChannelGone?: boolean;
}

const COULD_NOT_POST: Obstacle = {
  problem: say('I couldn’t post in that channel just now.'),
  advice: say('Please try again in a moment.'),
};

export class DeliveryError extends Error {
  readonly fault: DeliveryFault;
  readonly retryAfterMs: number;
  readonly isRateLimit: boolean;
  readonly isChannelGone: boolean;
  readonly obstacle: Obstacle;

  /** A `reason` that is a string is only for the log. */
  constructor(fault: DeliveryFault, reason: Obstacle | string, options: DeliveryErrorOptions = {}) {
    const isForLog = typeof reason === 'string';
    super(isForLog ? reason : inEnglish(sentences(reason.problem, reason.advice)), options);
    this.obstacle = isForLog ? COULD_NOT_POST : reason;
    this.fault = fault;
    this.retryAfterMs = options.retryAfterMs ?? 1000;
    this.isRateLimit = options.isRateLimit ?? false;
    this.isChannelGone = options.isChannelGone ?? false;
  }
}

/** For a call that only prepares a send: if it is in doubt, the message itself surely has not gone. */
export function asUnsent(error: DeliveryError): never {
  throw error.fault === 'uncertain' ? new DeliveryError('unsent', error.message) : error;
}

/** How long a platform that drops repeated posts is trusted to remember a key. */
export const NONCE_LIFE_MS = 120_000;

/** How the bot speaks unprompted in one server's channels. Failures are DeliveryErrors. */
export interface Channels {
  /** Whether posting again under the same key is sure not to show twice. */
  readonly repeatsSafely: boolean;
  /** Since when this process has heard the server's clicks with no break. Unset while it cannot. */
  readonly listeningSince: number | undefined;
  /** Asks the platform whether the bot is still in the server. */
  isInstalled(): Promise<boolean>;
  /** Asks the platform whether the server has this user. Only a platform whose users go with their server has it. */
  hasUser?(userId: string): Promise<boolean>;
  /** Returns the message's id. The key is at most 25 characters. */
  post(channelId: string, reply: Reply, key: string): Promise<string>;
  edit(channelId: string, messageId: string, reply: Reply): Promise<void>;
  /** A `closed` failure means that the user takes no direct messages from the bot. */
  sendDirect(userId: string, reply: Reply, key: string): Promise<void>;
  /** Unset on a platform that has no roles. */
  readonly roles?: Roles;
}

/** A server's roles. A role or a member that is gone is a result, and not a failure. */
export interface Roles {
  /** Makes a role with no permissions, and returns its id. */
  create(name: string): Promise<string>;
  delete(roleId: string): Promise<void>;
  give(userId: string, roleId: string): Promise<'done' | 'no role' | 'no member'>;
  take(userId: string, roleId: string): Promise<void>;
}

/** The platforms that this process is connected to. */
export class Outbox {
  readonly #byPlatform = new Map<string, (spaceId: string) => Channels>();

  add(platform: string, channelsOf: (spaceId: string) => Channels): void {
    this.#byPlatform.set(platform, channelsOf);
  }

  get platforms(): string[] {
    return [...this.#byPlatform.keys()];
  }

  serves(spaceId: string): boolean {
    return this.#byPlatform.has(platformOf(spaceId));
  }

  /** Whether this process would receive a click from the server right now. */
  receivesClicks(spaceId: string): boolean {
    return this.serves(spaceId) && this.to(spaceId).listeningSince !== undefined;
  }

  to(spaceId: string): Channels {
    const channels = this.#byPlatform.get(platformOf(spaceId))?.(spaceId);
    if (!channels) throw new DeliveryError('unsent', 'I am still starting up.');
    return channels;
  }
}

/** The result of a send, with its failure as a value. */
export async function trySending<Result>(send: () => Promise<Result>): Promise<Result | DeliveryError> {
  try {
    return await send();
  } catch (error) {
    if (error instanceof DeliveryError) return error;
    throw error;
  }
}

/**
 * Edits a message, or posts its new form afresh if it cannot be edited. With `isOverdue`, even a passing error is
 * not waited out.
 */
export async function editOrPost(
  channels: Channels,
  { channelId, messageId, key }: Record<'channelId' | 'messageId' | 'key', string>,
  reply: Reply,
  isOverdue = false,
): Promise<void> {
  const failure = await trySending(() => channels.edit(channelId, messageId, reply));
  if (!failure) return;
  if (failure.isChannelGone || failure.isRateLimit || (failure.fault !== 'closed' && !isOverdue))
    throw failure;
  const sent = await trySending(() => channels.post(channelId, reply, key));
  // A post that may have arrived is not made again where it could show twice.
  if (sent instanceof DeliveryError && (sent.fault !== 'uncertain' || channels.repeatsSafely)) throw sent;
}

interface Placeholder {
  readonly reply: Reply;
  /** The placeholder's message id, if an earlier try got as far as posting it. */
  readonly id: string | null;
  /** Stores the message id, and returns the stored one, which another process may have set first. */
  keep(id: string): Promise<string | null>;
}

/**
 * Posts a message that must show exactly once, and may be called again after any failure. Where a post
 * cannot safely be repeated an edit can, so a placeholder goes first: at worst, one of those is left over.
 */
export async function postOnce(
  channels: Channels,
  channelId: string,
  reply: Reply,
  key: string,
  placeholder: Placeholder,
): Promise<void> {
  if (channels.repeatsSafely) return void (await channels.post(channelId, reply, key));
  const id =
    placeholder.id || (await placeholder.keep(await channels.post(channelId, placeholder.reply, key)));
  if (id) await editOrPost(channels, { channelId, messageId: id, key }, reply);
}

/** Tells the asker why a post to their channel failed. `placeAdvice` wins over the error's general advice. */
export function obstacleIn(error: DeliveryError, placeAdvice: Obstacle | undefined): Obstacle {
  return error.fault === 'closed' ? (placeAdvice ?? error.obstacle) : COULD_NOT_POST;
}
