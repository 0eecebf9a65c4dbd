import { once } from 'node:events';
import { createServer } from 'node:http';
import { webApi } from '@slack/bolt';
import { expect, onTestFinished, test, vi } from 'vitest';
import { REQUEST_TIMEOUT_MS } from '../../../src/platforms/platform.ts';
import { deliveryError } from '../../../src/platforms/slack/channels.ts';
import { slackFetch } from '../../../src/platforms/slack/fetch.ts';
import { clientOptions } from '../../../src/platforms/slack/web-client.ts';
import { FakeSlack } from '../../fakes/slack.ts';

test('a call that found nobody listening is known not to have arrived', async () => {
  const fake = await new FakeSlack('socket').start();
  const { SLACK_BOT_TOKEN: token, SLACK_API_URL: url } = fake.env;
  await fake.stop();
  const client = new webApi.WebClient(token, { ...clientOptions(url), logLevel: webApi.LogLevel.ERROR });
  expect(await client.auth.test().catch(deliveryError)).toMatchObject({
    fault: 'unsent',
    message: expect.stringContaining('ECONNREFUSED'),
  });
});

test('the time limit outlasts Node’s 10 s for connecting, whose error proves that a call never arrived', () => {
  expect(REQUEST_TIMEOUT_MS).toBeGreaterThan(11_000);
  const cause = new Error('Connect Timeout Error (attempted address: slack.com:443, timeout: 10000ms)');
  const failure = new webApi.WebAPIRequestError(new TypeError('fetch failed', { cause }));
  expect(deliveryError(failure)).toMatchObject({ fault: 'unsent' });
});

test('one time limit covers a whole call, however slowly its body comes', async () => {
  const server = createServer((_request, response) => response.write('{')).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const limit = new AbortController();
  const timeout = vi.spyOn(AbortSignal, 'timeout').mockReturnValue(limit.signal);
  onTestFinished(() => {
    timeout.mockRestore();
    server.close();
  });
  const response = await slackFetch(`http://127.0.0.1:${server.address().port}`, { method: 'POST' });
  limit.abort(new Error('Time is up'));
  await expect(response.text()).rejects.toThrow(/Time is up|aborted/);
  expect(timeout).toHaveBeenCalledWith(REQUEST_TIMEOUT_MS);
});
