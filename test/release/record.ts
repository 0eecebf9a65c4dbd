// Writes ce15ee0/ by playing on that release's source: npx tsx .ci/with-postgres.ts npx tsx test/release/record.ts
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pino } from 'pino';
import { COMMANDS } from '../../commands/index.ts';
import { createBot } from '../../src/bot.ts';
import { techniqueFrom } from '../../src/chat/profile.ts';
import { taskAt } from '../../src/coach/course.ts';
import { valueLabel } from '../../src/coach/skills.ts';
import { platformConfig } from '../../src/config.ts';
import { importSqlite } from '../../src/ops/import-sqlite.ts';
import { slackManifest } from '../../src/platforms/slack/manifest.ts';
import { seal } from '../../src/platforms/slack/sealing.ts';
import { serve } from '../../src/serve.ts';
import { Database } from '../../src/store/database.ts';
import { saveInstallation } from '../../src/store/installations.ts';
import { SLACK_BOT_TOKEN, SLACK_OAUTH } from '../fakes/slack.ts';
import { scratchFolder } from '../support/bot-process.ts';
import { startClient } from '../support/platforms.ts';
import { seededRandom } from '../support/random.ts';
import { solve, weekdayNumber } from '../support/solve.ts';
import { jsonFields } from './session.ts';

const path = join(scratchFolder(), 'released.sqlite');
let time = Date.parse('2026-03-03T12:00:00Z');
const now = () => time;
const log = pino({ level: 'warn' });
const database = new Database({ kind: 'sqlite', path });
const bot = createBot(database, log, { now, random: seededRandom('release') });
const clients = { discord: await startClient('discord'), slack: await startClient('slack-socket') };
for (const { fake } of Object.values(clients)) fake.now = now;
await serve(platformConfig({ ...clients.discord.fake.env, ...clients.slack.fake.env }), bot, console.error);

const pass = (ms) => {
  time += ms;
  return bot.scheduler.settle();
};
const [ada, bo, cy, mo] = [{ user: 'ada' }, { user: 'bo' }, { user: 'cy' }, { user: 'mo', admin: true }];
const screens = { discord: {}, slack: {} };
const share = ({ text }) => Math.floor((5 * /Year (\d\d):/.exec(text)[1]) / 4) % 7;

function table(platform) {
  const client = clients[platform];
  const keep = (name, seen, who = ada) => {
    screens[platform][name] = { who, text: seen.text, actions: seen.actions };
    return seen;
  };
  const latest = (channel = '11') => client.channel(channel).at(-1);
  const answer = (question, who, after, wrong = 0) =>
    client.press(question, solve(question, wrong), { ...who, at: time + after });
  const daily = async (who, count) => {
    let seen = await client.press(await client.run('daily', who), 'Start', who);
    for (let position = 0; position < count; position++) {
      time += 2000;
      seen = await client.press(seen, solve(seen, position === 1 ? 1 : 0), who);
    }
    return seen;
  };
  return { client, keep, latest, answer, daily, platform };
}
const tables = Object.keys(clients).map(table);

for (const { client, keep, latest, answer, daily } of tables) {
  keep('settings', await client.run('settings me method:wang order:day-first timezone:Europe/Paris'));
  await client.run('settings server timezone:Europe/London hour:9', { ...mo, channel: '13' });
  const crowd = [ada, bo, ...Array.from({ length: 10 }, (_, index) => ({ user: `p${index}` }))];
  for (const [options, rounds, players] of [
    ['kind:yearshare', 1, crowd],
    ['kind:date', 10, [ada, bo]],
  ]) {
    await client.run(`challenge ${options} rounds:${rounds}`);
    await client.press(latest(), 'Start now');
    await pass(0);
    for (let round = 1; round <= rounds; round++) {
      const question = latest();
      for (const [index, who] of players.entries())
        await answer(question, who, 1000 + 100 * index, +(who === bo && round === 2));
      await pass(1500);
      await pass(4000);
    }
  }
  keep('podium', latest());
  await daily(ada, 5);
  await daily(bo, 5);
  let drill = await client.run('practice');
  for (let count = 0; count < 12; count++) {
    time += 3000 + 500 * count;
    drill = await client.press(drill, `${share(drill)}`);
  }
  drill = await client.run('practice date');
  for (let count = 0; count < 10; count++) {
    time += 9000;
    drill = await client.press(drill, solve(drill));
  }
  const sheet = await client.openModal(await client.run('sprint'), 'Start');
  time += 50_000;
  keep(
    'sprint result',
    await sheet.submit(
      sheet.text
        .match(/\d+ \w{3} \d{4}/g)
        .slice(0, 7)
        .map(weekdayNumber)
        .join(''),
    ),
  );
}

await pass(Date.parse('2026-03-04T12:00:00Z') - time);
for (const { client, keep, latest, daily } of tables) {
  keep('daily post', latest('13'));
  const result = keep('daily result', await daily(ada, 5));
  keep('shared daily', await client.press(result, 'Share result'));
  keep('daily question', await daily(bo, 2), bo);
  keep('daily invitation', await client.run('daily', cy), cy);
  let lesson = keep('lesson', await client.run('learn', cy), cy);
  for (let place = { lesson: 0, position: 0 }; place.lesson < 3 || place.position < 2; ) {
    const step = taskAt(place, techniqueFrom(undefined))?.step;
    lesson = await client.press(lesson, step ? valueLabel(step, step.value) : 'My turn', cy);
    place = await database.use((db) =>
      db
        .selectFrom('courses')
        .selectAll()
        .where('userId', 'like', client === clients.slack ? 'slack%' : 'discord%')
        .executeTakeFirst(),
    );
  }
  keep('lesson question', lesson, cy);
  for (const line of [
    'dow 14 October 1066',
    'dow 04/07/2024',
    'yearshare 58',
    'yearshare 58 all',
    'methods list',
    'methods show wang',
    'methods derive 23',
    'methods check y + floor(y/4)',
    'help',
    'help dow',
    'stats',
    'sprint',
    'privacy about',
    'leaderboard all kind:yearshare',
    'leaderboard all kind:yearshare page:2',
  ])
    keep(`/${line}`, await client.run(line, line.includes('04/07') ? bo : ada));
  keep('empty stats', await client.run('stats', mo), mo);
}

const sheets = {};
for (const { client, keep, latest, answer } of tables) {
  await client.run('challenge rounds:3 seconds:120');
  await client.press(keep('lobby of the game in progress', latest()), 'Start now', bo);
  await pass(0);
  const first = latest();
  await answer(first, ada, 1200);
  await answer(first, bo, 2400);
  await pass(1500);
  keep('reveal', latest());
  await pass(4000);
  await answer(keep('question', latest(), bo), ada, 1200);
  keep('already a game', await client.run('challenge', cy), cy);
}
for (const { client, keep, latest, platform } of tables) {
  await client.run('challenge doomsday rounds:1', { channel: '12' });
  keep('lobby', latest('12'), { ...ada, channel: '12' });
  keep('drill', await client.run('practice yearshare'));
  const missed = await client.run('practice', bo);
  keep('drill correction', await client.press(missed, `${(share(missed) + 1) % 7}`, bo), bo);
  const opening = client.pressRequest(await client.run('sprint', bo), 'Start', bo);
  await client.fake.deliver(opening);
  while (!opening.modal) await new Promise((resolve) => setTimeout(resolve, 5));
  sheets[platform] = JSON.parse(JSON.stringify(opening.modal).replaceAll(client.fake.origin, 'ORIGIN'));
  keep('reset', await client.run('settings reset', mo), mo);
  keep('deletion', await client.run('privacy delete'));
}
const sealedToken = seal(`${SLACK_BOT_TOKEN}-T1`, 'slack:T1', SLACK_OAUTH.TOKEN_ENCRYPTION_KEY);
await database.use((db) => saveInstallation(db, { spaceId: 'slack:T1', sealedToken, installedAt: 1 }));

const folder = new URL('ce15ee0/', import.meta.url).pathname;
mkdirSync(folder, { recursive: true });
const write = (name, value) =>
  writeFileSync(join(folder, name), typeof value === 'string' ? value : JSON.stringify(value));
for (const { client, platform } of tables) {
  const posted = ['11', '12'].flatMap((channel) => client.channel(channel).slice(-1)).map(({ raw }) => raw);
  write(`${platform}-messages.json`, { time, screens: screens[platform], sheet: sheets[platform], posted });
}
write(
  'discord-commands.json',
  clients.discord.fake.commands.map(({ id: _id, nsfw: _nsfw, ...command }) => command).reverse(),
);
write('slack-manifest.json', slackManifest(COMMANDS, new URL('https://bot.example.com')));
write('sqlite.sql', `${execFileSync('sqlite3', [path, '.dump'])}`);
const url = process.env.TEST_POSTGRES_URL;
await importSqlite(path, { kind: 'postgres', url });
const dump = `${execFileSync('pg_dump', ['--no-owner', '--no-privileges', '--rows-per-insert=1000', url])}`;
write(
  'postgres.sql',
  dump
    .split('\n')
    .filter((line) => line && !/^(--|\\|SET |SELECT pg_catalog)/.test(line))
    .join('\n')
    .concat('\n'),
);

const fresh = createBot(new Database({ kind: 'sqlite', path: ':memory:' }), log, { now, random: () => 0 });
const script = [
  ...[
    '/dow 2024-07-04',
    '/dow 31 April 2020',
    '/yearshare 58',
    '/yearshare 58 all',
    '/methods list',
    '/methods show wang',
  ],
  ...['/methods derive 23', '/methods check y + t', '/help', '/settings me', '/settings server hour:9'],
  ...['/challenge rounds:1', 'Start now', 'Mon', 40_000, 10_000, '/leaderboard'],
  ...['/daily', 'Start', 'Mon', 'Mon', 'Mon', 'Mon', 'Mon', '/learn', 'My turn'],
  ...[
    '/practice',
    2000,
    '0',
    2000,
    '/practice month',
    'Hint',
    '/sprint',
    'Start',
    '6',
    '/stats',
    '/privacy export',
  ],
];
write(
  'json-fields.json',
  await jsonFields(
    fresh,
    (ms) => {
      time += ms;
    },
    script,
  ),
);
process.exit(0);
