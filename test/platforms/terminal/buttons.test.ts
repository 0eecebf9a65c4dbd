import { pino } from 'pino';
import { describe, expect, test } from 'vitest';
import { TIMING } from '../../../src/features/challenge/rules.ts';
import { LESSONS } from '../../../src/features/course/lessons.ts';
import { savePass } from '../../../src/features/course/queries.ts';
import { variantOf } from '../../../src/features/course/rules.ts';
import { createBot } from '../../../src/host/bot.ts';
import { sampleScreens } from '../../../src/host/samples.ts';
import { TerminalSession } from '../../../src/platforms/terminal/session.ts';
import { techniqueFrom } from '../../../src/quiz/profile.ts';
import { inTerminal } from '../../harness/chat.ts';
import { connectTo } from '../../harness/databases.ts';
import { seededRandom } from '../../harness/random.ts';
import { solve } from '../../harness/solve.ts';
import { playLine } from '../../release/session.ts';

const asJson = (reply) => JSON.parse(inTerminal(reply, { json: true }));
const withChoices = ({ controls }) => controls.flatMap((control) => [control, ...(control.choices ?? [])]);
const idsOf = (screen) => withChoices(screen).map(({ id }) => id);

/** A terminal chat on a fresh database, which keeps what `--json` prints and each action that is pressed. */
function openChat({ startTime = '2026-03-04T12:00:00Z', seed = 'chat' } = {}) {
  let time = Date.parse(startTime);
  const { router, services, scheduler } = createBot(connectTo(':memory:'), pino({ level: 'silent' }), {
    now: () => time,
    random: seededRandom(seed),
  });
  const [printed, pressed] = [[], []];
  const press = router.press.bind(router);
  router.press = (action, ...rest) => {
    pressed.push(action);
    return press(action, ...rest);
  };
  const session = new TerminalSession(router, (reply) => printed.push(asJson(reply)));
  services.outbox.add('terminal', () => session);
  const skip = (ms) => {
    time += ms;
  };
  /** Takes lines, waits in milliseconds, and functions from the latest screen to a line. Returns the last screen. */
  async function type(...lines) {
    for (const line of lines)
      await playLine(typeof line === 'function' ? line(printed.at(-1)) : line, { session, scheduler, skip });
    return printed.at(-1);
  }
  return { type, printed, pressed, database: services.database };
}

const PLAY_A_GAME = [
  '/challenge rounds:1',
  'Start now',
  solve,
  'Reveal now',
  TIMING.graceMs + TIMING.podiumDelayMs + 2000,
];
const PASS_LESSON_1 = ['/learn', 'Skip to the test', ...Array(5).fill(solve)];
const PLAY_THE_DAILY = ['/daily', 'Start', ...Array(5).fill(solve)];

describe('a released label does what it did', () => {
  async function expectPress(chat, label, action) {
    const earlier = chat.pressed.length;
    const { error } = await chat.type(label);
    expect(chat.pressed.slice(earlier)).toEqual([
      typeof action === 'string' ? action : expect.stringMatching(action),
    ]);
    expect(error).toBeUndefined();
  }

  test.each([
    ['Wang', ['/dow 2024-07-04'], 'dow|2024-07-04|wang|doomsday|gregorian'],
    ['Wang', ['/dow 2024-07-04', 'Another method'], 'dow|2024-07-04|wang|doomsday|gregorian'],
    ['Wang', ['/dow 2024-07-04', 'Another system'], 'dow|2024-07-04|wang|doomsday|gregorian'],
    ['Wang', ['/dow 2024-07-04 first-sunday'], 'dow|2024-07-04|wang|first-sunday|gregorian'],
    ['First Sunday', ['/dow 2024-07-04'], 'dow|2024-07-04|odd11|first-sunday|gregorian'],
    ['First Sunday', ['/dow 2024-07-04', 'Another method'], 'dow|2024-07-04|odd11|first-sunday|gregorian'],
    ['First Sunday', ['/settings me wang', '/dow 2024-07-04'], 'dow|2024-07-04|wang|first-sunday|gregorian'],
    ['Additive', ['/dow 2024-07-04', 'Another system'], 'dow|2024-07-04|odd11|additive|gregorian'],
    ['Doomsday', ['/dow 2024-07-04 wang first-sunday'], 'dow|2024-07-04|wang|doomsday|gregorian'],
    ['Julian', ['/dow 1066-10-14'], 'dow|1066-10-14|odd11|doomsday|julian'],
    ['Julian', ['/dow 1066-10-14 wang'], 'dow|1066-10-14|wang|doomsday|julian'],
    ['Glossary', ['/dow 2024-07-04'], 'help terms'],
    ['Glossary', ['/methods derive 23'], 'help terms'],
    ['Use First Sunday', ['/settings me'], 'settings me||first-sunday'],
    ['Use Additive', ['/settings me', 'Another system'], 'settings me||additive'],
    ['Use Doomsday', ['/settings me first-sunday'], 'settings me||doomsday'],
    ['My turn', ['/learn'], /^learn go\|[^|]+\|1$/],
    ['Test me', ['/learn'], /^learn test\|[^|]+\|2026$/],
    ['Start the course', ['/stats'], 'learn'],
    ['Go on with the course', [...PASS_LESSON_1, '/stats'], 'learn'],
    ['Centuries', ['/practice'], 'practice|century'],
    ['Months', ['/practice'], 'practice|month'],
    ['Day counting', ['/practice'], 'practice|day'],
    ['Whole dates', ['/practice'], 'practice|date'],
    ['Year shares', ['/practice month'], 'practice|yearshare'],
    ['The whole table', ['/practice table', 'Learn the 00s'], 'practice|table'],
    ['Start', ['/sprint'], /^sprint start\b/],
    ['Sprint', ['/sprint', 'Start tapping', solve, 'Finish', 'History'], 'sprint'],
    ['Play', [...PLAY_THE_DAILY, 'Share result'], 'daily'],
    ['Streaks', ['/settings server hour:12', 62_000], 'leaderboard|streak'],
  ])('%s, after %j', async (label, lines, action) => {
    const chat = openChat({ startTime: '2026-03-04T11:59:00Z' });
    await chat.type(...lines);
    await expectPress(chat, label, action);
  });

  test.each([
    ['Another method', ['/dow 2024-07-04'], 'Wang'],
    ['Another system', ['/dow 2024-07-04'], 'Additive'],
    ['Another system', ['/settings me'], 'Additive'],
    ['A group', ['/practice table'], 'The years with 0: 0 of 14 known'],
    ['Go over a round', PLAY_A_GAME, expect.stringMatching(/^Round 1: /)],
  ])('the menu %s, after %j', async (label, lines, choice) => {
    expect((await openChat().type(...lines, label)).buttons).toContainEqual(choice);
  });

  test('Chart year shares, on a page that charts another skill', async () => {
    const chat = openChat();
    await chat.type('/practice');
    const answer = { userId: 'terminal:you', method: 'odd11', outcome: 'right', elapsedMs: 9000 };
    const answers = ['date', 'yearshare'].flatMap((skill) =>
      Array.from({ length: 10 }, (_, answeredAt) => ({ ...answer, skill, answeredAt })),
    );
    await chat.database.use((db) => db.insertInto('attempts').values(answers).execute());
    await chat.type('/stats');
    await expectPress(chat, 'Chart year shares', 'stats|yearshare');
  });

  test('Practise year shares, at the end of the course', async () => {
    const chat = openChat();
    const passes = LESSONS.map((lesson) => ({
      userId: 'terminal:you',
      lesson: lesson.id,
      variant: variantOf(lesson, techniqueFrom({ method: 'odd11', system: 'doomsday' })),
    }));
    await chat.database.transaction((tx) => Promise.all(passes.map((pass) => savePass(tx, pass))));
    await chat.type('/learn');
    expect(chat.printed.at(-1).buttons).toContain('Practise whole dates');
    await expectPress(chat, 'Practise year shares', 'practice|yearshare');
  });
});

describe('--json', async () => {
  const screens = [...(await sampleScreens())].map(([name, reply]) => [name, asJson(reply)]);

  test('has the same labels in `buttons` and in `controls`', () => {
    for (const [name, { buttons, controls }] of screens)
      expect(
        controls.map(({ label }) => label),
        name,
      ).toEqual(buttons);
  });

  test('gives no two controls of a message the same id, counting the choices of its menus', async () => {
    const table = ['/practice table', await openChat().type('/practice table')];
    const repeats = [...screens, table].flatMap(([name, screen]) =>
      idsOf(screen).flatMap((id, index, ids) => (ids.indexOf(id) < index ? `${name}: ${id}` : [])),
    );
    expect(repeats).toEqual([]);
  });

  test('gives the same ids on another database, in another game and on another day', async () => {
    const lines = [...PLAY_A_GAME, ...PLAY_THE_DAILY, '/dow today', 'Every step', '/practice yearshare'];
    lines.push(
      '/learn',
      'Skip to the test',
      '/sprint',
      'Start tapping',
      solve,
      '/methods find',
      'Go on',
      '/privacy delete',
    );
    const chats = [openChat(), openChat({ startTime: '2031-09-17T08:00:00Z', seed: 'another' })];
    for (const { type } of chats) await type(...lines);
    const [first, second] = chats.map(({ printed }) => printed.map(idsOf));
    expect(first.flat()).toEqual(expect.arrayContaining(['challenge.answer:3', 'challenge.rematch']));
    expect(second).toHaveLength(first.length);
    for (const [index, ids] of first.entries()) expect(second[index].join(' ')).toBe(ids.join(' '));
  });

  test('gives ids that can be typed to play a game', async () => {
    const { type } = openChat();
    const rightId = (question) => question.controls.find(({ label }) => label === solve(question)).id;
    await type('/challenge rounds:1', 'challenge.begin', rightId, 'challenge.reveal');
    expect((await type(PLAY_A_GAME.at(-1))).text).toContain('1 of 1 right');
    expect((await type('challenge.how')).text).toContain('Century');
  });

  test.each(['/dow 2024-07-04 wang', '/learn', '/practice', '/practice table', '/settings me', '/help'])(
    'gives ids for %s that each do what their label does',
    async (commandLine) => {
      const { controls } = await openChat().type(commandLine);
      const withFirstChoices = controls.flatMap((control) => [
        control,
        ...(control.choices?.slice(0, 1) ?? []),
      ]);
      for (const { id, label } of withFirstChoices) {
        const byId = await openChat().type(commandLine, id);
        expect(byId.error, id).toBeUndefined();
        expect(byId, id).toEqual(await openChat().type(commandLine, label));
      }
    },
  );
});
