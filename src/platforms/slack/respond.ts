import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from 'pino';
import { wordsOnly } from '../../chat/plain-text.ts';
import type { Reply } from '../../chat/reply.ts';
import { renderSlack, type SlackMessage } from './render.ts';
import { fetchWithTimeout } from './web-client.ts';

/** A response URL has five uses, and the last ones are kept for plainer forms of the reply. */
const MOST_USES = 5;
const MOST_TRIES = 3;
const LONGEST_WAIT_MS = 10_000;
const PAUSE_MS = 250;

export function responseOf(reply: Reply): SlackMessage & { response_type: 'in_channel' | 'ephemeral' } {
  return { ...renderSlack(reply), response_type: reply.placement === 'channel' ? 'in_channel' : 'ephemeral' };
}

function waitAfter(response: Response | undefined): number {
  const seconds = response?.headers.get('retry-after');
  return seconds ? Math.min(LONGEST_WAIT_MS, Number(seconds) * 1000 || 0) : PAUSE_MS;
}

/**
 * Sends a reply to a request's own URL, and returns whether any form of it arrived. It ends with the reply's
 * bare words if need be, since an apology for an answer that counted would mislead.
 */
export async function respond(url: string, reply: Reply, canReplace: boolean, log: Logger): Promise<boolean> {
  // Left unstated, replace_original would replace a public message for everyone.
  const inFull = (sent: Reply): object => ({
    ...responseOf(sent),
    replace_original: canReplace && sent.placement === 'in-place',
  });
  const plain = (): object => ({
    ...responseOf(wordsOnly(reply)),
    blocks: undefined,
    replace_original: false,
  });
  const forms = [
    () => inFull(reply),
    ...(reply.chart ? [() => inFull({ ...reply, chart: undefined })] : []),
    plain,
  ];
  for (let uses = 1; uses <= MOST_USES && forms[0]; uses++) {
    const body = JSON.stringify(forms[0]());
    const response = await fetchWithTimeout(url, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body,
    }).catch(() => undefined);
    const reason = await response?.text().catch(() => '');
    if (response?.ok) return true;
    const { status = 0 } = response ?? {};
    if (status === 404 || status === 410) return false;
    // A private reply seen twice does no harm, but a public one that may have arrived is not sent again.
    const isUncertain = status === 0 || status >= 500;
    const isPassing = status === 429 || (isUncertain && reply.placement !== 'channel');
    if (isPassing) await sleep(waitAfter(response));
    if (isPassing && (uses < MOST_TRIES || forms.length === 1)) continue;
    log.error({ status, reason }, 'Slack did not take a reply');
    forms.shift();
  }
  return false;
}
