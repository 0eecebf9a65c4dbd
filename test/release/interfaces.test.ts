import { pino } from 'pino';
import { expect, test } from 'vitest';
import { COMMANDS } from '../../commands/index.ts';
import { createBot } from '../../src/host/bot.ts';
import { slackManifest } from '../../src/platforms/slack/manifest.ts';
import { connectTo } from '../harness/databases.ts';
import { openVenue } from '../harness/venue.ts';
import { recorded } from './recorded.ts';
import { jsonFields } from './session.ts';

/** A new option may be added, but only one that can be left out. Words may change. */
function expectToKeep(now, { description: _description, options = [], ...released }) {
  expect(now, released.name).toMatchObject(released);
  const named = (some, name) => some?.find((option) => option.name === name);
  for (const option of options) expectToKeep(named(now.options, option.name), option);
  expect(
    now.options?.filter(({ name, required }) => required && !named(options, name)?.required) ?? [],
  ).toEqual([]);
}

test('every command and option that the release registered on Discord is still there', async () => {
  const { fake } = await openVenue('discord', 'sqlite');
  expectToKeep({ options: fake.commands }, { options: recorded('discord-commands') });
});

test('the Slack app that the release described still reaches the bot', () => {
  const addresses = ({ features, oauth_config: oauth, settings }) => [
    ...features.slash_commands.map(({ command, url }) => `${command} ${url}`),
    ...oauth.redirect_urls,
    ...settings.event_subscriptions.bot_events.map(
      (event) => `${event} ${settings.event_subscriptions.request_url}`,
    ),
    settings.interactivity.request_url,
  ];
  expect(addresses(slackManifest(COMMANDS, new URL('https://bot.example.com')))).toEqual(
    expect.arrayContaining(addresses(recorded('slack-manifest'))),
  );
});

test('--json keeps every field that the release printed, with its type', async () => {
  const released = recorded('json-fields');
  let time = Date.parse('2026-03-04T12:00:00Z');
  const bot = createBot(connectTo(':memory:'), pino({ level: 'silent' }), {
    now: () => time,
    random: () => 0,
  });
  const skip = (ms) => {
    time += ms;
  };
  const printed = await jsonFields(
    bot,
    skip,
    released.map(([line]) => line),
  );
  // A field that was null at times in the release may be so in this run.
  const isKept = (field, now) => now.includes(field) || now.includes(field.replace(/: \w+$/, ': null'));
  const lost = released.flatMap(([line, fields], index) =>
    fields.filter((field) => !isKept(field, printed[index][1])).map((field) => `${line}: ${field}`),
  );
  expect(lost).toEqual([]);
});
