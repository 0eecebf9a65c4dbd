import { once } from 'node:events';
import { createServer, type RequestListener, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Services } from '../chat/context.ts';
import { reasonOf, SetupError } from '../support/setup-error.ts';
import { createMetrics } from './metrics.ts';
import { type Readiness, readinessReport } from './readiness.ts';
import type { Address } from './settings/platforms.ts';

/** Longer than a proxy keeps an idle connection, so that it never reuses one that is closing. */
const KEEP_ALIVE_MS = 75_000;

export interface Site {
  readiness(): Promise<Readiness>;
  /** The handler for every other path, once its platform has started. */
  fallback(): RequestListener | undefined;
}

function send(response: ServerResponse, status: number, body: string, type = 'text/plain'): void {
  response.writeHead(status, { 'content-type': type }).end(body);
}

export async function startHttpServer(
  { host, port }: Address,
  services: Services,
  site: Site,
): Promise<{ server: Server; origin: string }> {
  const metrics = createMetrics(services, site.readiness);
  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, async (request, response) => {
    const [path = ''] = (request.url ?? '').split('?');
    if (path === '/healthz') return send(response, 200, 'ok');
    if (path === '/metrics') return send(response, 200, await metrics.metrics(), metrics.contentType);
    if (path === '/readyz') {
      const { status, body } = readinessReport(await site.readiness());
      return send(response, status, body, 'application/json');
    }
    const fallback = site.fallback();
    return fallback ? fallback(request, response) : send(response, 404, 'Not found');
  });
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    throw new SetupError(`Cannot listen for HTTP (${reasonOf(error)}). Set another HOST or PORT.`);
  }
  return { server, origin: `http://${host}:${(server.address() as AddressInfo).port}` };
}
