import { expect, test } from 'vitest';
import { slackConfig } from '../../src/host/settings/slack.ts';
import { permissionAdvice } from '../../src/platforms/discord/permissions.ts';

test('three things that a platform lacks are listed with a comma and one “and”', () => {
  expect(permissionAdvice(['View Channel', 'Send Messages', 'Connect'])).toContain(
    'View Channel, Send Messages and Connect there',
  );
  expect(() => slackConfig({ SLACK_CLIENT_ID: '1.2' })).toThrow(
    'SLACK_CLIENT_SECRET, SLACK_SIGNING_SECRET and TOKEN_ENCRYPTION_KEY',
  );
});
