import {
  type APIApplication,
  type APIChannel,
  type APIMessage,
  DiscordAPIError,
  RESTJSONErrorCodes,
  Routes,
} from 'discord.js';
import { asUnsent, type Channels, DeliveryError } from '../../chat/channels.ts';
import { nativeId } from '../../chat/ids.ts';
import type { Speller } from '../../chat/plain-text.ts';
import type { Obstacle } from '../../chat/refusal.ts';
import type { Reply } from '../../chat/reply.ts';
import { say, untranslated } from '../../wording/words.ts';
import type { CallWatch } from '../call-watch.ts';
import { type Call, isFromCloudflare, passingError } from './api.ts';
import type { Gateway } from './gateway.ts';
import { lacksPermissions, NOT_A_MEMBER } from './permissions.ts';
import { type DiscordMessage, renderDiscord } from './render.ts';
import { discordRoles } from './roles.ts';

const { MissingAccess, MissingPermissions, UnknownChannel, UnknownGuild, ThreadLocked } = RESTJSONErrorCodes;

/** The refusals that waiting will not mend. Any other is taken to pass. */
const LASTING: readonly unknown[] = [
  ...[MissingAccess, MissingPermissions, UnknownChannel, UnknownGuild, ThreadLocked],
  RESTJSONErrorCodes.UnknownMessage,
  RESTJSONErrorCodes.CannotSendMessagesToThisUser,
  RESTJSONErrorCodes.CannotSendMessagesToThisUserDueToHavingNoMutualGuilds,
  RESTJSONErrorCodes.UnknownUser,
  RESTJSONErrorCodes.InvalidActionOnArchivedThread,
  RESTJSONErrorCodes.InvalidFormBodyOrContentType,
  RESTJSONErrorCodes.CannotSendMessagesInNonTextChannel,
  RESTJSONErrorCodes.CannotExecuteActionOnThisChannelType,
  RESTJSONErrorCodes.CannotEditMessageAuthoredByAnotherUser,
  RESTJSONErrorCodes.MessageWasBlockedByAutomaticModeration,
  RESTJSONErrorCodes.MessageBlockedByHarmfulLinksFilter,
];
/** The wait while every call is refused. Discord bans an address that makes 10,000 such calls in ten minutes. */
const REFUSED_WAIT = { retryAfterMs: 15_000 };

function obstacleOf({ code, message }: DiscordAPIError, isMember: boolean): Obstacle {
  if (code === ThreadLocked)
    return {
      problem: say('That thread is locked.'),
      advice: say('Ask a moderator to unlock it, or use a channel.'),
    };
  if (code === MissingAccess || code === MissingPermissions)
    return isMember ? lacksPermissions() : { problem: NOT_A_MEMBER };
  return {
    problem: say('Discord won’t let me post there ({reason}).', { reason: untranslated(message) }),
    advice: say('Try another channel.'),
  };
}

/** discord.js has already waited out a short 429 and retried any 5xx. The nonce makes trying again safe. */
function deliveryError(error: unknown, isMember: boolean, isAllFailing: boolean): DeliveryError {
  if (error instanceof DeliveryError) return error;
  if (!(error instanceof DiscordAPIError)) return passingError(error);
  if (error.status === 401 || (isAllFailing && isFromCloudflare(error)))
    return new DeliveryError('unsent', error.message, REFUSED_WAIT);
  if (!LASTING.includes(error.code)) return passingError(error);
  if (error.code === UnknownChannel)
    return new DeliveryError(
      'closed',
      { problem: say('That channel has been deleted.') },
      { isChannelGone: true },
    );
  return new DeliveryError('closed', obstacleOf(error, isMember));
}

/** A server has the bot if it has the bot user, or just its commands. An error that is not a clear no is thrown. */
async function isInstalled(call: Call, guildId: string): Promise<boolean> {
  const allows = (route: `/${string}`): Promise<boolean> =>
    call((rest) => rest.get(route)).then(
      () => true,
      (error: { code?: unknown }) => {
        if (error.code === UnknownGuild || error.code === MissingAccess) return false;
        throw error;
      },
    );
  if (await allows(Routes.guild(guildId))) return true;
  const { id } = await call<APIApplication>((rest) => rest.get(Routes.currentApplication()));
  return allows(Routes.applicationGuildCommands(id, guildId));
}

interface ChannelTools {
  readonly call: Call;
  readonly watch: CallWatch;
  readonly gateway: Gateway;
  readonly spell: Speller;
}

export function discordChannels(guildId: string, { call, watch, gateway, spell }: ChannelTools): Channels {
  const rethrow = (error: unknown): never => {
    throw deliveryError(error, gateway.isMember(guildId), watch.problem !== undefined);
  };
  const send = (
    channelId: string,
    reply: Reply,
    request: (body: DiscordMessage) => Promise<APIMessage>,
  ): Promise<APIMessage> => {
    const once = (mayEmbed: boolean): Promise<APIMessage> => request(renderDiscord(reply, spell, mayEmbed));
    const mayEmbed = gateway.mayEmbed(nativeId(channelId));
    // The Embed Links permission may have been removed since it was last seen, so a refusal is retried without embeds.
    return once(mayEmbed)
      .catch((error: { code?: unknown }) =>
        mayEmbed && error.code === MissingPermissions ? once(false) : Promise.reject(error),
      )
      .catch(rethrow);
  };
  const channels: Channels = {
    repeatsSafely: true,
    roles: discordRoles(guildId, call),
    listeningSince: gateway.listeningSince(guildId),
    isInstalled: () => isInstalled(call, guildId).catch(rethrow),
    async post(channelId, reply, nonce) {
      const route = Routes.channelMessages(nativeId(channelId));
      const message = await send(channelId, reply, (body) =>
        call((rest) => rest.post(route, { body: { ...body, nonce, enforce_nonce: true } })),
      );
      return message.id;
    },
    async edit(channelId, messageId, reply) {
      const route = Routes.channelMessage(nativeId(channelId), messageId);
      await send(channelId, reply, (body) => call((rest) => rest.patch(route, { body })));
    },
    async sendDirect(userId, reply, nonce) {
      const body = { recipient_id: nativeId(userId) };
      const opening = call<APIChannel>((rest) => rest.post(Routes.userChannels(), { body }));
      const { id } = await opening.catch(rethrow).catch(asUnsent);
      await channels.post(`discord:${id}`, reply, nonce);
    },
  };
  return channels;
}
