import { DefaultRestOptions, type REST, type RESTOptions, Routes } from 'discord.js';
import { reasonOf, SetupError } from '../../support/setup-error.ts';
import { type Host, REQUEST_TIMEOUT_MS } from '../platform.ts';
import { TokenWatch } from '../retrying.ts';
import type { DiscordConfig } from './config.ts';

export const REJECTED_TOKEN =
  'Discord rejected DISCORD_TOKEN. Reset the token on the Bot page of the Developer Portal, and set the new one.';

export function startFailure(error: unknown): SetupError {
  if ((error as { status?: unknown }).status === 401) return new SetupError(REJECTED_TOKEN);
  return new SetupError(
    `Could not reach Discord (${reasonOf(error)}). Check the network, and HTTPS_PROXY or DISCORD_API_URL if set.`,
  );
}

/**
 * Bolt and discord.js each bring their own undici, and the first to load sends for both. Bolt's cannot
 * read discord.js's forms, so an upload is made into bytes here.
 */
const makeRequest: RESTOptions['makeRequest'] = async (url, init) => {
  if (!(init.body instanceof FormData)) return DefaultRestOptions.makeRequest(url, init);
  const form = new Response(init.body);
  const headers = { ...init.headers, 'Content-Type': form.headers.get('content-type') ?? '' };
  const body = Buffer.from(await form.arrayBuffer());
  return DefaultRestOptions.makeRequest(url, { ...init, headers, body });
};

export function restOptions({ apiUrl, requestsPerSecond }: DiscordConfig): Partial<RESTOptions> {
  return {
    makeRequest,
    timeout: REQUEST_TIMEOUT_MS,
    globalRequestsPerSecond: requestsPerSecond,
    ...(apiUrl && { api: apiUrl }),
  };
}

export function bareToken({ token }: DiscordConfig): string {
  return token.replace(/^Bot /, '');
}

/** Makes a REST call with the bot's token. */
export type Call = <Result>(send: (rest: REST) => Promise<unknown>) => Promise<Result>;

/** discord.js forgets its token after one 401, and then fails every call unsent. These calls set the token again. */
export function watchedCalls(
  rest: REST,
  config: DiscordConfig,
  host: Host,
): { call: Call; token: TokenWatch } {
  const call: Call = <Result>(send: Parameters<Call>[0]) =>
    send(rest.setToken(bareToken(config))).catch((error: { status?: number }) => {
      if (error.status === 401) {
        rest.setToken(bareToken(config));
        token.rejected(REJECTED_TOKEN);
      }
      throw error;
    }) as Promise<Result>;
  const token = new TokenWatch(() => call((api) => api.get(Routes.currentApplication())), host);
  return { call, token };
}
