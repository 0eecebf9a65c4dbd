import {
  type APIInteraction,
  ApplicationIntegrationType,
  ChannelType,
  PermissionFlagsBits,
  PermissionsBitField,
} from 'discord.js';
import type { Role } from '../../chat/context.ts';
import type { Obstacle } from '../../chat/refusal.ts';
import type { Message } from '../../wording/words.ts';
import { allOf, link, say } from '../../wording/words.ts';

const { ViewChannel, SendMessages, SendMessagesInThreads, EmbedLinks, AttachFiles, Connect, ManageRoles } =
  PermissionFlagsBits;

export const WANTED_PERMISSIONS =
  ViewChannel | SendMessages | SendMessagesInThreads | EmbedLinks | AttachFiles;

const THREADS = [ChannelType.PublicThread, ChannelType.PrivateThread, ChannelType.AnnouncementThread];
const VOICE = [ChannelType.GuildVoice, ChannelType.GuildStageVoice];

/** discord.js's own link would point at DISCORD_API_URL. */
export function inviteLink(applicationId: string, permissions: bigint = WANTED_PERMISSIONS): string {
  return `https://discord.com/oauth2/authorize?client_id=${applicationId}&scope=bot+applications.commands&permissions=${permissions}`;
}

/** The names of the wanted permissions that are not held, as Discord's settings write them. */
export function missingPermissions(held: string | undefined, wanted: bigint): string[] {
  return new PermissionsBitField(BigInt(held ?? 0))
    .missing(wanted)
    .map((name) => name.replace(/\B[A-Z]/g, ' $&').replace(' In ', ' in '));
}

/** The permissions that posting can need, as Discord's settings write them. */
const POSTING_PERMISSIONS: readonly [bigint, Message][] = [
  [ViewChannel, say('View Channel')],
  [SendMessages, say('Send Messages')],
  [SendMessagesInThreads, say('Send Messages in Threads')],
  [Connect, say('Connect')],
];

export function lacksPermissions(missing: bigint = ViewChannel | SendMessages): Obstacle {
  const permissions = allOf(POSTING_PERMISSIONS.flatMap(([flag, name]) => (missing & flag ? name : [])));
  return {
    problem: say('I can’t post in that channel.'),
    advice: say('Ask an admin to give me {permissions} there, then try again.', { permissions }),
  };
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

export const NOT_A_MEMBER: Message = say(
  'This server has my commands, but I am not a member of it, so I can’t post here.',
);

export function postingProblem(interaction: APIInteraction, isMember: boolean): Obstacle | undefined {
  if (!isMember) {
    const hasCommands = interaction.authorizing_integration_owners[ApplicationIntegrationType.GuildInstall];
    const invite = link(say('this invite'), inviteLink(interaction.application_id));
    return {
      problem: hasCommands ? NOT_A_MEMBER : say('I am added to your account, but not to this server.'),
      advice: say('Ask an admin to add me with {invite}, then try again.', { invite }),
    };
  }
  const missing = new PermissionsBitField(BigInt(interaction.app_permissions ?? 0)).missing(
    neededToWrite(interaction),
  );
  return missing.length > 0 ? lacksPermissions(PermissionsBitField.resolve(missing)) : undefined;
}

/** An interaction does not say whether the bot is in a private thread: only a post can tell. */
export function placeAdvice({ channel }: APIInteraction): Obstacle | undefined {
  if (channel?.type !== ChannelType.PrivateThread) return undefined;
  return {
    problem: say('I’m not in this private thread.'),
    advice: say('Mention me here to add me, then try again.'),
  };
}

export function mayEmbed({ app_permissions: held }: APIInteraction): boolean {
  return (BigInt(held ?? 0) & EmbedLinks) !== 0n;
}

/** The usual invite does not ask for Manage Roles. This one does, for a server that wants ranks shown as roles. */
export function rolesProblem(interaction: APIInteraction, isMember: boolean): Obstacle | undefined {
  if (isMember && new PermissionsBitField(BigInt(interaction.app_permissions ?? 0)).has(ManageRoles))
    return undefined;
  const invite = link(
    say('this invite'),
    inviteLink(interaction.application_id, WANTED_PERMISSIONS | ManageRoles),
  );
  return {
    problem: say('I need the Manage Roles permission for that.'),
    advice: say('Give it to my role in Server Settings, or open {invite}. Then try again.', { invite }),
  };
}
