import { type APIRole, DiscordAPIError, RESTJSONErrorCodes, Routes } from 'discord.js';
import type { Roles } from '../../chat/channels.ts';
import { DeliveryError } from '../../chat/channels.ts';
import { nativeId } from '../../chat/ids.ts';
import type { Obstacle } from '../../chat/refusal.ts';
import { say, untranslated } from '../../wording/words.ts';
import type { Call } from './api.ts';
import { isRefusal, passingError } from './api.ts';

const {
  UnknownRole,
  UnknownMember,
  UnknownUser,
  MissingPermissions,
  MaximumNumberOfGuildRolesReached,
  TwoFactorAuthenticationIsRequired,
} = RESTJSONErrorCodes;
/** Shows in the server's audit log. */
const reason = 'yearshare-bot shows ranks as roles';

function obstacleOf({ code, message }: DiscordAPIError): Obstacle {
  if (code === MissingPermissions)
    return {
      problem: say('I am not allowed to manage my roles.'),
      advice: say('In Server Settings, give my role Manage Roles, and move it above the ranks’ roles.'),
    };
  if (code === MaximumNumberOfGuildRolesReached)
    return {
      problem: say('This server has no room for another role.'),
      advice: say('Delete some that you don’t use.'),
    };
  if (code === TwoFactorAuthenticationIsRequired)
    return {
      problem: say('This server needs two-factor authentication for managing roles.'),
      advice: say('Ask whoever hosts me to turn it on for their account.'),
    };
  return { problem: say('Discord won’t let me change roles ({reason}).', { reason: untranslated(message) }) };
}

function rethrow(error: unknown): never {
  if (error instanceof DeliveryError) throw error;
  throw isRefusal(error) && error.status !== 401
    ? new DeliveryError('closed', obstacleOf(error))
    : passingError(error);
}

function whatIsGone(error: unknown): 'no role' | 'no member' {
  const code = error instanceof DiscordAPIError ? error.code : undefined;
  if (code === UnknownRole) return 'no role';
  return code === UnknownMember || code === UnknownUser ? 'no member' : rethrow(error);
}

export function discordRoles(guildId: string, call: Call): Roles {
  const ofMember = (userId: string, roleId: string): `/${string}` =>
    Routes.guildMemberRole(guildId, nativeId(userId), roleId);
  return {
    async create(name) {
      // Left unstated, a new role would get @everyone's permissions.
      const body = { name, permissions: 0, hoist: false, mentionable: false };
      return (
        await call<APIRole>((rest) => rest.post(Routes.guildRoles(guildId), { body, reason })).catch(rethrow)
      ).id;
    },
    async delete(roleId) {
      await call((rest) => rest.delete(Routes.guildRole(guildId, roleId), { reason })).catch(whatIsGone);
    },
    give: (userId, roleId) =>
      call((rest) => rest.put(ofMember(userId, roleId), { reason })).then(() => 'done' as const, whatIsGone),
    async take(userId, roleId) {
      await call((rest) => rest.delete(ofMember(userId, roleId), { reason })).catch(whatIsGone);
    },
  };
}
