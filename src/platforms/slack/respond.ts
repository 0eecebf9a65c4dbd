import { setTimeout as sleep } from 'node:timers/promises';
import type { BlockAction } from '@slack/bolt';
import type { Logger } from 'pino';
import { isGraphic, withoutGraphics, wordsOnly } from '../../chat/layout.ts';
import type { Reply } from '../../chat/reply.ts';
import { slackFetch } from './fetch.ts';
import { PRIVATE_CONTROL, renderSlack, type SlackMessage } from './render.ts';

/** A response URL has five uses, and the last ones are kept for plainer forms of the reply. */
const MOST_USES = 5;
const MOST_TRIES = 3;
const LONGEST_WAIT_MS = 10_000;
const PAUSE_MS = 250;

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

interface PostResult {
  /** 0 if no response came. */
  readonly status: number;
  readonly text?: string;
  readonly retryAfter?: string | null;
}

async function post(url: string, message: object): Promise<PostResult> {
  const [headers, body] = [{ 'content-type': 'application/json' }, JSON.stringify(message)];
  try {
    const response = await slackFetch(url, { method: 'POST', headers, body });
    const text = await response.text().catch(() => '');
    return { status: response.status, text, retryAfter: response.headers.get('retry-after') };
  } catch {
    return { status: 0 };
  }
}

function waitAfter({ retryAfter: seconds }: PostResult): number {
  return seconds ? Math.min(LONGEST_WAIT_MS, Number(seconds) * 1000 || 0) : PAUSE_MS;
}

/**
 * Sends a reply to a request's response URL, and returns whether any form of it may have arrived. It falls back to
 * the reply's text alone if need be, since an apology for an answer that counted would mislead.
 */
export async function respond(origin: Origin, reply: Reply, log: Logger): Promise<boolean> {
  const { url, replaces = false, isDirect, threadTs } = origin;
  const isInPlace = replaces && reply.placement === 'in-place';
  const prefix = isDirect ? PRIVATE_CONTROL : undefined;
  // Left unstated, replace_original would replace a public message for everyone.
  const inFull = (sent: Reply): object => ({
    replace_original: isInPlace,
    thread_ts: threadTs,
    ...responseOf(sent, prefix),
  });
  const plain = (): object => ({ ...inFull(wordsOnly(reply)), blocks: undefined, replace_original: false });
  const withoutChart = reply.blocks.some(isGraphic) ? [() => inFull(withoutGraphics(reply))] : [];
  const forms = [() => inFull(reply), ...withoutChart, plain];
  for (let uses = 1; uses <= MOST_USES && forms[0]; uses++) {
    const response = await post(url, forms[0]());
    const { status, text: reason } = response;
    if (status >= 200 && status < 300) return true;
    if (status === 404 || status === 410) return false;
    const isTransient = status === 0 || status === 429 || status >= 500;
    // A private reply seen twice does no harm, but a public one that may have arrived is not sent again.
    if (isTransient && status !== 429 && status !== 503 && reply.placement === 'channel') return true;
    if (isTransient) await sleep(waitAfter(response));
    if (isTransient && (uses < MOST_TRIES || forms.length === 1)) continue;
    log.error({ status, reason }, 'Slack did not take a reply');
    forms.shift();
  }
  return false;
}

/** Replaces the pressed message for everyone, in one try. */
export async function editPressed(url: string, reply: Reply): Promise<void> {
  await post(url, { response_type: 'in_channel', replace_original: true, ...renderSlack(reply) });
}

/** Sends a reply through the Web API, in a plainer form each time that Slack refuses its blocks. */
export async function sendWithFallbacks(
  reply: Reply,
  send: (form: Reply) => Promise<unknown>,
): Promise<void> {
  const otherwise = (form: Reply) => (error: unknown) => {
    if (!/invalid_(blocks|arguments)/.test(`${error}`)) throw error;
    return send(form);
  };
  await send(reply)
    .catch(otherwise(withoutGraphics(reply)))
    .catch(otherwise(wordsOnly(reply)));
}
