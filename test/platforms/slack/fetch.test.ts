import { webApi } from '@slack/bolt';
import { expect, test } from 'vitest';
import { deliveryError } from '../../../src/platforms/slack/channels.ts';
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
