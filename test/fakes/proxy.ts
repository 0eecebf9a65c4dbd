import { once } from 'node:events';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { pipeline } from 'node:stream';
import { onTestFinished } from 'vitest';

/** An HTTP proxy for one test. It wants a password, and tunnels only to loopback. */
export async function startProxy() {
  const credentials = `Basic ${btoa('bot:hunter 22')}`;
  const open = new Set();
  /** The port that each of its own connections came from. */
  const outgoingPorts: number[] = [];
  const server = createServer((_request, response) => response.writeHead(405).end());
  server.on('connect', ({ url, headers }, client) => {
    const [host, port] = url.split(':');
    open.add(client.on('error', () => {}));
    if (headers['proxy-authorization'] !== credentials) return client.end('HTTP/1.1 407 Who are you\r\n\r\n');
    if (host !== '127.0.0.1') return client.end('HTTP/1.1 403 Forbidden\r\n\r\n');
    const upstream = connect(Number(port), host, () => {
      outgoingPorts.push(upstream.localPort);
      client.write('HTTP/1.1 200 OK\r\n\r\n');
      pipeline(client, upstream, client, () => {});
    }).on('error', () => client.destroy());
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const cut = () => open.forEach((socket) => void socket.destroy());
  onTestFinished(() => {
    cut();
    server.close();
  });
  return { url: `http://bot:hunter%2022@127.0.0.1:${server.address().port}`, outgoingPorts, cut };
}
