import type { BlockAction, SlashCommand, webApi } from '@slack/bolt';
import type { Request, Role } from '../../chat/context.ts';
import { Refusal } from '../../chat/refusal.ts';
import { reasonOf } from '../../setup-error.ts';

/** Slack has no channel moderators, and sends no role with a request. */
async function roleOf(client: webApi.WebClient, userId: string): Promise<Role> {
  try {
    const { user } = await client.users.info({ user: userId });
    return user?.is_admin || user?.is_owner ? 'admin' : 'member';
  } catch (error) {
    throw new Refusal(
      `I couldn’t ask Slack whether you are an admin (${reasonOf(error)}). Try again, or check that the app has the users:read scope.`,
    );
  }
}

function milliseconds(slackStamp: string | undefined): number | undefined {
  const value = Math.round(Number(slackStamp) * 1000);
  return Number.isSafeInteger(value) ? value : undefined;
}

export function requestOf(
  client: webApi.WebClient,
  ids: { user: string; name: string | undefined; team: string | undefined; channel: string | undefined },
): Request {
  return {
    user: { id: `slack:${ids.user}`, name: ids.name ?? ids.user },
    spaceId: ids.team && `slack:${ids.team}`,
    channelId: `slack:${ids.channel}`,
    role: () => roleOf(client, ids.user),
  };
}

export function commandRequest(client: webApi.WebClient, command: SlashCommand): Request {
  const { user_id: user, user_name: name, team_id: team, channel_id: channel } = command;
  return requestOf(client, { user, name, team, channel });
}

export function clickRequest(
  client: webApi.WebClient,
  { user, team, channel, container, actions }: BlockAction,
): Request {
  const ids = {
    user: user.id,
    name: user.username ?? user.name,
    team: team?.id ?? user.team_id,
    channel: channel?.id ?? container?.channel_id,
  };
  const messageId: string | undefined = container?.message_ts;
  const click = {
    messageId,
    messageStamp: milliseconds(messageId),
    stamp: milliseconds(actions[0]?.action_ts),
  };
  return { ...requestOf(client, ids), click };
}
