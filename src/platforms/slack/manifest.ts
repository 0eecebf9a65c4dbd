import type { Command } from '../../chat/command.ts';
import { isRequired } from '../../chat/option.ts';
import { inEnglish } from '../../wording/language.ts';
import { CATCH_ALL_NAME, CLAIMED_NAMES } from './command-names.ts';

export const EVENTS_PATH = '/slack/events';

/** users:read tells who is an admin. The last two send a user their data export. */
export const NEEDED_SCOPES: readonly string[] = [
  'commands',
  'chat:write',
  'users:read',
  'im:write',
  'files:write',
];

/** The first release did not ask for these scopes, so the bot must work without them. Each maps to what it adds. */
export const EXTRA_SCOPES: Readonly<Record<string, string>> = {
  'chat:write.public': 'games in public channels with no /invite',
  'im:history': 'answers to direct messages',
  'app_mentions:read': 'answers to mentions',
};

export const BOT_SCOPES: readonly string[] = [...NEEDED_SCOPES, ...Object.keys(EXTRA_SCOPES)];

function usageHint({ name, forms }: Command, commands: readonly Command[]): string {
  const own = Object.entries(forms[0].options).map(([key, option]) =>
    isRequired(option) ? `<${key}>` : `[${key}]`,
  );
  const others = commands.map((other) => other.name).filter((other) => !CLAIMED_NAMES.includes(other));
  return [own.join(' '), ...(name === CATCH_ALL_NAME ? others : [])].join(' | ');
}

/** The app manifest: for Socket Mode, or for HTTP when the bot's public address is given. */
export function slackManifest(commands: readonly Command[], publicUrl: URL | undefined): object {
  const url = publicUrl?.href.replace(/\/+$/, '').replace(/(\/slack\/events)?$/, EVENTS_PATH);
  const claimed = CLAIMED_NAMES.flatMap((wanted) => commands.filter(({ name }) => name === wanted));
  return {
    display_information: {
      name: 'yearshare-bot',
      background_color: '#1b2030',
      description: 'Learn to work out any date’s weekday in your head, and race your team at it.',
    },
    features: {
      app_home: { home_tab_enabled: true, messages_tab_enabled: true, messages_tab_read_only_enabled: false },
      bot_user: { display_name: 'yearshare-bot', always_online: true },
      slash_commands: claimed.map((command) => ({
        command: `/${command.name}`,
        description: inEnglish(command.description),
        usage_hint: usageHint(command, commands),
        should_escape: true,
        url,
      })),
    },
    oauth_config: {
      scopes: { bot: BOT_SCOPES },
      redirect_urls: url && [url.replace(/events$/, 'oauth_redirect')],
    },
    settings: {
      interactivity: { is_enabled: true, request_url: url },
      event_subscriptions: {
        request_url: url,
        bot_events: ['app_uninstalled', 'tokens_revoked', 'app_home_opened', 'message.im', 'app_mention'],
      },
      socket_mode_enabled: url === undefined,
      org_deploy_enabled: false,
      token_rotation_enabled: false,
    },
  };
}

/** Opens Slack's page for a new app, with the Socket Mode manifest filled in. */
export function creationLink(commands: readonly Command[]): string {
  const manifest = encodeURIComponent(JSON.stringify(slackManifest(commands, undefined)));
  return `https://api.slack.com/apps?new_app=1&manifest_json=${manifest}`;
}
