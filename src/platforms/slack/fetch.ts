import { REQUEST_TIMEOUT_MS, UPLOAD_TIMEOUT_MS } from '../platform.ts';

/** `fetch` with a time limit. Bolt's own `timeout` setting would give an upload no longer than any other call. */
export function slackFetch(url: string | URL, init?: RequestInit): Promise<Response> {
  const limitMs = init?.body instanceof FormData ? UPLOAD_TIMEOUT_MS : REQUEST_TIMEOUT_MS;
  return fetch(url, { ...init, signal: AbortSignal.timeout(limitMs) });
}

export type SlackFetch = typeof slackFetch;

/** Slack reports its own trouble with a 200 and one of these codes. It has no ordinary use for a 403. */
export async function failureIn(response: Response): Promise<string | undefined> {
  if (response.status === 403) return '403';
  // Reading a body twice is slow, so a response URL's, which has no such code, is left alone.
  if (!response.url.includes('/api/')) return undefined;
  const text = await response
    .clone()
    .text()
    .catch(() => '');
  return /"error": ?"(service_unavailable|internal_error|fatal_error|request_timeout|ratelimited)"/.exec(
    text,
  )?.[1];
}
