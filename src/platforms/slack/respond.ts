import type { BlockAction } from '@slack/bolt';
import { LRUCache } from 'lru-cache';
import type { FailedAssumption } from '../../chat/assumptions.ts';
import { DeliveryError, trySending } from '../../chat/channels.ts';
import { type Arrival, arrivalAfter, type Delivery } from '../../chat/delivery.ts';
import { hasGraphics, withoutGraphics } from '../../chat/graphics.ts';
import { wordsOnly } from '../../chat/layout.ts';
import type { Reply } from '../../chat/reply.ts';
import { retryAfterMs } from '../call-watch.ts';
import { sendPatiently } from '../patience.ts';
import type { Bot } from '../platform.ts';
import { deliveryError } from './channels.ts';
import type { SlackFetch } from './fetch.ts';
import { PRIVATE_CONTROL, renderSlack, type SlackMessage } from './render.ts';

const MOST_USES = 5;
const REMEMBERED_URLS = 5000;

/** Where a request came from. */
export interface Origin {
  readonly url: string;
  /** Whether the reply may replace the pressed message, which only a private message allows. */
  readonly replaces?: boolean | undefined;
  /** Whether this is the user's own conversation with the bot. Each reply's action ids must carry that on. */
  readonly isDirect?: boolean | undefined;
  readonly threadTs?: string | undefined;
}

export function originOf({ response_url: url, container, message, actions }: BlockAction): Origin {
  const isDirect = actions[0]?.action_id.startsWith(PRIVATE_CONTROL);
  const replaces = container?.is_ephemeral || isDirect;
  return { url, replaces, isDirect, threadTs: container?.thread_ts ?? message?.thread_ts };
}

type SlackResponse = SlackMessage & { response_type: 'in_channel' | 'ephemeral' };

export function responseOf(reply: Reply, controlPrefix?: string): SlackResponse {
  const type = reply.placement === 'channel' ? 'in_channel' : 'ephemeral';
  return { response_type: type, ...renderSlack(reply, controlPrefix) };
}

export function reportAssumption(
  { services }: Bot,
  assumption: FailedAssumption['assumption'],
  evidence: string,
): void {
  services.events.emit('assumptionFailed', { assumption, platform: 'slack', evidence });
}

/** A response URL that has expired or been used up, so that no form of a reply can go by it. */
class UrlGone extends DeliveryError {
  constructor(reason: string) {
    super('closed', reason);
  }
}

/** Sends by requests' response URLs. It counts each one's uses, which replies, retries and live updates share. */
export class ResponseUrls {
  readonly #uses = new LRUCache<string, number>({ max: REMEMBERED_URLS });
  readonly #fetch: SlackFetch;
  readonly #bot: Bot;

  constructor(fetch: SlackFetch, bot: Bot) {
    this.#fetch = fetch;
    this.#bot = bot;
  }

  /** Falls back to the reply's text alone if need be, since an apology for an answer that counted would mislead. */
  async respond(origin: Origin, reply: Reply, delivery?: Delivery): Promise<Arrival> {
    const { url, replaces = false, isDirect, threadTs } = origin;
    const isPublic = reply.placement === 'channel';
    // Left unstated, replace_original would replace a public message for everyone.
    const inFull = (sent: Reply): object => ({
      replace_original: replaces && reply.placement === 'in-place',
      thread_ts: threadTs,
      ...responseOf(sent, isDirect ? PRIVATE_CONTROL : undefined),
    });
    const forms: { message: () => object; lacks?: 'graphic' | 'layout' }[] = [
      { message: () => inFull(reply) },
      ...(hasGraphics(reply)
        ? [{ message: () => inFull(withoutGraphics(reply)), lacks: 'graphic' as const }]
        : []),
      {
        message: () => ({ ...inFull(wordsOnly(reply)), blocks: undefined, replace_original: false }),
        lacks: 'layout',
      },
    ];
    const patience = { classify: deliveryError, delivery, mayRepeat: !isPublic };
    const failures: DeliveryError[] = [];
    for (const { message, lacks } of forms) {
      const failure = await trySending(() => sendPatiently(() => this.#post(url, message()), patience));
      if (!failure) {
        if (lacks) reportAssumption(this.#bot, lacks, `${failures.at(-1)?.message}`);
        return 'arrived';
      }
      failures.push(failure);
      const isRefusal = failure.fault === 'closed' && !(failure instanceof UrlGone);
      this.#bot.log[isRefusal ? 'error' : 'warn']({ reason: failure.message }, 'Slack did not take a reply');
      // Slack may answer blocks that it dislikes with a 500, so a plainer form is tried after that too.
      if (!isRefusal && (isPublic || failure.fault !== 'uncertain')) break;
    }
    return failures.map(arrivalAfter).includes('unknown') ? 'unknown' : 'lost';
  }

  /** Replaces the pressed message for everyone, in one try. */
  async editPressed(url: string, reply: Reply): Promise<void> {
    if (this.#uses.get(url) === MOST_USES) return;
    const message = { response_type: 'in_channel', replace_original: true, ...renderSlack(reply) };
    const failure = await trySending(() => this.#post(url, message));
    if (failure) this.#bot.log.warn({ reason: failure.message }, 'Slack did not take a live update');
    // Someone may have deleted the message, which says nothing about Slack.
    if (failure?.fault === 'closed' && !failure.message.includes('message_not_found'))
      reportAssumption(this.#bot, 'live_update', failure.message);
  }

  async #post(url: string, message: object): Promise<undefined> {
    const uses = this.#uses.get(url) ?? 0;
    if (uses === MOST_USES) throw new UrlGone('its response URL is used up');
    this.#uses.set(url, uses + 1);
    const request = {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(message),
    };
    const response = await this.#fetch(url, request).catch((error: unknown) =>
      Promise.reject(deliveryError(error)),
    );
    const { ok, status } = response;
    const reason = `${status} ${(await response.text().catch(() => '')).slice(0, 200)}`.trim();
    if (ok) return;
    if (status === 429)
      throw new DeliveryError('unsent', reason, { retryAfterMs: retryAfterMs(response), isRateLimit: true });
    if (status === 404 || status === 410) throw new UrlGone(reason);
    throw new DeliveryError(
      status === 400 ? 'closed' : status >= 500 && status !== 503 ? 'uncertain' : 'unsent',
      reason,
    );
  }
}
