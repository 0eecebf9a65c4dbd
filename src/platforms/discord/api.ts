import { setTimeout as sleep } from 'node:timers/promises';
import {
  type APIGatewayBotInfo,
  DefaultRestOptions,
  DiscordAPIError,
  RateLimitError,
  REST,
  RESTJSONErrorCodes,
  type RESTOptions,
  type ResponseLike,
  Routes,
} from 'discord.js';
import { DeliveryError } from '../../chat/channels.ts';
import { reasonOf, SetupError } from '../../support/setup-error.ts';
import type { CallWatch } from '../call-watch.ts';
import { type Host, NEVER_CONNECTED, REQUEST_TIMEOUT_MS, UPLOAD_TIMEOUT_MS } from '../platform.ts';
import { TokenWatch } from '../retrying.ts';
import { Outage, refusingCalls } from '../trouble.ts';
import type { DiscordConfig } from './config.ts';
import { Pacer } from './pacer.ts';

export const REJECTED_TOKEN =
  'Discord rejected DISCORD_TOKEN. Reset the token on the Bot page of the Developer Portal, and set the new one.';

/** discord.js waits out a rate limit of up to this by itself. A longer one comes back as an error. */
const LONGEST_SILENT_WAIT_MS = 10_000;
/** discord.js keeps a queue for each interaction's token until it next sweeps. */
const SWEEP_MS = 300_000;

export function startFailure(error: unknown): SetupError {
  if ((error as { status?: unknown }).status === 401) return new SetupError(REJECTED_TOKEN);
  if (error instanceof RateLimitError) {
    const waitMs = waitOf(error);
    return new Outage(refusingCalls('Discord', waitMs), waitMs);
  }
  return new Outage(
    `Could not reach Discord (${reasonOf(error)}). Check the network, and HTTPS_PROXY or DISCORD_API_URL if set.`,
  );
}

function waitOf({ retryAfter, timeToReset }: Pick<RateLimitError, 'retryAfter' | 'timeToReset'>): number {
  return Math.ceil(Math.max(retryAfter, timeToReset, 1));
}

/** Cloudflare's 403 has a code of its own, or is a web page with none. Discord's own is about one channel. */
function isCloudflareCode(code: unknown): boolean {
  return !code || code === RESTJSONErrorCodes.CloudflareIsBlockingYourRequest;
}

export function isFromCloudflare(error: unknown): boolean {
  return error instanceof DiscordAPIError && error.status === 403 && isCloudflareCode(error.code);
}

/** Whether Discord itself has refused the request, as it would again. What stands before it gives no code. */
export function isRefusal(error: unknown): error is DiscordAPIError {
  if (!(error instanceof DiscordAPIError) || isFromCloudflare(error)) return false;
  return Boolean(error.code) || error.status === 400 || error.status === 413;
}

/** The DeliveryError for an error that is not Discord's own refusal of a message. */
export function passingError(error: unknown): DeliveryError {
  if (error instanceof RateLimitError)
    return new DeliveryError('unsent', 'Rate limited (429)', {
      retryAfterMs: waitOf(error),
      isRateLimit: true,
    });
  const { status = 0 } = error as { status?: number };
  const isUnsent = (status >= 400 && status < 500) || status === 503 || NEVER_CONNECTED.test(reasonOf(error));
  return new DeliveryError(isUnsent ? 'unsent' : 'uncertain', reasonOf(error));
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

async function cloudflareIn(response: ResponseLike): Promise<string | undefined> {
  if (response.status !== 403 || !(response instanceof Response)) return undefined;
  const body = (await response
    .clone()
    .json()
    .catch(() => null)) as { code?: number } | null;
  return isCloudflareCode(body?.code) ? 'a 403 from Cloudflare' : undefined;
}

/** A 403 is made into a standard response, whose body can be read twice. */
async function sendRequest(...[url, init]: Parameters<typeof makeRequest>): Promise<ResponseLike> {
  const response = await makeRequest(url, init);
  if (response.status !== 403) return response;
  const headers = [...response.headers];
  return new Response(await response.text(), { status: 403, headers }) as ResponseLike;
}

function client(
  { apiUrl }: DiscordConfig,
  watch: CallWatch | undefined,
  options: Partial<RESTOptions>,
): REST {
  return new REST({
    makeRequest: (url, init) => watch?.watch(sendRequest(url, init), cloudflareIn) ?? makeRequest(url, init),
    timeout: REQUEST_TIMEOUT_MS,
    handlerSweepInterval: SWEEP_MS,
    ...(apiUrl && { api: apiUrl }),
    ...options,
  });
}

export function bareToken({ token }: DiscordConfig): string {
  return token.replace(/^Bot /, '');
}

/** A client for a few calls that check the token. It waits for no rate limit, and leaves no timer behind. */
export function checkingClient(config: DiscordConfig): REST {
  const options = { rejectOnRateLimit: () => true, hashSweepInterval: 0, handlerSweepInterval: 0 };
  return client(config, undefined, options).setToken(bareToken(config));
}

/** Where and how the bot may connect. */
export async function gatewayInformation(rest: REST): Promise<APIGatewayBotInfo> {
  const information = (await rest.get(Routes.gatewayBot())) as Partial<APIGatewayBotInfo> | null;
  if (!information?.session_start_limit) throw new Error('its answer was not Discord’s usual one');
  return information as APIGatewayBotInfo;
}

/**
 * The clients that answer interactions. Discord's global limit does not count those calls, but discord.js's
 * limiter would. Their retries are left to `sendPatiently`.
 */
export function interactionClients(config: DiscordConfig, watch: CallWatch): { rest: REST; uploads: REST } {
  const options = { globalRequestsPerSecond: Infinity, retries: 0, rejectOnRateLimit: () => true };
  return {
    rest: client(config, watch, options),
    uploads: client(config, watch, { ...options, timeout: UPLOAD_TIMEOUT_MS }),
  };
}

/** Makes a REST call with the bot's token. */
export type Call = <Result>(send: (rest: REST) => Promise<unknown>) => Promise<Result>;

/** discord.js forgets its token after one 401, and then fails every call unsent. These calls set the token again. */
export function botCalls(
  config: DiscordConfig,
  watch: CallWatch,
  host: Host,
): { call: Call; token: TokenWatch } {
  const rest = client(config, watch, {
    globalRequestsPerSecond: config.requestsPerSecond,
    rejectOnRateLimit: (limit) => waitOf(limit) > LONGEST_SILENT_WAIT_MS || watch.isRateLimited,
  });
  const pacer = new Pacer(config.requestsPerSecond);
  const inTurn = async (send: Parameters<Call>[0]): Promise<unknown> => {
    const waitMs = pacer.takeTurn(performance.now());
    if (waitMs > 0) await sleep(waitMs);
    return send(rest.setToken(bareToken(config)));
  };
  const call: Call = <Result>(send: Parameters<Call>[0]) =>
    inTurn(send).catch((error: { status?: number }) => {
      if (error.status === 401) {
        rest.setToken(bareToken(config));
        token.rejected(REJECTED_TOKEN);
      }
      throw error instanceof RateLimitError ? passingError(error) : error;
    }) as Promise<Result>;
  const token = new TokenWatch(() => call((api) => api.get(Routes.currentApplication())), host);
  return { call, token };
}
