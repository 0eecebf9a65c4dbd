import { REQUEST_TIMEOUT_MS, UPLOAD_TIMEOUT_MS } from '../platform.ts';

/** `fetch` with a time limit. Bolt's own `timeout` setting would give an upload no longer than any other call. */
export function slackFetch(url: string | URL, init?: RequestInit): Promise<Response> {
  const limitMs = init?.body instanceof FormData ? UPLOAD_TIMEOUT_MS : REQUEST_TIMEOUT_MS;
  return fetch(url, { ...init, signal: AbortSignal.timeout(limitMs) });
}

export type SlackFetch = typeof slackFetch;
