import type { BlockAction, webApi } from '@slack/bolt';
import type { Click, Request } from '../../chat/context.ts';
import { Delivery } from '../../chat/delivery.ts';
import { firstVisible } from '../../chat/names.ts';
import type { WithTimeout } from '../../support/with-timeout.ts';
import { say } from '../../wording/words.ts';
import type { Occasion, People } from './people.ts';
import { originOf } from './respond.ts';
import type { Workspaces } from './web-client.ts';

/** Stands for the Home tab where a channel's id is wanted. */
export const HOME = 'home';
const LOOK_UP_MS = 1000;

/** A request, with the means to call Slack in its workspace. */
export interface SlackRequest extends Request {
  readonly delivery: Delivery;
  client(): Promise<webApi.WebClient>;
}

interface Sender {
  readonly user: string;
  readonly name?: string | undefined;
  readonly team: string | undefined;
  readonly channel: string | undefined;
  readonly channelName?: string | undefined;
  /** Whether the request is from the user's own conversation with the bot. */
  readonly isDirect?: boolean | undefined;
  readonly occasion?: Occasion | undefined;
}

function milliseconds(slackStamp: string | undefined): number | undefined {
  const value = Math.round(Number(slackStamp) * 1000);
  return Number.isSafeInteger(value) ? value : undefined;
}

export type RequestMaker = (sender: Sender, click?: Click) => Promise<SlackRequest>;

export function requestMaker(workspaces: Workspaces, people: People, withTimeout: WithTimeout): RequestMaker {
  return async ({ user, name, team, channel, channelName, isDirect, occasion }, click) => {
    const spaceId = `slack:${team}`;
    const person = await people.find(spaceId, user, occasion);
    const noChannel =
      channel === HOME || isDirect
        ? {
            problem: say('That needs a channel, where there are others.'),
            advice: say('Use my commands in one.'),
          }
        : undefined;
    return {
      user: {
        id: `slack:${user}`,
        name: firstVisible(person?.name, name, user),
        handle: person?.handle ?? name,
        isStandIn: !person,
      },
      spaceId: team && spaceId,
      channelId: `slack:${channel}`,
      // Slack starts a direct message's id with D, and a group message's name with mpdm.
      isDirect: channel === HOME || channel?.startsWith('D') || channelName?.startsWith('mpdm-'),
      timeZone: person?.timeZone || undefined,
      locale: person?.locale,
      click,
      delivery: new Delivery(withTimeout),
      muted: noChannel,
      postingProblem: noChannel,
      client: () => workspaces.client(spaceId),
      async isAlone() {
        // A command in a direct message does not say who else is in it.
        if (!channel?.startsWith('D')) return false;
        const opening = workspaces
          .client(spaceId)
          .then(({ conversations }) => conversations.open({ users: user }));
        return (await withTimeout(LOOK_UP_MS, opening).catch(() => undefined))?.channel?.id === channel;
      },
      async findUser(text) {
        const [, id] = /^<@(\w+)(?:\|[^>]*)?>$/.exec(text) ?? [];
        if (!id) return undefined;
        // Slackbot is not marked as a bot.
        const isBot = id === 'USLACKBOT' || (await people.find(spaceId, id, 'command'))?.isBot === true;
        return { id: `slack:${id}`, isBot };
      },
      role: () => people.roleOf(spaceId, user),
    };
  };
}

/** In a shared channel, `team` is the workspace that installed the app, and not the clicker's own. */
export function readClick(body: BlockAction): [Sender, Click] {
  const { user, team, channel, container, actions } = body;
  const messageId: string | undefined = container?.message_ts;
  const { isDirect, replaces: isPrivate } = originOf(body);
  const sender: Sender = {
    user: user.id,
    name: user.username ?? user.name,
    team: team?.id ?? user.team_id,
    channel: channel?.id ?? container?.channel_id ?? HOME,
    channelName: channel?.name,
    isDirect,
    occasion: messageId !== undefined && !isPrivate ? 'public click' : undefined,
  };
  const stamp = milliseconds(actions[0]?.action_ts);
  return [sender, { messageId, messageStamp: milliseconds(messageId), stamp }];
}
