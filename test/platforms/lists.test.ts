import { PermissionFlagsBits } from 'discord.js';
import { expect, test } from 'vitest';
import { slackConfig } from '../../src/host/settings/slack.ts';
import { lacksPermissions } from '../../src/platforms/discord/permissions.ts';
import { inEnglish } from '../../src/wording/language.ts';

test('three things that a platform lacks are listed with a comma and one “and”', () => {
  const { ViewChannel, SendMessages, Connect } = PermissionFlagsBits;
  expect(inEnglish(lacksPermissions(ViewChannel | SendMessages | Connect).advice)).toContain(
    'View Channel, Send Messages and Connect there',
  );
  expect(() => slackConfig({ SLACK_CLIENT_ID: '1.2' })).toThrow(
    'SLACK_CLIENT_SECRET, SLACK_SIGNING_SECRET and TOKEN_ENCRYPTION_KEY',
  );
});
