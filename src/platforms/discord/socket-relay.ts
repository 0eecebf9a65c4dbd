import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { type Duplex, pipeline } from 'node:stream';
import { reasonOf } from '../../support/setup-error.ts';
import { openSocket } from '../sockets.ts';

/**
 * Takes the gateway's sockets through a proxy. @discordjs/ws has no setting for one, but it connects to whatever
 * address it is given, so it is given this relay's, on loopback.
 */
export class SocketRelay {
  /** Why the latest socket could not be opened, which the gateway sees only as a 502. */
  failure: string | undefined;
  readonly #server = createServer((_request, response) => response.writeHead(404).end());
  /** The only addresses that it relays to, each under a path that no other program could guess. */
  readonly #targets = new Map<string, string>();

  constructor() {
    this.#server.on('upgrade', (request, socket) => void this.#relay(request, socket));
  }

  async start(): Promise<this> {
    await once(this.#server.listen(0, '127.0.0.1'), 'listening');
    return this;
  }

  stop(): void {
    this.#server.close();
  }

  /** The address at which the relay leads to this one. */
  addressFor(target: string): string {
    const path = [...this.#targets].find(([, known]) => known === target)?.[0] ?? `/${randomUUID()}`;
    this.#targets.set(path, target);
    return `ws://127.0.0.1:${(this.#server.address() as AddressInfo).port}${path}`;
  }

  async #relay({ url = '', headers }: IncomingMessage, near: Duplex): Promise<void> {
    near.on('error', () => {});
    const [path = '', query = ''] = url.split('?');
    const target = this.#targets.get(path);
    if (!target) return void near.destroy();
    try {
      const handshake = Object.entries(headers).filter(([name]) => name.startsWith('sec-websocket-'));
      const { socket: far, headers: answer } = await openSocket(
        `${target}?${query}`,
        Object.fromEntries(handshake),
      );
      const lines = Object.entries(answer).map(([name, value]) => `${name}: ${value}\r\n`);
      near.write(`HTTP/1.1 101 Switching Protocols\r\n${lines.join('')}\r\n`);
      this.failure = undefined;
      pipeline(near, far, near, () => {});
    } catch (error) {
      this.failure = reasonOf(error);
      near.end('HTTP/1.1 502 Bad Gateway\r\n\r\n');
    }
  }
}
