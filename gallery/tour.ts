import { pino } from 'pino';
import { TIMING } from '../src/features/challenge/rules.ts';
import { createBot } from '../src/host/bot.ts';
import { serve } from '../src/host/serve.ts';
import { platformConfig } from '../src/host/settings/platforms.ts';
import { Database } from '../src/store/database.ts';
import { nextTimeAt } from '../src/support/local-time.ts';
import { ALL_SCOPES } from '../test/fakes/slack.ts';
import { courseAnswer } from '../test/harness/course.ts';
import { rightLabel } from '../test/harness/drills.ts';
import { startClient } from '../test/harness/platforms.ts';
import { seededRandom } from '../test/harness/random.ts';
import { solve, weekdayNumber } from '../test/harness/solve.ts';
import { eventually } from '../test/harness/wait.ts';
import { translator } from './translated.ts';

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

function screenOf({ file, ...payload }) {
  return {
    // The stand-ins' ids are too short for the renderer to take for Discord's.
    payload: JSON.parse(JSON.stringify(payload).replace(/<([@#])\d+>/g, `<$1${'1'.repeat(18)}>`)),
    file: file && { name: file.name, size: file.content.length, base64: file.content.toString('base64') },
  };
}

async function openStage(platform: string, language: string) {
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
  const translate = language !== 'en' && translator(bot, fake, language);
  const { drain, ready } = await serve(platformConfig(fake.env), bot, console.error);
  await ready;
  const screens = [];
  return {
    client,
    fake,
    screens,
    /** The right answer to the question that the first learner's course is showing. */
    rightInCourse: async () =>
      courseAnswer(await database.use((db) => db.selectFrom('courses').selectAll().executeTakeFirst()), 2026),
    latest: (channel = '11') => client.channel(channel).at(-1),
    run: (line, who = ADA) => client.run(line, who),
    press: (seen, label, who = ADA) => client.press(seen, label, who),
    pass(ms) {
      time += ms;
      return bot.scheduler.settle();
    },
    /** Keeps a copy of the payload as it is now, since a later edit changes it. */
    keep(name, seen) {
      const about = { name, time, isPrivate: Boolean(seen.isPrivate) };
      const kept = (raw) => (raw ? { ...about, ...screenOf(raw) } : []);
      screens.push(translate ? translate(seen.raw).then(kept) : kept(seen.raw));
      return seen;
    },
    close: () => drain().then(() => fake.stop()),
  };
}

async function lookUps({ run, press, keep }) {
  keep('help-glossary', await press(keep('help', await run('help')), 'Glossary'));
  keep('help-command', await run('help challenge'));
  const date = keep('dow', await run('dow 1969-07-20'));
  keep(
    'dow-first-sunday',
    await press(keep('dow-every-step', await press(date, 'Every step')), 'First Sunday'),
  );
  keep('dow-tomorrow', await run('dow next Friday'));
  keep('dow-two-readings', await run('dow 04/07/1500'));
  keep('dow-error', await run('dow 31 April 2020'));
  keep('yearshare-shared', await press(keep('yearshare', await run('yearshare 58')), 'Show in channel'));
  keep('yearshare-all', await run('yearshare 58 method:all'));
  keep('methods-compare', await press(keep('methods-list', await run('methods list')), 'Compare all'));
  for (const line of ['show wang', 'derive 23', 'check y + t'])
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
  keep('board-speed', await run('leaderboard speed'));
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

/** Plays one round in a channel of its own, and keeps each screen under the name. `times` are the players' answers. */
async function oneRound(
  { run, press, keep, latest, pass, fake },
  name,
  options,
  times,
  { lobbyButton = '', stops = false } = {},
) {
  const where = { channel: `${30 + name.length}${times.length}` };
  const starter = { ...ADA, ...where };
  await run(`challenge ${options}`, starter);
  const lobby = latest(where.channel);
  if (lobbyButton) keep(`${name}-chosen`, await press(lobby, lobbyButton, starter));
  await pass(1000);
  await press(keep(`${name}-lobby`, latest(where.channel)), 'Start now', starter);
  await pass(0);
  const question = keep(`${name}-question`, latest(where.channel));
  for (const [index, ms] of times.entries())
    await press(question, solve(question), { ...PLAYERS[index], ...where, at: fake.now() + ms });
  await pass(TIMING.graceMs);
  keep(`${name}-reveal`, latest(where.channel));
  if (stops) await run('challenge action:stop', starter);
  await pass(TIMING.podiumDelayMs);
  keep(`${name}-podium`, latest(where.channel));
}

async function otherGames(stage) {
  await oneRound(stage, 'shares', 'kind:yearshare rounds:1', [2100, 3400]);
  await oneRound(stage, 'doomsdays', 'kind:doomsday rounds:1', [5200, 4100, 9000]);
  await oneRound(stage, 'handicap', 'rounds:1', [1300, 2600], { lobbyButton: 'Handicap' });
  await oneRound(stage, 'stopped', 'rounds:3', [1900, 2800], { stops: true });
  await oneRound(stage, 'tied', 'rounds:1', [2500, 2500]);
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

async function firstLessons({ run, press, keep, rightInCourse }) {
  const answer = async (seen) => press(seen, await rightInCourse());
  keep('stats-empty', await run('stats', { user: 'new' }));
  let seen = keep('learn', await run('learn'));
  seen = await press(keep('learn-why', await press(seen, 'Why it works')), 'Back to the lesson');
  seen = await answer(keep('learn-card-2', await answer(seen)));
  seen = await press(keep('learn-card-mistake', await press(keep('learn-card-3', seen), 'Fri')), 'Next');
  seen = keep('learn-guided', await answer(keep('learn-card-4', seen)));
  for (let step = 2; seen.text.includes('Step by step'); step++) {
    seen = await answer(seen);
    if (seen.text.includes('Step by step')) keep(`learn-guided-${step}`, seen);
  }
  seen = keep('learn-unaided', await answer(keep('learn-notes', seen)));
  seen = await press(keep('learn-mistake', await press(seen, solve(seen, 1))), 'Try another');
  while (seen.actions.Mon) seen = await answer(seen);
  keep('learn-passed', seen);
}

/** Goes through the rest of the course, keeping every card and the first of each lesson's warm-ups. */
async function lastLessons({ run, press, keep, pass, rightInCourse }) {
  let seen = await run('learn');
  for (const lesson of [2, 3, 4, 5, 6]) {
    const counts = { card: 0, step: 0, notes: 0 };
    while (!/Passed|Course complete/.test(seen.text)) {
      const kind = seen.actions['Why it works']
        ? 'card'
        : seen.text.includes('Step by step')
          ? 'step'
          : 'notes';
      if (++counts[kind] <= { card: 9, step: 2, notes: 1 }[kind])
        keep(`lesson-${lesson}-${kind}-${counts[kind]}`, seen);
      if (seen.actions['My notes'] && counts.notes === 1)
        seen = await press(keep('lesson-6-my-notes', await press(seen, 'My notes')), 'Back to the lesson');
      await pass(40_000);
      seen = await press(seen, await rightInCourse());
    }
    if (lesson < 6)
      seen = await press(
        seen,
        Object.keys(seen.actions).find((label) => label.startsWith('Next')),
      );
  }
  keep('lesson-course-complete', seen);
  keep('learn-additive', await run('learn system:additive-keys', PLAYERS[1]));
  keep('learn-first-sunday', await run('learn system:first-sunday', PLAYERS[1]));
}

async function trial({ run, press, keep, pass }) {
  let seen = keep('find', await run('methods find'));
  while (!seen.actions['Start again']) {
    const [, year, method] = /^(\d+), by (.*)$/m.exec(seen.text) ?? [];
    if (seen.text.includes('Timed: 2 ')) keep('find-question', seen);
    await pass(method === 'Odd+11' ? 6100 : 9400);
    const share = Math.floor((5 * year) / 4) % 7;
    seen = await press(seen, year ? `${method.includes('12') ? share : (7 - share) % 7}` : 'Go on');
  }
  keep('find-result', seen);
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
  const sheet = await client.openModal(keep('sprint', await run('sprint')), 'Start typing', ADA);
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
  keep('board-sprint', await run('leaderboard sprint'));
  keep('rank-shared', await press(keep('stats', await run('stats')), 'Share my rank'));
}

async function drills({ run, press, keep }) {
  for (const skill of ['century', 'month', 'day', 'doomsday', 'date']) {
    const drill = keep(`drill-${skill}`, await run(`practice skill:${skill}`, PLAYERS[2]));
    const wrong = Object.keys(drill.actions).find((label) => label !== rightLabel(drill));
    keep(`drill-${skill}-mistake`, await press(drill, wrong, PLAYERS[2]));
  }
}

async function duels({ client, run, press, keep, pass, latest }) {
  const where = { channel: '22' };
  const [ada, kenji] = [ADA, PLAYERS[1]].map((player) => ({ ...player, ...where }));
  const invitation = keep('duel', await run(`duel opponent:${client.mention(kenji.user)}`, ada));
  keep('duel-already', await run(`duel opponent:${client.mention(ada.user)}`, kenji));
  keep('duel-briefing', await press(invitation, 'Play', kenji));
  for (const [side, player] of [kenji, ada].entries()) {
    const show = (name, seen) => (side === 1 ? keep(name, seen) : seen);
    let seen = await press(await press(invitation, 'Play', player), 'Start', player);
    for (let position = 0; position < 5; position++) {
      if (position === 2) show('duel-question', seen);
      await pass(7130 + 1210 * side + 430 * position);
      seen = await press(seen, solve(seen, position === side ? 1 : 0), player);
    }
    keep(side === 0 ? 'duel-waiting' : 'duel-own-result', seen);
  }
  const result = await eventually('the result', () => latest('22').actions.Rematch && latest('22'));
  keep('duel-rematch', await press(keep('duel-result', result), 'Rematch', ada));
  keep('duel-open', await run('duel level:easy handicap:on', ada));
}

async function teams({ run, press, keep, latest, pass, fake }) {
  const players = PLAYERS.slice(0, 5).map((player) => ({ ...player, channel: '23' }));
  await run('challenge teams:on rounds:1', players[0]);
  for (const game of ['teams', 'series']) {
    const lobby = latest('23');
    for (const player of players) await press(lobby, 'Join', player);
    await pass(1000);
    await press(keep(`${game}-lobby`, latest('23')), 'Start now', players[0]);
    await pass(0);
    const question = keep(`${game}-question`, latest('23'));
    for (const [index, player] of players.entries())
      await press(question, solve(question), { ...player, at: fake.now() + 2000 + 1900 * index });
    await pass(TIMING.graceMs);
    keep(`${game}-reveal`, latest('23'));
    await pass(TIMING.podiumDelayMs);
    const podium = keep(`${game}-podium`, latest('23'));
    if (game === 'teams') await press(podium, 'Rematch', players[0]);
  }
}

async function comingBack({ client, run, press, keep, pass }) {
  const answerAll = async (first, ms) => {
    let seen = first;
    while (seen.actions.Hint || seen.actions.Finish) {
      await pass(ms);
      seen = await press(seen, rightLabel(seen));
    }
    return seen;
  };
  keep(
    'twenty-result',
    await answerAll(await press(keep('twenty', await run('sprint format:twenty')), 'Start tapping'), 9100),
  );
  keep('settings-reminder', await run('settings me reminder:19'));
  await pass(nextTimeAt(19, client.fake.now(), 'Europe/London') - client.fake.now());
  await pass(86_400_000);
  keep('reminder', client.directMessages(ADA.user).at(-1));
  let seen = await press(keep('stats-forgiven', await run('stats')), 'Today’s workout');
  seen = keep('workout-review-done', await answerAll(keep('workout', seen), 2400));
  seen = keep('workout-drill-done', await answerAll(await press(seen, 'Today’s workout'), 2400));
  keep('workout-done', await answerAll(await press(await press(seen, 'Play the daily'), 'Start'), 6100));
  keep('board-dailies', await run('leaderboard dailies'));
  await pass(3 * 86_400_000);
  keep('welcome-back', await run('practice'));
  keep('roles-refused', await run('settings roles show:on', { ...ADA, admin: true }));
  keep('roles', await run('settings roles'));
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
  keep('hello-unknown', await client.say('what is the weather like'));
  keep('home-new', await client.home(undefined, 'new'));
  keep('home', await client.home(undefined, ADA.user));
}

/** Uses the real bot through a fake platform, and returns the payload of every screen that it sent. */
export async function tour(platform: string, language = 'en') {
  const stage = await openStage(platform, language);
  for (const part of [
    lookUps,
    games,
    easyGame,
    otherGames,
    dailies,
    firstLessons,
    lastLessons,
    trial,
    coach,
    drills,
    names,
    duels,
    teams,
    housekeeping,
    arriving,
    comingBack,
  ])
    await part(stage);
  await stage.close();
  if (stage.fake.violations.length > 0) throw new Error(stage.fake.violations.join('\n'));
  return (await Promise.all(stage.screens)).flat();
}
