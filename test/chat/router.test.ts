import fc from 'fast-check';
import { pino } from 'pino';
import { expect, test } from 'vitest';
import { COMMANDS } from '../../commands/index.ts';
import { command, exampleLines } from '../../src/chat/command.ts';
import { APOLOGY, Router } from '../../src/chat/router.ts';
import { METHODS } from '../../src/engine/methods/index.ts';
import { createBot } from '../../src/host/bot.ts';
import { GAME_BUTTON } from '../../src/quiz/menus.ts';
import { inEnglish } from '../../src/wording/language.ts';
import { say } from '../../src/wording/words.ts';
import { expectToFit, REQUEST, router, spell } from '../harness/chat.ts';
import { connectTo } from '../harness/databases.ts';

const lookUps = COMMANDS.flatMap(({ forms }) => forms).filter(
  ({ shareable, path }) => shareable || path === 'help',
);

test.each(lookUps.flatMap(exampleLines))(
  'the example /%s works, as does each control on it',
  async (example) => {
    const reply = await router.run(example, REQUEST);
    const controls = reply.controls.flat().flatMap((control) => control.choices ?? control);
    // A game needs a channel to post in, and this bot has no platform.
    const actions = controls
      .map(({ action }) => action)
      .filter((action) => !action.startsWith(GAME_BUTTON.action));
    const pressed = await Promise.all(actions.map((action) => router.press(action, REQUEST)));
    for (const each of [reply, ...pressed]) {
      expect(each.refused).toBeUndefined();
      expectToFit(each);
    }
    expect((await router.run(spell(example).replace(/^<|:\d+>|`/g, ''), REQUEST)).blocks).toEqual(
      reply.blocks,
    );
  },
);

test('the longest replies fit both platforms', async () => {
  for (const { id } of METHODS)
    expectToFit(await router.run(`dow Friday 1/2/9999 BC ${id} first-sunday`, REQUEST));
  expectToFit(await router.run(`methods check ${'y*'.repeat(59)}y`, REQUEST));
});

test('no typed text or pressed id is a fault of the bot’s', async () => {
  const word = fc.oneof(
    fc.constantFrom(
      '58',
      '2024-07-04',
      'odd',
      '11',
      'method:',
      'd=',
      'show',
      'check',
      'derive',
      'y',
      '__proto__',
      '|',
    ),
    fc.string({ unit: 'binary', maxLength: 6 }),
  );
  const paths = COMMANDS.flatMap(({ forms, presses }) => [...forms, ...presses]).map(({ path }) => path);
  const names = fc.constantFrom(...paths, 'constructor');
  await fc.assert(
    fc.asyncProperty(names, fc.array(word, { maxLength: 4 }), async (name, words) => {
      expectToFit(await router.run([name, ...words].join(' '), REQUEST));
      expectToFit(await router.press([name, ...words].join('|'), REQUEST));
    }),
  );
});

test('a fault in a handler is logged, and the user gets an apology', async () => {
  const logged = [];
  const faulty = command({
    name: 'faulty',
    description: say('Fails'),
    options: {},
    examples: [''],
    run: () => Promise.reject(new Error('internal detail')),
  });
  const faultyRouter = new Router(
    [faulty],
    createBot(connectTo(':memory:'), pino({ level: 'silent' }), {}).services,
    pino({}, { write: (entry) => logged.push(entry) }),
  );
  expect(await faultyRouter.run('faulty', REQUEST)).toMatchObject(APOLOGY);
  expect(logged.join()).toContain('internal detail');
});

test('only a look-up can be shown in the channel', async () => {
  expect(await router.press('!help', REQUEST)).toMatchObject({ refused: true });
});

test.each([
  ['/ye', ['/yearshare']],
  ['/methods d', ['derive']],
  ['/yearshare 58 div1', ['div12', 'div11', 'div16', 'div17']],
  ['/dow today system:f', ['system:first-sunday']],
  ['/dow today cal', ['calendar:']],
])('completes %s', (partialLine, expected) => {
  expect(router.catalogue.completions(partialLine)).toEqual(expected);
});

test('every suggestion’s label means what its value does', () => {
  const options = COMMANDS.flatMap(({ forms }) => forms).flatMap((form) => Object.values(form.options));
  const suggestions = options.flatMap(({ schema, suggest }) =>
    (suggest?.('') ?? []).slice(0, 25).map((entry) => ({ schema, ...entry, label: inEnglish(entry.label) })),
  );
  expect(suggestions.map(({ label }) => label)).toContain('Parity Minus 3 (parity3)');
  for (const { schema, label, value } of suggestions)
    expect(schema.parse(label), label).toEqual(schema.parse(value));
});
