import { webApi } from '@slack/bolt';
import { type Channels, DeliveryError } from '../../chat/channels.ts';
import { nativeId } from '../../chat/ids.ts';
import { reasonOf } from '../../support/setup-error.ts';
import { renderSlack } from './render.ts';

const NOT_INVITED = ['not_in_channel', 'channel_not_found'];
const TURNED_AWAY = ['ratelimited', 'rate_limited', 'service_unavailable'];
/** Slack says of these that part of the work may have been done. */
const HALF_DONE = ['internal_error', 'fatal_error', 'request_timeout'];

function deliveryError(error: unknown): DeliveryError {
  const reason = reasonOf(error);
  if (error instanceof webApi.WebAPIRateLimitedError)
    return new DeliveryError('unsent', reason, error.retryAfter * 1000);
  if (error instanceof webApi.WebAPIPlatformError) {
    const code = error.data.error;
    if (TURNED_AWAY.includes(code)) return new DeliveryError('unsent', code);
    if (HALF_DONE.includes(code)) return new DeliveryError('uncertain', code);
    return new DeliveryError(
      'closed',
      NOT_INVITED.includes(code)
        ? 'I’m not in that channel. Type /invite @yearshare-bot there, then try again. I can’t join a direct message.'
        : `Slack won’t let me post there (${code}). Try another channel, or ask an admin.`,
    );
  }
  const isUnavailable = error instanceof webApi.WebAPIHTTPError && error.statusCode === 503;
  const neverConnected = /ECONNREFUSED|ENOTFOUND|EAI_AGAIN|Connect Timeout/.test(reason);
  return new DeliveryError(isUnavailable || neverConnected ? 'unsent' : 'uncertain', reason);
}

export function slackChannels(connect: () => Promise<webApi.WebClient>): Channels {
  // Whatever stops a token from being read, nothing has been sent.
  const client = (): Promise<webApi.WebClient> =>
    connect().catch((error: unknown) => {
      throw error instanceof DeliveryError ? error : new DeliveryError('unsent', reasonOf(error));
    });
  const rethrow = (error: unknown): never => {
    throw deliveryError(error);
  };
  return {
    // Slack has nothing like Discord's nonce.
    repeatsSafely: false,
    async post(channelId, reply) {
      const { chat } = await client();
      const { ts = '' } = await chat
        .postMessage({ channel: nativeId(channelId), ...renderSlack(reply) })
        .catch(rethrow);
      return ts;
    },
    async edit(channelId, ts, reply) {
      const { chat } = await client();
      const { text, blocks } = renderSlack(reply);
      await chat.update({ channel: nativeId(channelId), ts, text, blocks }).catch(rethrow);
    },
  };
}
