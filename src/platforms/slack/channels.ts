import { webApi } from '@slack/bolt';
import { asUnsent, type Channels, DeliveryError } from '../../chat/channels.ts';
import { nativeId } from '../../chat/ids.ts';
import type { Obstacle } from '../../chat/refusal.ts';
import { StorageError } from '../../store/faults.ts';
import { reasonOf } from '../../support/setup-error.ts';
import type { Message } from '../../wording/words.ts';
import { say, untranslated } from '../../wording/words.ts';
import { NEVER_CONNECTED } from '../platform.ts';
import { PRIVATE_CONTROL, renderSlack } from './render.ts';
import { slackCode, UNINSTALLED, type Workspaces } from './web-client.ts';

/** Permanent errors that have no advice of their own. */
const REFUSALS = [
  ...['message_not_found', 'cant_update_message', 'edit_window_closed', 'is_inactive', 'block_mismatch'],
  ...['invalid_blocks', 'invalid_blocks_format', 'invalid_arguments', 'msg_too_long', 'no_text'],
  ...['access_denied', 'no_permission', 'ekm_access_denied', 'team_access_not_granted', 'restricted_action'],
  ...['restricted_action_read_only_channel', 'restricted_action_thread_only_channel'],
  ...['messages_tab_disabled', 'user_not_found', 'user_not_visible', 'user_disabled', 'cannot_dm_bot'],
];

const OBSTACLES: Readonly<Record<string, Obstacle>> = {
  not_in_channel: {
    problem: say('I’m not in that channel.'),
    advice: say('Type /invite @yearshare-bot there, then try again.'),
  },
  channel_not_found: {
    problem: say('I can’t see that channel: it is deleted, private or a direct message, which I can’t join.'),
    advice: say('If it is private, type /invite @yearshare-bot there, then try again.'),
  },
  is_archived: { problem: say('That channel has been archived.') },
  missing_scope: {
    problem: say('I may not post at all.'),
    advice: say('Ask an admin to give the app the chat:write scope, and install it again.'),
  },
};

export const INSTALL_AGAIN: Message = say('Ask an admin to install me again.');
const CHANNEL_GONE = ['channel_not_found', 'is_archived'];
/** Slack documents that a call which fails with one of these may have partly succeeded. */
const HALF_DONE = ['internal_error', 'fatal_error', 'request_timeout'];
/** The wait is longer after a try that may have arrived, since each such try can leave a placeholder behind. */
const UNCERTAIN_WAIT = { retryAfterMs: 3000 };

/** What to tell a user, for an error that waiting will not mend. Any other code is taken to be transient. */
function obstacleOf(code: string): Obstacle | undefined {
  const reason = untranslated(code);
  if (UNINSTALLED.includes(code))
    return { problem: say('Slack has withdrawn my token ({reason}).', { reason }), advice: INSTALL_AGAIN };
  if (!REFUSALS.includes(code)) return OBSTACLES[code];
  return {
    problem: say('Slack won’t let me post there ({reason}).', { reason }),
    advice: say('Try another channel, or ask an admin.'),
  };
}

export function deliveryError(error: unknown): DeliveryError {
  if (error instanceof DeliveryError) return error;
  const [code, reason] = [slackCode(error), reasonOf(error)];
  if (error instanceof webApi.WebAPIRateLimitedError)
    return new DeliveryError('unsent', reason, { retryAfterMs: error.retryAfter * 1000, isRateLimit: true });
  // Bolt throws a plain error for a 429 that names no wait.
  if (reason.startsWith('Retry header'))
    return new DeliveryError('unsent', 'Rate limited', { isRateLimit: true });
  const obstacle = obstacleOf(code);
  if (obstacle)
    return new DeliveryError('closed', obstacle, {
      isChannelGone: CHANNEL_GONE.includes(code),
      cause: error,
    });
  const isUnavailable = error instanceof webApi.WebAPIHTTPError && error.statusCode === 503;
  const neverConnected = error instanceof StorageError || NEVER_CONNECTED.test(reason);
  const isUnsent = code ? !HALF_DONE.includes(code) : isUnavailable || neverConnected;
  return isUnsent
    ? new DeliveryError('unsent', code || reason, { cause: error })
    : new DeliveryError('uncertain', code || reason, UNCERTAIN_WAIT);
}

function rethrow(error: unknown): never {
  throw deliveryError(error);
}

export function slackChannels(
  spaceId: string,
  workspaces: Pick<Workspaces, 'client' | 'isInstalled' | 'covers'>,
  listeningSince: number | undefined,
): Channels {
  return {
    // Slack has nothing like Discord's nonce.
    repeatsSafely: false,
    listeningSince,
    isInstalled: () => workspaces.isInstalled(spaceId).catch(rethrow),
    async hasUser(userId) {
      if (!workspaces.covers(spaceId)) return false;
      const { users } = await workspaces.client(spaceId).catch(rethrow);
      return users.info({ user: nativeId(userId) }).then(
        () => true,
        (error: unknown) => (slackCode(error) === 'user_not_found' ? false : rethrow(error)),
      );
    },
    async post(channelId, reply) {
      const { chat } = await workspaces.client(spaceId).catch(rethrow);
      const message = { channel: nativeId(channelId), ...renderSlack(reply) };
      return (await chat.postMessage(message).catch(rethrow)).ts ?? '';
    },
    async sendDirect(userId, reply) {
      const { chat, conversations } = await workspaces.client(spaceId).catch(rethrow);
      const { channel } = await conversations
        .open({ users: nativeId(userId) })
        .catch(rethrow)
        .catch(asUnsent);
      await chat
        .postMessage({ channel: channel?.id ?? '', ...renderSlack(reply, PRIVATE_CONTROL) })
        .catch(rethrow);
    },
    async edit(channelId, ts, reply) {
      const { chat } = await workspaces.client(spaceId).catch(rethrow);
      const { text, blocks } = renderSlack(reply);
      await chat.update({ channel: nativeId(channelId), ts, text, blocks }).catch(rethrow);
    },
  };
}
