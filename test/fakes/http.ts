import { EventEmitter, once } from 'node:events';
import { createServer } from 'node:http';
import { createServer as createTlsServer } from 'node:https';
import { buffer } from 'node:stream/consumers';
import { WebSocketServer } from 'ws';

export interface Fault {
  /** Selects the requests that meet this fault. It is tested against "METHOD /path body". */
  match: RegExp;
  /** The fake sends this response, and does not carry out the request. */
  answer?: { status: number; body?: object | string; headers?: Record<string, string> };
  /** The fake carries out the request, then drops the connection, never responds, or responds with 500. */
  afterwards?: 'drop' | 'hang' | 500;
  /** The fake waits for this promise before it carries out the request. */
  before?: Promise<unknown>;
  /** The fake carries out the request, then waits for this promise before it responds. */
  hold?: Promise<unknown>;
  times?: number;
}

/** A loopback HTTP and WebSocket server that can be told to misbehave. It emits `posted`, `edited` and `responded`. */
export abstract class FakeServer extends EventEmitter {
  /** Every way in which the bot broke the platform's rules. Tests expect none. */
  readonly violations: string[] = [];
  readonly requests: string[] = [];
  faults: Fault[] = [];
  /** The platform's own clock. */
  now = Date.now;
  /** How long the platform waits for a first response. Quick tests on the real clock lift the limit. */
  firstResponseMs = 3000;
  origin = '';
  refusesSockets = false;
  /** Sockets at this path get a 503, get no answer, or open and are then told nothing. */
  socketFault: { path: string; how: 503 | 'hang' | 'silent' } | undefined;
  /** The path of each socket that was asked for. */
  readonly socketsAsked: string[] = [];
  readonly #hung = new Set();
  /** The port that each connection came from. */
  readonly callers: number[] = [];
  server;
  readonly sockets = new WebSocketServer({ noServer: true, verifyClient: () => !this.refusesSockets });

  abstract route(request: {
    method: string;
    url: URL;
    headers;
    body: Buffer;
  }): Promise<{ status: number; body? }>;

  /** With a key and a certificate, it speaks TLS. */
  async start(tls = undefined) {
    const create = tls ? createTlsServer : createServer;
    this.server = create(
      { keepAliveTimeout: 60_000, ...tls },
      (request, response) => void this.serve(request, response),
    );
    this.server.on('connection', ({ remotePort }) => this.callers.push(remotePort));
    this.server.on('upgrade', (request, socket, head) => this.#upgrade(request, socket, head));
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    this.origin = `${tls ? 'https' : 'http'}://127.0.0.1:${this.server.address().port}`;
    return this;
  }

  async stop() {
    this.dropSockets();
    this.server.closeAllConnections();
    await new Promise((resolve) => this.server.close(resolve));
  }

  dropSockets() {
    for (const socket of this.sockets.clients) socket.terminate();
    for (const socket of this.#hung) socket.destroy();
  }

  #upgrade(request, socket, head) {
    const { pathname } = new URL(request.url, this.origin);
    const how = this.socketFault?.path === pathname ? this.socketFault.how : undefined;
    this.socketsAsked.push(pathname);
    if (how === 'hang') this.#hung.add(socket.on('error', () => {}));
    else if (how === 503) socket.on('error', () => {}).end('HTTP/1.1 503 Service Unavailable\r\n\r\n');
    else
      this.sockets.handleUpgrade(
        request,
        socket,
        head,
        (opened) => how || this.sockets.emit('connection', opened),
      );
  }

  async serve(request, response) {
    const body = await buffer(request).catch(() => undefined);
    if (!body) return;
    const url = new URL(request.url, this.origin);
    const summary = `${request.method} ${decodeURIComponent(url.pathname)}`;
    this.requests.push(summary);
    const fault = this.faults.find(({ match, times = 1 }) => times > 0 && match.test(`${summary} ${body}`));
    if (fault) fault.times = (fault.times ?? 1) - 1;
    await fault?.before;
    let answer =
      fault?.answer ?? (await this.route({ method: request.method, url, headers: request.headers, body }));
    await fault?.hold;
    if (fault?.afterwards === 'hang') return;
    if (fault?.afterwards === 'drop') return request.socket.resetAndDestroy();
    if (fault?.afterwards === 500) answer = { status: 500 };
    const type = answer.body === undefined ? {} : { 'content-type': 'application/json' };
    const text = typeof answer.body === 'string' ? answer.body : JSON.stringify(answer.body);
    response.writeHead(answer.status, { ...type, ...answer.headers }).end(text);
  }
}

export const rateLimit = (seconds: number) => ({
  status: 429,
  headers: { 'retry-after': `${seconds}` },
  body: { message: 'You are being rate limited.', retry_after: seconds },
});
