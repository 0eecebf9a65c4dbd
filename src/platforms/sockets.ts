import { randomBytes } from 'node:crypto';
import type { Duplex } from 'node:stream';
import { Agent, type Dispatcher, EnvHttpProxyAgent, getGlobalDispatcher } from 'undici';
import { reasonOf } from '../support/setup-error.ts';
import { withTimeout } from '../support/with-timeout.ts';
import { REQUEST_TIMEOUT_MS } from './platform.ts';

type Headers = Record<string, string | string[] | undefined>;

/** With no proxy, the global dispatcher may be an older undici's, which takes another kind of handler. */
function dispatcher(): Dispatcher {
  const shared = getGlobalDispatcher();
  return shared instanceof EnvHttpProxyAgent ? shared : new Agent();
}

/** Makes a WebSocket's opening request, through the proxy if there is one. Its errors say why, as the SDKs' do not. */
export async function openSocket(
  url: string,
  headers: Headers,
): Promise<{ socket: Duplex; headers: Headers }> {
  const { origin, pathname, search } = new URL(url.replace(/^ws/, 'http'));
  let request: Dispatcher.DispatchController | undefined;
  const opening = new Promise<{ socket: Duplex; headers: Headers }>((resolve, reject) => {
    dispatcher().dispatch(
      { origin, path: pathname + search, method: 'GET', upgrade: 'websocket', headers },
      {
        onRequestStart(controller) {
          request = controller;
        },
        onRequestUpgrade: (_controller, _status, answer, socket) => resolve({ socket, headers: answer }),
        onResponseStart: (controller, status) => controller.abort(new Error(`it answered ${status}`)),
        onResponseError: (_controller, error) => reject(error),
      },
    );
  });
  const opened = await withTimeout(REQUEST_TIMEOUT_MS, opening);
  if (opened) return opened;
  const silence = new Error('it did not answer');
  request?.abort(silence);
  throw silence;
}

/** Why a socket cannot be opened, or undefined if it can. It is closed at once, before it can be sent anything. */
export function whySocketFails(url: string): Promise<string | undefined> {
  const handshake = {
    'sec-websocket-key': randomBytes(16).toString('base64'),
    'sec-websocket-version': '13',
  };
  return openSocket(url, handshake).then(({ socket }) => void socket.destroy(), reasonOf);
}

export function socketAdvice(platform: string, url: string, reason: string): string {
  return `Cannot open ${platform}’s socket at ${new URL(url).host} (${reason}). Check its status page, and that your firewall or proxy allows WebSockets.`;
}
