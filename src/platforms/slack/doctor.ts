import { webApi } from '@slack/bolt';
import { pino } from 'pino';
import type { Reply } from '../../chat/reply.ts';
import type { InstallationRow } from '../../store/tables.ts';
import { reasonOf } from '../../support/setup-error.ts';
import { ENGLISH } from '../../wording/language.ts';
import { sendPatiently } from '../patience.ts';
import type { Finding } from '../platform.ts';
import { socketAdvice, whySocketFails } from '../sockets.ts';
import { deliveryError } from './channels.ts';
import type { SlackConfig, SlackOAuth } from './config.ts';
import { renderHome } from './home.ts';
import { EXTRA_SCOPES, NEEDED_SCOPES } from './manifest.ts';
import { renderModal, renderSlack } from './render.ts';
import { unseal } from './sealing.ts';
import { boltLogger, clientOptions, slackCode, startFailure } from './web-client.ts';

export interface DoctorInputs {
  readonly installations: readonly InstallationRow[];
  /** Left out when the screens need no checking. */
  samples?(): Promise<ReadonlyMap<string, Reply>>;
}

async function scopesOf(client: webApi.WebClient): Promise<string[]> {
  return (await client.auth.test()).response_metadata?.scopes ?? [];
}

/** Reports the optional scopes that an install lacks. The bot works without them, so the finding has no fix. */
function extrasFinding(who: string, granted: readonly string[]): Finding[] {
  const gains = Object.entries(EXTRA_SCOPES).flatMap(([scope, gain]) =>
    granted.includes(scope) ? [] : `${gain} (${scope})`,
  );
  if (gains.length === 0) return [];
  const how =
    'Paste the output of yearshare-bot manifest under App Manifest, which also adds the Home tab, then reinstall';
  return [{ subject: `${who} as it is. A reinstall would add ${gains.join(', ')}. ${how}` }];
}

/** Has Slack validate the sample screens, which no offline test can do. It posts nothing. */
async function examineScreens(client: webApi.WebClient, { samples }: DoctorInputs): Promise<Finding[]> {
  if (!samples) return [];
  const screens = await samples();
  const refused: string[] = [];
  for (const [name, reply] of screens) {
    const view = reply.prompt
      ? renderModal(reply.prompt, reply.blocks, '', ENGLISH)
      : reply.isHome && renderHome(reply);
    try {
      // So many calls may well meet a 429.
      const content = view ? { view } : { blocks: renderSlack(reply).blocks };
      await sendPatiently(() => client.blocks.validate(content), { classify: deliveryError, tries: 3 });
    } catch (failure) {
      const error = (failure as Error).cause ?? failure;
      const { errors } = (error as { data?: webApi.BlocksValidateResponse }).data ?? {};
      if (!errors && !/^invalid_(blocks|message|view)/.test(slackCode(error))) {
        const fix = `Slack would not check them (${reasonOf(error)}). Try again later.`;
        return [{ subject: 'Slack screens', fix }];
      }
      const problems = errors?.map(({ pointer, message }) => `${pointer} ${message}`).join(', ');
      refused.push(`${name}: ${problems ?? slackCode(error)}`);
    }
  }
  const fix =
    refused.length > 0 && `Slack refused these. Update yearshare-bot, or report them: ${refused.join('; ')}`;
  return [{ subject: `Slack screens (${screens.size} checked by blocks.validate)`, fix }];
}

async function examineBotToken(client: webApi.WebClient, inputs: DoctorInputs): Promise<Finding[]> {
  const granted = await scopesOf(client).catch((error: unknown) => startFailure('SLACK_BOT_TOKEN', error));
  if (granted instanceof Error) return [{ subject: 'Slack bot token', fix: granted.message }];
  const missing = NEEDED_SCOPES.filter((scope) => !granted.includes(scope));
  const fix =
    missing.length > 0 && `Add ${missing.join(', ')} under OAuth & Permissions, then reinstall the app.`;
  return [
    { subject: 'Slack bot token' },
    { subject: 'Slack scopes', fix },
    ...(fix ? [] : extrasFinding('The Slack app works', granted)),
    ...(await examineScreens(client, inputs)),
  ];
}

/** Checks only the oldest install whose token works, as it is the likeliest to lack a scope. */
async function examineInstallations(
  { encryptionKey }: SlackOAuth,
  clientWith: (token: string) => webApi.WebClient,
  inputs: DoctorInputs,
): Promise<Finding[]> {
  const tokens = inputs.installations
    .toSorted((left, right) => left.installedAt - right.installedAt)
    .map(({ sealedToken, spaceId }) => unseal(sealedToken, spaceId, encryptionKey));
  const locked = tokens.filter((token) => !token).length;
  const finding = {
    subject: `Slack installations (${tokens.length})`,
    fix:
      locked > 0 &&
      `TOKEN_ENCRYPTION_KEY does not open ${locked} of them. Put the old key back, or have them install again.`,
  };
  for (const client of tokens.flatMap((token) => (token ? clientWith(token) : []))) {
    const granted = await scopesOf(client).catch(() => undefined);
    if (!granted) continue;
    const extras = extrasFinding('The oldest Slack install works', granted);
    return [finding, ...extras, ...(await examineScreens(client, inputs))];
  }
  return [finding];
}

export async function examineSlack(config: SlackConfig, inputs: DoctorInputs): Promise<Finding[]> {
  const { access, transport, apiUrl } = config;
  const options = { ...clientOptions(apiUrl), logger: boltLogger(pino({ level: 'silent' })) };
  const clientWith = (token: string): webApi.WebClient => new webApi.WebClient(token, options);
  const findings =
    access.kind === 'oauth'
      ? await examineInstallations(access, clientWith, inputs)
      : await examineBotToken(clientWith(access.botToken), inputs);
  if (transport.kind === 'http') return findings;
  try {
    const { url = '' } = await clientWith(transport.appToken).apps.connections.open({});
    const failure = await whySocketFails(url);
    const socket = { subject: 'Slack socket', fix: failure && socketAdvice('Slack', url, failure) };
    return [...findings, { subject: 'Slack app token' }, socket];
  } catch (error) {
    return [...findings, { subject: 'Slack app token', fix: startFailure('SLACK_APP_TOKEN', error).message }];
  }
}
