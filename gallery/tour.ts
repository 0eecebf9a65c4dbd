import { pino } from 'pino';
import { TIMING } from '../src/features/challenge/rules.ts';
import { createBot } from '../src/host/bot.ts';
import { serve } from '../src/host/serve.ts';
import { platformConfig } from '../src/host/settings/platforms.ts';
import { Database } from '../src/store/database.ts';
import { ALL_SCOPES } from '../test/fakes/slack.ts';
import { rightLabel } from '../test/harness/drills.ts';
import { startClient } from '../test/harness/platforms.ts';
import { seededRandom } from '../test/harness/random.ts';
import { solve, weekdayNumber } from '../test/harness/solve.ts';
import { eventually } from '../test/harness/wait.ts';

/** Simulated players, with names as long as ordinary ones get. */
const NAMES = [
  'Ada',
  'Kenji Watanabe',
  'Priya',
  'Alexandra Richardson',
  'Sam',
  'Zoë',
  'mo_1987',
  'Olu',
  'Bea',
  'Tomás',
  'Wei',
  'Noor',
];
const PLAYERS = NAMES.map((name, index) => ({ user: `p${index}`, name }));
const [ADA] = PLAYERS;

async function openStage(platform: string) {
  const client = await startClient(platform);
  const { fake } = client;
  let time = Date.parse('2026-03-04T12:00:00Z');
  fake.now = () => time;
  const database = new Database({ kind: 'sqlite', path: ':memory:' });
  const bot = createBot(database, pino({ level: 'silent' }), {
    now: fake.now,
    random: seededRandom('gallery'),
    supportContact: 'help@example.org',
  });
  const { drain, ready } = await serve(platformConfig(fake.env), bot, console.error);
  await ready;
  const screens = [];
  return {
    client,
    fake,
    screens,
    latest: (channel = '11') => client.channel(channel).at(-1),
    run: (line, who = ADA) => client.run(line, who),
    press: (seen, label, who = ADA) => client.press(seen, label, who),
    pass(ms) {
      time += ms;
      return bot.scheduler.settle();
    },
    /** Keeps a copy of the payload as it is now, since a later edit changes it. */
    keep(name, seen) {
      const { file, ...payload } = seen.raw;
      const attached = file && {
        name: file.name,
        size: file.content.length,
        base64: file.content.toString('base64'),
      };
      screens.push({
        name,
        time,
        payload: structuredClone(payload),
        file: attached,
        isPrivate: Boolean(seen.isPrivate),
      });
      return seen;
    },
    close: () => drain().then(() => fake.stop()),
  };
}

async function lookUps({ run, press, keep }) {
  keep('help', await run('help'));
  keep('help-command', await run('help challenge'));
  const date = keep('dow', await run('dow 1969-07-20'));
  keep('dow-words', await press(date, 'Glossary'));
  keep('dow-first-sunday', await press(date, 'First Sunday'));
  keep('dow-two-readings', await run('dow 04/07/1500'));
  keep('dow-error', await run('dow 31 April 2020'));
  keep('yearshare-shared', await press(keep('yearshare', await run('yearshare 58')), 'Show in channel'));
  keep('yearshare-all', await run('yearshare 58 method:all'));
  for (const line of ['list', 'show sakharovski', 'derive 23', 'check y + t'])
    keep(`methods-${line.split(' ')[0]}`, await run(`methods ${line}`));
}

async function games({ run, press, keep, latest, pass, fake }) {
  keep('board-empty', await run('leaderboard'));
  keep('challenge-started', await run('challenge rounds:3'));
  const lobby = keep('challenge-lobby', latest());
  keep('challenge-how-to-play', await press(lobby, 'How to play'));
  keep('challenge-already', await run('challenge'));
  for (const player of PLAYERS) await press(lobby, 'Join', player);
  await pass(1000);
  keep('challenge-lobby-joined', latest());
  await pass(TIMING.readingMs - 1000);
  for (const round of [1, 2, 3]) {
    const question = latest();
    if (round === 2) {
      keep('challenge-question', question);
      keep('challenge-hint', await press(question, 'Hint', PLAYERS[4]));
      keep(
        'challenge-back',
        await press(
          keep('dow-as-hint', await run('dow 2072-10-27', PLAYERS[4])),
          'Back to round 2',
          PLAYERS[4],
        ),
      );
    }
    for (const [index, player] of PLAYERS.entries()) {
      const isWrong = (index + 2 * round) % 5 === 0 || index === 10;
      const reply = await press(question, solve(question, isWrong ? 1 + (index % 2) : 0), {
        ...player,
        at: fake.now() + 1500 + 1370 * index,
      });
      if (round === 2 && index === 0) keep('challenge-answered', reply);
    }
    await pass(TIMING.graceMs);
    if (round === 2)
      keep('challenge-how', await press(keep('challenge-reveal', latest()), 'Show me how', PLAYERS[4]));
    if (round === 2) keep('challenge-my-result', await press(latest(), 'My result', PLAYERS[7]));
    await pass(TIMING.pauseMs);
  }
  keep('challenge-podium', latest());
  keep('board-week', await run('leaderboard', PLAYERS[3]));
  keep('board-skill', await run('leaderboard skill', PLAYERS[10]));
}

async function easyGame({ run, press, keep, latest, pass }) {
  await run('challenge rounds:1 level:easy');
  await press(keep('easy-lobby', latest()), 'Start now');
  await pass(0);
  const question = keep('easy-question', latest());
  await press(keep('easy-answered', await press(question, solve(question, 1))), 'Reveal now');
  for (const ms of [TIMING.graceMs, TIMING.podiumDelayMs]) await pass(ms);
  keep('easy-podium', latest());
}

async function dailies({ run, press, keep, latest, pass }) {
  keep(
    'settings-server',
    await run('settings server timezone:Europe/London hour:9', { ...ADA, admin: true }),
  );
  for (const [index, player] of PLAYERS.slice(0, 4).entries()) {
    const show = (name, seen) => (index === 0 ? keep(name, seen) : seen);
    let seen = await press(show('daily', await run('daily', player)), 'Start', player);
    for (let position = 0; position < 5; position++) {
      if (position === 2) show('daily-question', seen);
      if (position === 0 && index === 1) seen = keep('daily-hint', await press(seen, 'Hint', player));
      await pass(4130 + 2210 * index);
      seen = await press(seen, solve(seen, position === index + 1 ? 1 : 0), player);
    }
    if (index === 0) keep('daily-shared', await press(keep('daily-result', seen), 'Share result'));
  }
  keep('board-daily', await run('leaderboard daily', PLAYERS[3]));
  keep('board-streak', await run('leaderboard streak'));
  await pass(22 * 3_600_000);
  keep('daily-post', latest());
}

async function course({ run, press, keep, pass }) {
  keep('stats-empty', await run('stats', { user: 'new' }));
  const guided = keep('learn-guided', await press(keep('learn', await run('learn')), 'My turn'));
  let seen = await press(await press(guided, 'Explain again'), 'Test me');
  seen = keep(
    'learn-notes',
    await press(keep('learn-mistake', await press(seen, solve(seen, 1))), 'Try another'),
  );
  seen = keep('learn-unaided', await press(seen, solve(seen)));
  while (seen.actions.Mon) seen = await press(seen, solve(seen));
  keep('learn-passed', seen);
  for (const lesson of [2, 3, 4, 5, 6]) keep(`learn-lesson-${lesson}`, await run(`learn lesson:${lesson}`));
  keep('learn-additive', await run('learn system:additive-keys', PLAYERS[1]));
  let trial = keep('find', await run('methods find'));
  while (!trial.actions['Start again']) {
    const [, year, method] = /^(\d+), by (.*)$/m.exec(trial.text) ?? [];
    if (trial.text.includes('Timed: 2 ')) keep('find-question', trial);
    await pass(method === 'Odd+11' ? 6100 : 9400);
    const share = Math.floor((5 * year) / 4) % 7;
    trial = await press(trial, year ? `${method.includes('12') ? share : (7 - share) % 7}` : 'Go on');
  }
  keep('find-result', trial);
}

async function coach({ client, run, press, keep, pass }) {
  keep('table-decade', await press(keep('table', await run('practice skill:table')), 'Learn the 00s'));
  const pace = seededRandom('pace');
  let drill = keep('practice', await run('practice'));
  for (let count = 0; count < 80; count++) {
    await pass(9500 - 90 * count + pace(2500) - 1000);
    const isMiss = count % 13 === 5;
    drill = await press(drill, `${(Number(rightLabel(drill)) + Number(isMiss)) % 7}`);
    if (count === 5) keep('practice-mistake', drill);
    if (count === 19) keep('practice-summary', drill);
    if (!drill.actions.Hint) drill = await press(drill, drill.actions.Next ? 'Next' : 'Another set');
  }
  keep('practice-hint', await press(drill, 'Hint'));
  const sheet = await client.openModal(keep('sprint', await run('sprint')), 'Start', ADA);
  keep('sprint-sheet', { raw: { modal: sheet.raw } });
  await pass(58_200);
  const right = sheet.text.match(/\d+ \w{3} \d{4}/g).map(weekdayNumber);
  keep(
    'sprint-result',
    await sheet.submit(
      right
        .slice(0, 9)
        .map((day, index) => (index === 3 ? (day + 1) % 7 : day))
        .join(''),
    ),
  );
  const tapped = keep('sprint-tap', await press(await run('sprint'), 'Start tapping'));
  await pass(7300);
  keep('sprint-history', await press(await press(await press(tapped, solve(tapped)), 'Finish'), 'History'));
  keep('rank-shared', await press(keep('stats', await run('stats')), 'Share my rank'));
}

async function names({ run, press, keep, latest, pass, fake }) {
  const where = { channel: '21' };
  const players = Object.entries({ sara: 'שרה', sam_k: 'Sam', sam_r: 'Sam', ghost: '\u3164' }).map(
    ([user, name]) => {
      fake.people?.set(`U${user}`, { name: user, profile: { display_name: name } });
      return { user, ...(!fake.people && { name }), ...where };
    },
  );
  const [starter, admin] = [players[0], { ...ADA, ...where, admin: true }];
  await run('challenge kind:doomsday rounds:1', starter);
  await press(latest('21'), 'Start now', starter);
  await pass(0);
  const question = latest('21');
  for (const [index, player] of players.entries())
    await press(question, solve(question), { ...player, at: fake.now() + 2000 * (index + 1) });
  for (const ms of [TIMING.graceMs, TIMING.podiumDelayMs]) await pass(ms);
  keep('board-names', await run('leaderboard kind:doomsday', players[1]));
  const list = keep('settings-remove', await run('settings remove player:sam', admin));
  keep('settings-remove-confirm', await press(list, 'Take off Sam (sam_r)', admin));
}

async function housekeeping({ run, keep }) {
  keep('settings', await run('settings me'));
  for (const part of ['about', 'export', 'delete']) keep(`privacy-${part}`, await run(`privacy ${part}`));
}

async function arriving({ client, fake, keep }) {
  if (fake.join) {
    await fake.dispatch('GUILD_CREATE', fake.join('3'));
    return keep('hello', await eventually('the hello', () => client.channel('30')[0]));
  }
  fake.scopes = ALL_SCOPES;
  keep('hello', await client.say('hi'));
  keep('home-new', await client.home(undefined, 'new'));
  keep('home', await client.home(undefined, ADA.user));
}

/** Uses the real bot through a fake platform, and returns the payload of every screen that it sent. */
export async function tour(platform: string) {
  const stage = await openStage(platform);
  for (const part of [lookUps, games, easyGame, dailies, course, coach, names, housekeeping, arriving])
    await part(stage);
  await stage.close();
  if (stage.fake.violations.length > 0) throw new Error(stage.fake.violations.join('\n'));
  return stage.screens;
}
