import {
  type APIApplication,
  type APIGatewayBotInfo,
  ApplicationIntegrationType,
  REST,
  Routes,
} from 'discord.js';
import type { Finding } from '../platform.ts';
import type { DiscordConfig } from './config.ts';
import { restOptions, startFailure } from './index.ts';

export async function examineDiscord(config: DiscordConfig): Promise<Finding[]> {
  const rest = new REST(restOptions(config)).setToken(config.token.replace(/^Bot /, ''));
  try {
    const gateway = (await rest.get(Routes.gatewayBot())) as APIGatewayBotInfo;
    const application = (await rest.get(Routes.currentApplication())) as APIApplication;
    const { GuildInstall, UserInstall } = ApplicationIntegrationType;
    const shardCount = config.shards?.count ?? gateway.shards;
    return [
      { subject: 'Discord token' },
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
      {
        subject: `Discord shards (${shardCount})`,
        fix: shardCount < gateway.shards && `Discord asks for ${gateway.shards}. Raise DISCORD_SHARD_COUNT.`,
      },
    ];
  } catch (error) {
    return [{ subject: 'Discord token', fix: startFailure(error).message }];
  }
}
