import { STATUS_CODES } from 'node:http';
import type { webApi } from '@slack/bolt';
import { request } from 'undici';
import { REQUEST_TIMEOUT_MS, UPLOAD_TIMEOUT_MS } from '../platform.ts';

export type SlackFetch = webApi.FetchFunction;
export type FetchResponse = Awaited<ReturnType<SlackFetch>>;

/**
 * What Bolt calls in place of `fetch`, with a time limit: its own `timeout` would give an upload no longer than any
 * other call. Only an upload needs the real `fetch`, whose streams take about half of a click's time.
 */
export const slackFetch: SlackFetch = async (url, { method, headers, body } = {}) => {
  if (body instanceof FormData)
    return fetch(url, {
      method,
      headers,
      body,
      redirect: 'error',
      signal: AbortSignal.timeout(UPLOAD_TIMEOUT_MS),
    });
  const response = await request(url, {
    method,
    headers,
    body,
    signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS),
  });
  // The body is read at once, since the connection is not free until it is.
  const text = response.body.text();
  text.catch(() => {});
  const received = new Map(Object.entries(response.headers).map(([name, value]) => [name, `${value}`]));
  return {
    ok: response.statusCode >= 200 && response.statusCode < 300,
    status: response.statusCode,
    statusText: STATUS_CODES[response.statusCode] ?? '',
    url: `${url}`,
    headers: { get: (name) => received.get(name) ?? null, entries: () => received.entries() },
    text: () => text,
    json: async () => JSON.parse(await text),
    arrayBuffer: async () => new TextEncoder().encode(await text).buffer,
  };
};

/** Slack reports its own trouble with a 200 and one of these codes. It has no ordinary use for a 403. */
export async function failureIn(response: FetchResponse): Promise<string | undefined> {
  if (response.status === 403) return '403';
  // An upload's body can be read only once, and has no such code.
  if (response instanceof Response) return undefined;
  const text = await response.text().catch(() => '');
  return /"error": ?"(service_unavailable|internal_error|fatal_error|request_timeout|ratelimited)"/.exec(
    text,
  )?.[1];
}
