import type { Connection, Host } from '../platforms/platform.ts';
import { keepTrying } from '../platforms/retrying.ts';
import { Outage, Trouble } from '../platforms/trouble.ts';
import { reasonOf, SetupError } from '../support/setup-error.ts';

/** Keeps one platform connected, so that its outage or failure leaves the other running. */
export class PlatformLink {
  connection: Connection | undefined;
  /** Why the platform is out of use: it has failed for good, or could not be reached at the start. */
  failure: SetupError | undefined;
  readonly #name: string;
  readonly #host: Host;
  readonly #failed = new AbortController();
  readonly #onFailure: () => void;
  readonly #outage: Trouble;

  constructor(name: string, host: Omit<Host, 'fail'>, onFailure: () => void) {
    const stopping = AbortSignal.any([host.stopping, this.#failed.signal]);
    this.#name = name;
    this.#host = { ...host, stopping, fail: (error) => this.#fail(error) };
    this.#onFailure = onFailure;
    this.#outage = new Trouble(host.log, `${name} can be reached`);
  }

  /** Resolves once the platform is ready, or has failed for good. */
  async start(connect: (host: Host) => Promise<Connection>): Promise<void> {
    await keepTrying(async () => {
      try {
        this.connection = await connect(this.#host);
        if (!this.#failed.signal.aborted) this.failure = undefined;
        this.#outage.end();
      } catch (error) {
        if (error instanceof Outage) throw this.#noteOutage(error);
        if (error instanceof SetupError) return this.#fail(error);
        // A platform in trouble may answer with anything, such as a web page.
        throw this.#noteOutage(new Outage(`Could not start on ${this.#name} (${reasonOf(error)}).`));
      }
    }, this.#host);
    if (this.#host.stopping.aborted) await this.stop();
    await this.connection?.ready;
  }

  problem(): string | undefined {
    const waiting = this.connection ? this.connection.problem() : `${this.#name} is not connected yet.`;
    return this.failure?.message ?? this.#outage.message ?? waiting;
  }

  async stop(): Promise<void> {
    const { connection } = this;
    this.connection = undefined;
    await connection?.stop();
  }

  #noteOutage(outage: Outage): Outage {
    // A restart would call again sooner than the platform has asked, so a wait is no reason to exit.
    this.failure = outage.retryAfterMs > 0 ? undefined : outage;
    this.#onFailure();
    this.#outage.begin(outage.message);
    return outage;
  }

  #fail(error: SetupError): void {
    if (this.#failed.signal.aborted) return;
    this.failure = error;
    this.#failed.abort();
    this.#onFailure();
    this.#host.log.error(`${this.#name} is off until the bot is restarted. ${error.message}`);
    void this.stop();
  }
}
