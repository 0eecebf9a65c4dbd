import { pino } from 'pino';
import { expect, test } from 'vitest';
import { COMMANDS } from '../../commands/index.ts';
import { range } from '../../src/engine/arithmetic.ts';
import { FIRST_RUN } from '../../src/features/ranks/rules.ts';
import { createBot } from '../../src/host/bot.ts';
import { createMetrics } from '../../src/host/metrics.ts';
import { slackManifest } from '../../src/platforms/slack/manifest.ts';
import { connectTo } from '../harness/databases.ts';
import { readDoc } from '../harness/docs.ts';
import { DATE_IN_TEXT } from '../harness/solve.ts';
import { openVenue } from '../harness/venue.ts';
import { labelsPressed } from './labels.ts';
import { RELEASES, recorded } from './recorded.ts';
import { jsonFields } from './session.ts';

function openBot() {
  let time = Date.parse('2026-03-04T12:00:00Z');
  const bot = createBot(connectTo(':memory:'), pino({ level: 'silent' }), {
    now: () => time,
    random: () => 0,
  });
  const skip = (ms) => {
    time += ms;
  };
  return { bot, skip };
}

/**
 * The recorded player earned the first rank with one right answer. That rank now needs a run, so this stores
 * one.
 */
async function openBotForRecordedPlayer() {
  const { bot, skip } = openBot();
  const answer = {
    userId: 'terminal:you',
    skill: 'date',
    method: 'odd11',
    outcome: 'right',
    elapsedMs: 9000,
  };
  const answers = range(1, FIRST_RUN).map((answeredAt) => ({ ...answer, answeredAt }));
  await bot.services.database.use((db) => db.insertInto('attempts').values(answers).execute());
  return { bot, skip };
}

/**
 * Checks that a command keeps its released options, and that new ones are optional. Descriptions may change.
 */
function expectToKeep(now, { description: _description, options = [], ...released }) {
  expect(now, released.name).toMatchObject(released);
  const named = (some, name) => some?.find((option) => option.name === name);
  for (const option of options) expectToKeep(named(now.options, option.name), option);
  expect(
    now.options?.filter(({ name, required }) => required && !named(options, name)?.required) ?? [],
  ).toEqual([]);
}

test.each(RELEASES)(
  'every command and option that %s registered on Discord is still there',
  async (release) => {
    const { fake } = await openVenue('discord', 'sqlite');
    expectToKeep({ options: fake.commands }, { options: recorded(release, 'discord-commands') });
  },
);

test.each(RELEASES)('the Slack app that %s described still reaches the bot', (release) => {
  const addresses = ({ features, oauth_config: oauth, settings }) => [
    ...features.slash_commands.map(({ command, url }) => `${command} ${url}`),
    ...oauth.redirect_urls,
    ...settings.event_subscriptions.bot_events.map(
      (event) => `${event} ${settings.event_subscriptions.request_url}`,
    ),
    settings.interactivity.request_url,
  ];
  expect(addresses(slackManifest(COMMANDS, new URL('https://bot.example.com')))).toEqual(
    expect.arrayContaining(addresses(recorded(release, 'slack-manifest'))),
  );
});

test.each(RELEASES)('--json keeps every field that %s printed, with its type', async (release) => {
  const released = recorded(release, 'json-fields');
  const { bot, skip } = await openBotForRecordedPlayer();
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

test('every button label that 2ca4c0c printed in the terminal can still be typed there', async () => {
  // The daily's dates differ on every new database.
  const isFixed = (label) => !DATE_IN_TEXT.test(label);
  const released = recorded('2ca4c0c', 'terminal-labels').map(([line, labels]) => [
    line,
    labels.filter(isFixed),
  ]);
  const { bot, skip } = await openBotForRecordedPlayer();
  expect(await labelsPressed(bot, skip, released)).toEqual(released);
});

test('every name that 2ca4c0c took for a command, an option or a value still means something', () => {
  const { commands, options } = recorded('2ca4c0c', 'names');
  const { catalogue } = openBot().bot.router;
  for (const [alias, name] of Object.entries(commands)) expect(catalogue.command(alias)?.name).toBe(name);
  for (const [place, { aliases, values }] of Object.entries(options)) {
    const [, path, name] = /(.*) (.*)/.exec(place);
    const { aliases: aliasesNow = [], keys = [] } = catalogue.handler(path).options[name];
    expect(aliasesNow, place).toEqual(expect.arrayContaining(aliases));
    expect(keys, place).toEqual(expect.arrayContaining(values.match(/\S+/g) ?? []));
  }
});

test('the settings and metrics of 2ca4c0c are all still there', () => {
  const { settings, metrics } = recorded('2ca4c0c', 'names');
  expect(readDoc('.env.example').match(/^\w+(?==)/gm)).toEqual(expect.arrayContaining(settings));
  const registry = createMetrics(openBot().bot.services, async () => ({}));
  for (const [name, shape] of Object.entries(metrics))
    expect(registry.getSingleMetric(name), name).toMatchObject(shape);
});
