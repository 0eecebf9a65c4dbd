import { SocketModeReceiver, type webApi } from '@slack/bolt';
import { reasonOf } from '../../support/setup-error.ts';
import type { Host } from '../platform.ts';
import { socketAdvice, whySocketFails } from '../sockets.ts';
import { Trouble } from '../trouble.ts';
import type { FetchResponse, SlackFetch } from './fetch.ts';
import { boltLogger, clientOptions, rejectedToken, TOKEN_ERRORS } from './web-client.ts';

/** Bolt would wait for minutes on a socket that hangs, and for ever on one that never says hello. */
const OPEN_WITHIN_MS = 15_000;

/** Bolt's Socket Mode connection, which reconnects by itself, and what is known of its health. */
export class SlackSocket {
  readonly receiver: SocketModeReceiver;
  /** Since when a socket has been open with no break. */
  listeningSince: number | undefined;
  readonly #trouble: Trouble;
  readonly #host: Host;
  /** The address of a socket that has yet to say hello. */
  #opening: string | undefined;
  #timer: NodeJS.Timeout | undefined;

  constructor(appToken: string, apiUrl: string | undefined, fetch: SlackFetch, host: Host) {
    this.#host = host;
    this.#trouble = new Trouble(host.log, 'Slack’s socket is open again');
    // Unlike any other call, asking for a socket must keep retrying.
    const reconnecting: webApi.WebClientOptions = {
      ...clientOptions(apiUrl, (url, init) => this.#watchAsking(fetch(url, init))),
      retryConfig: { forever: true, retries: 15, factor: 1.3, maxTimeout: 30_000 },
      rejectRateLimitedCalls: false,
    };
    this.receiver = new SocketModeReceiver({
      appToken,
      dispatcher: host.proxy,
      logger: boltLogger(host.log),
      installerOptions: { clientOptions: reconnecting },
    });
    const { client } = this.receiver;
    client.on('authenticated', ({ url }) => {
      this.#opening = url;
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => client.websocket?.disconnect(), OPEN_WITHIN_MS);
    });
    client.on('connected', () => {
      clearTimeout(this.#timer);
      this.#opening = undefined;
      this.listeningSince ??= host.services.now();
      this.#trouble.end();
    });
    // A socket that Slack has asked to replace closes only after the new one is up.
    client.on('close', (socket) => {
      if (!client.websocket?.isActive()) this.listeningSince = undefined;
      if (socket === client.websocket) void this.#explainClose();
    });
  }

  get problem(): string | undefined {
    return this.listeningSince === undefined
      ? (this.#trouble.message ?? 'Slack is not connected.')
      : undefined;
  }

  /** Resolves once a socket is open, however long that takes. */
  start(): Promise<unknown> {
    const { client } = this.receiver;
    this.receiver.start().catch((error: unknown) => {
      if (!this.#host.stopping.aborted) this.#trouble.begin(`Slack gave no socket (${reasonOf(error)}).`);
    });
    return new Promise((resolve) => client.once('connected', resolve));
  }

  async stop(): Promise<void> {
    clearTimeout(this.#timer);
    this.#opening = undefined;
    this.listeningSince = undefined;
    await this.receiver.stop();
  }

  /** Every socket, including a reconnection, is asked for here, so a rejected app token is always caught. */
  async #watchAsking(asking: Promise<FetchResponse>): Promise<FetchResponse> {
    const noSocket = (reason: string): void =>
      this.#trouble.begin(
        `Slack will not give a socket (${reason}), and I will keep asking. Check its status page.`,
      );
    const response = await asking.catch((error: unknown) => {
      noSocket(reasonOf(error));
      throw error;
    });
    const { error } = (await response.json().catch(() => ({}))) as { error?: string };
    if (error && TOKEN_ERRORS.includes(error)) this.#host.fail(rejectedToken('SLACK_APP_TOKEN', error));
    else if (error || !response.ok) noSocket(error ?? `${response.status}`);
    return response;
  }

  /** Bolt gives no reason when a socket fails to open, so the address is tried once more to learn it. */
  async #explainClose(): Promise<void> {
    const url = this.#opening;
    clearTimeout(this.#timer);
    if (!url || this.#trouble.message) return;
    const reason = (await whySocketFails(url)) ?? 'it said no hello';
    if (this.#opening) this.#trouble.begin(socketAdvice('Slack', url, reason));
  }
}
