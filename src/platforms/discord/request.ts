import {
  type APIChatInputApplicationCommandInteraction,
  type APIMessageComponentInteraction,
  type APIModalSubmitInteraction,
  type APIUserApplicationCommandInteraction,
  InteractionContextType,
  InteractionType,
  SnowflakeUtil,
} from 'discord.js';
import type { Request } from '../../chat/context.ts';
import { firstVisible } from '../../chat/names.ts';
import { say } from '../../wording/words.ts';
import { isMuted, placeAdvice, postingProblem, roleOf, rolesProblem } from './permissions.ts';

export type Answerable =
  | APIChatInputApplicationCommandInteraction
  | APIUserApplicationCommandInteraction
  | APIMessageComponentInteraction
  | APIModalSubmitInteraction;

/** When Discord made an id, by its own clock. */
export function stampOf(id: string): number {
  return SnowflakeUtil.timestampFrom(id);
}

/** `isMember`: whether the bot is a member of the server. */
export function requestOf(interaction: Answerable, isMember: boolean): Request {
  const { member, guild_id: guildId, channel, message } = interaction;
  const user = member?.user ?? interaction.user;
  const stamp = stampOf(interaction.id);
  const click = { messageId: message?.id, messageStamp: message && stampOf(message.id), stamp };
  return {
    user: {
      id: `discord:${user?.id}`,
      name: firstVisible(member?.nick, user?.global_name, user?.username),
      handle: user?.username,
    },
    spaceId: guildId ? `discord:${guildId}` : undefined,
    channelId: `discord:${channel?.id}`,
    locale: interaction.locale,
    click: interaction.type === InteractionType.ApplicationCommand ? undefined : click,
    muted: isMuted(interaction, stamp)
      ? { problem: say('You can’t write in this channel, so I can’t post here for you.') }
      : undefined,
    postingProblem: postingProblem(interaction, isMember),
    placeAdvice: placeAdvice(interaction),
    rolesProblem: rolesProblem(interaction, isMember),
    isAlone: async () => interaction.context === InteractionContextType.BotDM,
    async findUser(text) {
      const picked =
        interaction.type === InteractionType.ApplicationCommand
          ? interaction.data.resolved?.users?.[text]
          : undefined;
      return picked && { id: `discord:${picked.id}`, isBot: picked.bot === true };
    },
    role: async () => roleOf(interaction),
  };
}
