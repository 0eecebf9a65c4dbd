import { stripVTControlCharacters } from 'node:util';
import { expect, test } from 'vitest';
import { thousands } from '../../src/chat/figures.ts';
import { refusalReply } from '../../src/chat/refusal.ts';
import { details, headline, line, note, ranking } from '../../src/chat/reply.ts';
import { sampleScreens } from '../../src/host/samples.ts';
import { renderDiscord } from '../../src/platforms/discord/render.ts';
import { renderSlack } from '../../src/platforms/slack/render.ts';
import { inEnglish } from '../../src/wording/language.ts';
import { say, untranslated } from '../../src/wording/words.ts';
import { BOT_PERMISSIONS, PERMISSIONS } from '../fakes/discord.ts';
import { expectToFit, inTerminal, spell } from '../harness/chat.ts';
import { openVenue } from '../harness/venue.ts';

const samples = await sampleScreens();

test('the samples reach every stage of every feature, and each fits both platforms', () => {
  const text = [...samples.values()].map((reply) => inTerminal(reply)).join('\n');
  const landmarks = [
    'Started by',
    'Ends at',
    'got it',
    'Game over',
    'Streak:',
    'played the daily',
    'Your minute ends',
    'point',
    'your pace',
    'No practice yet',
    'Lesson 1',
    'Are you sure',
    'Course:',
    'Start day:',
  ];
  expect(landmarks.filter((landmark) => !text.includes(landmark))).toEqual([]);
  for (const reply of samples.values()) if (!reply.prompt) expectToFit(reply);
});

test('the Glossary button is only on /help', () => {
  const withGlossary = [...samples.values()].filter((reply) => inTerminal(reply).includes('[Glossary]'));
  expect(withGlossary.map((reply) => inTerminal(reply).split('\n')[0])).toEqual([
    'Work out any date’s weekday in your head',
  ]);
});

test('on Discord a question is a heading in the content with a countdown, and commands are mentions', async () => {
  const { client, fake, ...venue } = await openVenue('discord', 'sqlite');
  const { raw } = await venue.begin();
  expect(raw.content).toMatch(new RegExp(`^# \\d+ \\w+ \\d{4}$.*<t:${venue.now() / 1000 + 30}:R>`, 'ms'));
  const { id } = fake.commands.find(({ name }) => name === 'methods');
  expect((await client.run('help')).raw.embeds[0].description).toContain(`</methods list:${id}>`);
});

test('on Discord a game loses no word where embeds are not allowed, or stop being', async () => {
  const { client, fake, ...venue } = await openVenue('discord', 'sqlite');
  const permissions = BOT_PERMISSIONS & ~PERMISSIONS.embed;
  const question = await venue.begin('rounds:1', { permissions });
  expect(client.channel()[0].raw).toMatchObject({
    content: expect.stringContaining('1 round, 1900–2099'),
    embeds: [],
  });
  await venue.answer(question);
  // Building an interaction sets the channel's permissions in the fake. It is never sent, so the bot is not
  // told.
  fake.interaction(2, {}, { permissions });
  await venue.closeEarly();
  expect(venue.latest().raw).toMatchObject({
    content: expect.stringMatching(/ada scored.*1 of 1 right/s),
    embeds: [],
  });
});

test('a refusal is marked, with its problem set apart, even where that quotes a full stop', () => {
  const reply = refusalReply(
    say('There is no method “{name}”.', { name: untranslated('a. b') }),
    say('Choose another.'),
  );
  expect(renderDiscord(reply, spell)).toMatchObject({
    content: '⚠️ **There is no method “a. b”.**',
    embeds: [{ color: 0xe5484d, description: 'Choose another.' }],
  });
  expect(renderSlack(reply).blocks[0].elements[0].elements.slice(0, 2)).toMatchObject([
    { text: '⚠️ ' },
    { style: { bold: true } },
  ]);
});

test.each(['# x', '-# *x*', '- x', '1. x', '> x', '`x`', ':tada: <!here> <@U1>', '</dow:1>'])(
  'the name %s stays text in every kind of block',
  (name) => {
    const reply = {
      blocks: [
        headline(name),
        note(name),
        details,
        line(name),
        ranking([{ place: 4, player: { name, userId: '', tag: null }, score: '1' }]),
      ],
    };
    const { content, embeds } = renderDiscord(reply, spell);
    const written = [
      ...content.split('\n').map((row) => row.replace(/^\S+ /, '')),
      ...embeds[0].description.replace(/^.*`1`./m, '').split('\n'),
    ];
    expect(written).toHaveLength(4);
    expect(written[2]).not.toMatch(/^-|^\d+\. /);
    for (const text of written) {
      expect(text.replace(/\\./g, '')).not.toMatch(/[#*`<>]/);
      expect(text.replace(/\\(.)|\u200b/g, '$1')).toBe(name);
    }
    expectToFit(reply);
    expect(JSON.stringify(renderSlack(reply).blocks)).not.toContain('mrkdwn');
  },
);

test('a sum stays on one line, and a figure with its unit', () => {
  expect(
    renderDiscord({ blocks: [line('so 7 − 5 = 2 in 1.50 s so')] }, spell).content.split(' '),
  ).toHaveLength(5);
});

test('thousands are separated', () => {
  expect([999, 1000, -1250, 1_234_567].map((value) => inEnglish(thousands(value)))).toEqual([
    '999',
    '1,000',
    '−1,250',
    '1,234,567',
  ]);
});

test('the terminal has colour only when asked, and the same words either way', () => {
  const stats = [...samples.values()].find(({ blocks }) => blocks.some(({ kind }) => kind === 'heatmap'));
  expect(inTerminal(stats, { colour: true })).toContain('\u001b[32m░');
  expect(stripVTControlCharacters(inTerminal(stats, { colour: true }))).toBe(inTerminal(stats));
});
