import { webApi } from '@slack/bolt';
import type { InstallationRow } from '../../store/tables.ts';
import type { Finding } from '../platform.ts';
import type { SlackConfig, SlackOAuth } from './config.ts';
import { BOT_SCOPES } from './manifest.ts';
import { unseal } from './sealing.ts';
import { clientOptions, startFailure } from './web-client.ts';

async function examineBotToken(client: webApi.WebClient): Promise<Finding[]> {
  try {
    const granted = (await client.auth.test()).response_metadata?.scopes ?? [];
    const missing = BOT_SCOPES.filter((scope) => !granted.includes(scope));
    const fix =
      missing.length > 0 && `Add ${missing.join(', ')} under OAuth & Permissions, then reinstall the app.`;
    return [{ subject: 'Slack bot token' }, { subject: 'Slack scopes', fix }];
  } catch (error) {
    return [{ subject: 'Slack bot token', fix: startFailure('SLACK_BOT_TOKEN', error).message }];
  }
}

function examineKey({ encryptionKey }: SlackOAuth, installations: readonly InstallationRow[]): Finding {
  const locked = installations.filter(
    ({ sealedToken, spaceId }) => !unseal(sealedToken, spaceId, encryptionKey),
  );
  return {
    subject: `Slack installations (${installations.length})`,
    fix:
      locked.length > 0 &&
      `TOKEN_ENCRYPTION_KEY does not open ${locked.length} of them. Put the old key back, or have them install again.`,
  };
}

export async function examineSlack(
  { access, transport, apiUrl }: SlackConfig,
  installations: readonly InstallationRow[],
): Promise<Finding[]> {
  const clientWith = (token: string): webApi.WebClient => new webApi.WebClient(token, clientOptions(apiUrl));
  const findings =
    access.kind === 'oauth'
      ? [examineKey(access, installations)]
      : await examineBotToken(clientWith(access.botToken));
  if (transport.kind === 'http') return findings;
  const fix = await clientWith(transport.appToken)
    .apps.connections.open({})
    .then(
      () => undefined,
      (error: unknown) => startFailure('SLACK_APP_TOKEN', error).message,
    );
  return [...findings, { subject: 'Slack app token', fix }];
}
