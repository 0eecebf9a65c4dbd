import * as z from 'zod';
import { NO_ROTATION, type SlackConfig } from '../../platforms/slack/config.ts';
import { SetupError } from '../../support/setup-error.ts';
import { inEnglish } from '../../wording/language.ts';
import { allOf } from '../../wording/words.ts';
import { apiUrl, matching } from './schema.ts';

export const slackSchema = z.object({
  SLACK_BOT_TOKEN: matching(
    /^(xoxe\.)?xoxb-[\w-]+$/,
    'must be the Bot User OAuth Token, which starts with xoxb-. Copy it from the app’s OAuth & Permissions page',
  ).refine((token) => !token?.startsWith('xoxe.'), `is a rotating token. ${NO_ROTATION}`),
  SLACK_APP_TOKEN: matching(
    /^xapp-[\w-]+$/,
    'must be an App-Level Token, which starts with xapp-. Make one on the app’s Basic Information page',
  ),
  SLACK_SIGNING_SECRET: matching(
    /^(?!xox|xapp-)\S+$/,
    'must be the Signing Secret, not a token. Copy it from the app’s Basic Information page',
  ),
  SLACK_API_URL: apiUrl('http://127.0.0.1:9001/api/'),
  SLACK_CLIENT_ID: z.string().optional(),
  SLACK_CLIENT_SECRET: z.string().optional(),
  TOKEN_ENCRYPTION_KEY: matching(
    /^\S{32,}$/,
    'must be at least 32 random characters. Make one with: openssl rand -hex 32',
  ),
});

type Values = z.output<typeof slackSchema>;

function oauthConfig(values: Values): Omit<SlackConfig, 'apiUrl'> {
  const { SLACK_CLIENT_ID: clientId, SLACK_CLIENT_SECRET: clientSecret } = values;
  const { SLACK_SIGNING_SECRET: signingSecret, TOKEN_ENCRYPTION_KEY: encryptionKey } = values;
  if (values.SLACK_BOT_TOKEN || values.SLACK_APP_TOKEN) {
    throw new SetupError(
      'Slack is set up two ways. For one workspace remove SLACK_CLIENT_ID and SLACK_CLIENT_SECRET; for many remove SLACK_BOT_TOKEN and SLACK_APP_TOKEN.',
    );
  }
  if (clientId && clientSecret && signingSecret && encryptionKey) {
    return {
      access: { kind: 'oauth', clientId, clientSecret, encryptionKey },
      transport: { kind: 'http', signingSecret },
    };
  }
  const missing = Object.entries({
    SLACK_CLIENT_ID: clientId,
    SLACK_CLIENT_SECRET: clientSecret,
    SLACK_SIGNING_SECRET: signingSecret,
    TOKEN_ENCRYPTION_KEY: encryptionKey,
  }).flatMap(([name, value]) => (value ? [] : name));
  throw new SetupError(`Installing by OAuth also needs ${inEnglish(allOf(missing))}. See .env.example.`);
}

export function slackConfig(values: Values): SlackConfig | undefined {
  const apiUrl = values.SLACK_API_URL?.replace(/\/*$/, '/');
  if (values.SLACK_CLIENT_ID || values.SLACK_CLIENT_SECRET) return { apiUrl, ...oauthConfig(values) };
  const { SLACK_BOT_TOKEN: botToken, SLACK_APP_TOKEN: appToken } = values;
  const signingSecret = values.SLACK_SIGNING_SECRET;
  if (!botToken) {
    if (!appToken && !signingSecret) return undefined;
    const given = appToken ? 'SLACK_APP_TOKEN' : 'SLACK_SIGNING_SECRET';
    throw new SetupError(
      `${given} is set without SLACK_BOT_TOKEN. Add the xoxb- token from OAuth & Permissions.`,
    );
  }
  const access = { kind: 'token', botToken } as const;
  if (appToken) return { apiUrl, access, transport: { kind: 'socket', appToken } };
  if (signingSecret) return { apiUrl, access, transport: { kind: 'http', signingSecret } };
  throw new SetupError(
    'SLACK_BOT_TOKEN is set alone. Add SLACK_APP_TOKEN for Socket Mode, or SLACK_SIGNING_SECRET for HTTP.',
  );
}
