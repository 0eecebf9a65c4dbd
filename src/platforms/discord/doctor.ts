import { type APIApplication, ApplicationIntegrationType, OAuth2Scopes, Routes } from 'discord.js';
import type { Finding } from '../platform.ts';
import { socketAdvice, whySocketFails } from '../sockets.ts';
import { checkingClient, gatewayInformation, startFailure } from './api.ts';
import type { DiscordConfig } from './config.ts';
import { FEW_CONNECTIONS, fewConnectionsLeft } from './connection-budget.ts';
import { inviteLink, missingPermissions, WANTED_PERMISSIONS } from './permissions.ts';

/** The profile's Add App button uses the Default Install Settings. Without the bot scope it adds no bot user. */
function installSettingsFix(application: APIApplication): string | undefined {
  const guildInstall = application.integration_types_config?.[ApplicationIntegrationType.GuildInstall];
  if (!guildInstall || application.custom_install_url) return undefined;
  const { scopes = [], permissions } = guildInstall.oauth2_install_params ?? {};
  const missing = [
    ...(scopes.includes(OAuth2Scopes.Bot) ? [] : ['the scope bot']),
    ...missingPermissions(permissions, WANTED_PERMISSIONS),
  ];
  return missing.length > 0
    ? `On the Developer Portal’s Installation page, under Default Install Settings for Guild Install, add ${missing.join(', ')}.`
    : undefined;
}

/** The invite link is given if the token works. */
export async function examineDiscord(
  config: DiscordConfig,
): Promise<{ findings: Finding[]; invitation?: string }> {
  const rest = checkingClient(config);
  try {
    const gateway = await gatewayInformation(rest);
    const application = (await rest.get(Routes.currentApplication())) as APIApplication;
    const { GuildInstall, UserInstall } = ApplicationIntegrationType;
    const shardCount = config.shards?.count ?? gateway.shards;
    const limit = gateway.session_start_limit;
    const socketFailure = await whySocketFails(`${gateway.url}?v=10&encoding=json`);
    const findings = [
      { subject: 'Discord token' },
      {
        subject: 'Discord socket',
        fix: socketFailure && socketAdvice('Discord', gateway.url, socketFailure),
      },
      {
        subject: `Discord connections left today (${limit.remaining})`,
        fix: limit.remaining <= FEW_CONNECTIONS && fewConnectionsLeft(limit),
      },
      {
        subject: 'Discord sends commands by the gateway',
        fix:
          application.interactions_endpoint_url &&
          'Clear the Interactions Endpoint URL on the Developer Portal’s General Information page.',
      },
      {
        subject: 'Discord install types',
        fix:
          ![GuildInstall, UserInstall].every((type) => application.integration_types_config?.[type]) &&
          'Tick both User Install and Guild Install on the Developer Portal’s Installation page.',
      },
      { subject: 'Discord’s Default Install Settings', fix: installSettingsFix(application) },
      {
        subject: `Discord shards (${shardCount})`,
        fix: shardCount < gateway.shards && `Discord asks for ${gateway.shards}. Raise DISCORD_SHARD_COUNT.`,
      },
    ];
    return { findings, invitation: inviteLink(application.id) };
  } catch (error) {
    return { findings: [{ subject: 'Discord token', fix: startFailure(error).message }] };
  }
}
