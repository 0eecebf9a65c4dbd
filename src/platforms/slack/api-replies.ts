import type { Arrival } from '../../chat/delivery.ts';
import { hasGraphics, withoutGraphics } from '../../chat/graphics.ts';
import { wordsOnly } from '../../chat/layout.ts';
import type { Reply } from '../../chat/reply.ts';
import { sendPatiently } from '../patience.ts';
import type { Bot } from '../platform.ts';
import { deliveryError } from './channels.ts';
import type { SlackRequest } from './request.ts';
import { reportAssumption } from './respond.ts';

type Send = (client: Awaited<ReturnType<SlackRequest['client']>>, form: Reply) => Promise<unknown>;

/** Sends a reply through the Web API, in a plainer form each time that Slack refuses its blocks. */
export async function replyByApi(
  reply: Reply,
  request: SlackRequest,
  bot: Bot,
  send: Send,
  { mayRepeat = true } = {},
): Promise<Arrival> {
  const patience = { classify: deliveryError, delivery: request.delivery, mayRepeat };
  const sendAs = (form: Reply): Promise<unknown> =>
    sendPatiently(async () => send(await request.client(), form), patience);
  const otherwise = (form: Reply, lacks: 'graphic' | 'layout') => (error: unknown) => {
    const [code] = /invalid_(blocks|arguments)/.exec(`${error}`) ?? [];
    if (!code || (lacks === 'graphic' && !hasGraphics(reply))) throw error;
    return sendAs(form).then(() => reportAssumption(bot, lacks, code));
  };
  await sendAs(reply)
    .catch(otherwise(withoutGraphics(reply), 'graphic'))
    .catch(otherwise(wordsOnly(reply), 'layout'));
  return 'arrived';
}
