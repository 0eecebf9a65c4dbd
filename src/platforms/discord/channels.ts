import { type APIMessage, DiscordAPIError, type REST, RESTJSONErrorCodes, Routes } from 'discord.js';
import { type Channels, DeliveryError } from '../../chat/channels.ts';
import { nativeId } from '../../chat/ids.ts';
import type { Speller } from '../../chat/plain-text.ts';
import type { Reply } from '../../chat/reply.ts';
import { reasonOf } from '../../support/setup-error.ts';
import { renderDiscord } from './render.ts';

export function permissionAdvice(permissions: string): string {
  return `I can’t post in that channel. Ask an admin to give me ${permissions} there, then try again.`;
}

/** discord.js has already waited out any 429 and retried any 5xx. The nonce makes trying again safe. */
function deliveryError(error: unknown): DeliveryError {
  if (!(error instanceof DiscordAPIError)) return new DeliveryError('unsent', reasonOf(error));
  const { MissingAccess, MissingPermissions } = RESTJSONErrorCodes;
  const isPermission = error.code === MissingAccess || error.code === MissingPermissions;
  return new DeliveryError(
    'closed',
    isPermission
      ? permissionAdvice('View Channel and Send Messages')
      : `Discord won’t let me post there (${error.message}). Try another channel.`,
  );
}

export function discordChannels(rest: REST, spell: Speller): Channels {
  const bodyOf = (reply: Reply): object => ({
    ...renderDiscord(reply, spell),
    allowed_mentions: { parse: [] },
  });
  const rethrow = (error: unknown): never => {
    throw deliveryError(error);
  };
  return {
    repeatsSafely: true,
    async post(channelId, reply, nonce) {
      const body = { ...bodyOf(reply), nonce, enforce_nonce: true };
      const message = await rest.post(Routes.channelMessages(nativeId(channelId)), { body }).catch(rethrow);
      return (message as APIMessage).id;
    },
    async edit(channelId, messageId, reply) {
      await rest
        .patch(Routes.channelMessage(nativeId(channelId), messageId), { body: bodyOf(reply) })
        .catch(rethrow);
    },
  };
}
