import { STATUS_CODES } from 'node:http';
import type { webApi } from '@slack/bolt';
import { Agent, request } from 'undici';
import { REQUEST_TIMEOUT_MS, UPLOAD_TIMEOUT_MS } from '../platform.ts';

/** A signal does not end the wait for a connection. */
const agent = new Agent({ connectTimeout: REQUEST_TIMEOUT_MS });

/**
 * As much of `fetch` as Bolt asks for, with the time limits that it does not set. Every click and every round
 * goes through this, and the real one costs several times as much.
 */
export const slackFetch: webApi.FetchFunction = async (url, init = {}) => {
  const { method, headers, body } = init;
  // Only an upload has a form for its body.
  if (typeof body === 'object')
    return fetch(url, { ...init, signal: AbortSignal.timeout(UPLOAD_TIMEOUT_MS) });
  const signal = AbortSignal.timeout(REQUEST_TIMEOUT_MS);
  const answer = await request(url, { method, headers, body, signal, dispatcher: agent });
  // Read at once, so that the connection is freed even if nobody asks.
  const bytes = answer.body.arrayBuffer();
  bytes.catch(() => {});
  const text = async (): Promise<string> => Buffer.from(await bytes).toString();
  return {
    ok: answer.statusCode >= 200 && answer.statusCode < 300,
    status: answer.statusCode,
    statusText: STATUS_CODES[answer.statusCode] ?? '',
    url: `${url}`,
    headers: {
      get: (name) => answer.headers[name.toLowerCase()]?.toString() ?? null,
      entries: () => Object.entries(answer.headers).map(([name, value]) => [name, `${value}`]),
    },
    arrayBuffer: () => bytes,
    text,
    json: async () => JSON.parse(await text()),
  };
};
