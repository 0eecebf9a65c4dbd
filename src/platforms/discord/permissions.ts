import {
  type APIInteraction,
  ApplicationIntegrationType,
  ChannelType,
  PermissionFlagsBits,
  PermissionsBitField,
} from 'discord.js';
import type { Role } from '../../chat/context.ts';
import { link, type Text } from '../../chat/reply.ts';
import { allOf } from '../../engine/notation.ts';

const { ViewChannel, SendMessages, SendMessagesInThreads, EmbedLinks, AttachFiles, Connect } =
  PermissionFlagsBits;

export const WANTED_PERMISSIONS =
  ViewChannel | SendMessages | SendMessagesInThreads | EmbedLinks | AttachFiles;

const THREADS = [ChannelType.PublicThread, ChannelType.PrivateThread, ChannelType.AnnouncementThread];
const VOICE = [ChannelType.GuildVoice, ChannelType.GuildStageVoice];

/** discord.js's own link would point at DISCORD_API_URL. */
export function inviteLink(applicationId: string): string {
  return `https://discord.com/oauth2/authorize?client_id=${applicationId}&scope=bot+applications.commands&permissions=${WANTED_PERMISSIONS}`;
}

/** The names of the wanted permissions that are not held, as Discord's settings write them. */
export function missingPermissions(held: string | undefined, wanted: bigint): string[] {
  return new PermissionsBitField(BigInt(held ?? 0))
    .missing(wanted)
    .map((name) => name.replace(/\B[A-Z]/g, ' $&').replace(' In ', ' in '));
}

export function permissionAdvice(missing: readonly string[]): string {
  return `I can’t post in that channel. Ask an admin to give me ${allOf(missing)} there, then try again.`;
}

function neededToWrite({ channel }: APIInteraction): bigint {
  const type = channel?.type ?? ChannelType.GuildText;
  if (THREADS.includes(type)) return ViewChannel | SendMessagesInThreads;
  return ViewChannel | SendMessages | (VOICE.includes(type) ? Connect : 0n);
}

export function roleOf({ member }: APIInteraction): Role {
  const held = new PermissionsBitField(BigInt(member?.permissions ?? 0));
  if (held.has(PermissionFlagsBits.ManageGuild)) return 'admin';
  return held.has(PermissionFlagsBits.ManageMessages) ? 'moderator' : 'member';
}

/** Whether the member may not write here, as Discord would still let the bot post for them. `stamp` is Discord's time. */
export function isMuted(interaction: APIInteraction, stamp: number): boolean {
  const { member } = interaction;
  if (!member) return false;
  const isTimedOut = Date.parse(member.communication_disabled_until ?? '') > stamp;
  return isTimedOut || missingPermissions(member.permissions, neededToWrite(interaction)).length > 0;
}

export const NOT_A_MEMBER = 'This server has my commands, but I am not a member of it, so I can’t post here.';

export function postingProblem(interaction: APIInteraction, isMember: boolean): Text | undefined {
  if (!isMember) {
    const hasCommands = interaction.authorizing_integration_owners[ApplicationIntegrationType.GuildInstall];
    return [
      hasCommands ? NOT_A_MEMBER : 'I am added to your account, but not to this server.',
      ' Ask an admin to ',
      link('add me to it', inviteLink(interaction.application_id)),
      ', then try again.',
    ];
  }
  const missing = missingPermissions(interaction.app_permissions, neededToWrite(interaction));
  return missing.length > 0 ? permissionAdvice(missing) : undefined;
}

/** An interaction does not say whether the bot is in a private thread: only a post can tell. */
export function placeAdvice({ channel }: APIInteraction): string | undefined {
  return channel?.type === ChannelType.PrivateThread
    ? 'I’m not in this private thread. Mention me here to add me, then try again.'
    : undefined;
}

export function mayEmbed({ app_permissions: held }: APIInteraction): boolean {
  return (BigInt(held ?? 0) & EmbedLinks) !== 0n;
}
