import type { BlockAction, webApi } from '@slack/bolt';
import type { Click, Request, Role } from '../../chat/context.ts';
import { Refusal } from '../../chat/refusal.ts';
import { reasonOf } from '../../support/setup-error.ts';
import type { ClientFor } from './web-client.ts';

/** A request, with the means to call Slack in its workspace. */
export interface SlackRequest extends Request {
  client(): Promise<webApi.WebClient>;
}

interface Sender {
  readonly user: string;
  readonly name: string | undefined;
  readonly team: string | undefined;
  readonly channel: string | undefined;
}

/** Slack has no channel moderators, and sends no role with a request. */
async function roleOf(client: SlackRequest['client'], userId: string): Promise<Role> {
  try {
    const { user } = await (await client()).users.info({ user: userId });
    return user?.is_admin || user?.is_owner ? 'admin' : 'member';
  } catch (error) {
    throw new Refusal(
      `I couldn’t ask Slack whether you are an admin (${reasonOf(error)}). Try again, or check that the app has the users:read scope.`,
    );
  }
}

export function requestOf(
  { user, name, team, channel }: Sender,
  clientFor: ClientFor,
  click?: Click,
): SlackRequest {
  const client = (): Promise<webApi.WebClient> => clientFor(`slack:${team}`);
  return {
    user: { id: `slack:${user}`, name: name ?? user },
    spaceId: team && `slack:${team}`,
    channelId: `slack:${channel}`,
    click,
    client,
    role: () => roleOf(client, user),
  };
}

function milliseconds(slackStamp: string | undefined): number | undefined {
  const value = Math.round(Number(slackStamp) * 1000);
  return Number.isSafeInteger(value) ? value : undefined;
}

export function clickRequest(
  { user, team, channel, container, actions }: BlockAction,
  clientFor: ClientFor,
): SlackRequest {
  const sender = {
    user: user.id,
    name: user.username ?? user.name,
    team: team?.id ?? user.team_id,
    channel: channel?.id ?? container?.channel_id,
  };
  const messageId: string | undefined = container?.message_ts;
  return requestOf(sender, clientFor, {
    messageId,
    messageStamp: milliseconds(messageId),
    stamp: milliseconds(actions[0]?.action_ts),
  });
}
