export interface SlackOAuth {
  readonly kind: 'oauth';
  readonly clientId: string;
  readonly clientSecret: string;
  readonly encryptionKey: string;
}

export interface SlackConfig {
  readonly apiUrl: string | undefined;
  readonly access: { readonly kind: 'token'; readonly botToken: string } | SlackOAuth;
  readonly transport:
    | { readonly kind: 'socket'; readonly appToken: string }
    | { readonly kind: 'http'; readonly signingSecret: string };
}

export const NO_ROTATION =
  'Token rotation is on for this Slack app, so its tokens expire in hours, and the bot does not renew them. Slack cannot turn it off: make a new app from yearshare-bot manifest';
