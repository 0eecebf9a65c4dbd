import {
  ApplicationIntegrationType,
  type ChatInputCommandInteraction,
  type MessageComponentInteraction,
  type ModalSubmitInteraction,
  PermissionFlagsBits,
} from 'discord.js';
import type { Request, Role } from '../../chat/context.ts';
import { permissionAdvice } from './channels.ts';

export type Answerable = ChatInputCommandInteraction | MessageComponentInteraction | ModalSubmitInteraction;

function roleOf({ memberPermissions }: Answerable): Role {
  if (memberPermissions?.has(PermissionFlagsBits.ManageGuild)) return 'admin';
  return memberPermissions?.has(PermissionFlagsBits.ManageMessages) ? 'moderator' : 'member';
}

function postingProblem({
  appPermissions,
  authorizingIntegrationOwners,
  channel,
}: Answerable): string | undefined {
  if (
    !authorizingIntegrationOwners[ApplicationIntegrationType.GuildInstall] &&
    authorizingIntegrationOwners.userId
  ) {
    return 'I am added to your account, but not to this server. Ask an admin to add me, then try again.';
  }
  const { ViewChannel, SendMessages, SendMessagesInThreads } = PermissionFlagsBits;
  // A channel that is not cached could be either kind. If this guess is too kind, the post itself will say.
  const needed = channel
    ? [channel.isThread() ? SendMessagesInThreads : SendMessages]
    : [SendMessages, SendMessagesInThreads];
  const missing = [
    ...(appPermissions.has(ViewChannel) ? [] : ['View Channel']),
    ...(appPermissions.any(needed)
      ? []
      : [channel?.isThread() ? 'Send Messages in Threads' : 'Send Messages']),
  ];
  return missing.length > 0 ? permissionAdvice(missing.join(' and ')) : undefined;
}

export function requestOf(interaction: Answerable): Request {
  const { user, member, guildId, channelId } = interaction;
  const nickname = member && ('nickname' in member ? member.nickname : member.nick);
  return {
    user: { id: `discord:${user.id}`, name: nickname ?? user.displayName },
    spaceId: guildId ? `discord:${guildId}` : undefined,
    channelId: `discord:${channelId}`,
    // Both stamps are read from ids that Discord made.
    click: interaction.isChatInputCommand()
      ? undefined
      : {
          messageId: interaction.message?.id,
          messageStamp: interaction.message?.createdTimestamp,
          stamp: interaction.createdTimestamp,
        },
    postingProblem: postingProblem(interaction),
    role: async () => roleOf(interaction),
  };
}
