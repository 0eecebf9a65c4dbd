import type { Dispatcher } from 'undici';

export interface ProxyConfig {
  readonly url: string;
  /** The hosts that are reached directly, in NO_PROXY's form. */
  readonly exceptions: string;
}

/**
 * Sends both SDKs' API calls through the proxy, as they share undici's global dispatcher. Their sockets do not, so
 * each adapter is given the dispatcher for those.
 */
export async function useProxy(config: ProxyConfig | undefined): Promise<Dispatcher | undefined> {
  if (!config) return undefined;
  const { EnvHttpProxyAgent, setGlobalDispatcher } = await import('undici');
  const { url, exceptions } = config;
  const dispatcher = new EnvHttpProxyAgent({ httpsProxy: url, httpProxy: url, noProxy: exceptions });
  setGlobalDispatcher(dispatcher);
  return dispatcher;
}
