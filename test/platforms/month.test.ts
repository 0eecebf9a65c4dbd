import { expect, test } from 'vitest';
import { ALL_SCOPES } from '../fakes/slack.ts';
import { openVenue } from '../harness/venue.ts';

const MONTH_AS_TEXT = /August 2026\n.* 7 +\(8\).*\[9\] +10 .* 30 +31.*\(8\) \+ 1 = \[9\]/s;

function expectLessonWithMonthAsText({ text, actions }) {
  expect(text).toMatch(/^Lesson 1 of 6.*what day is 9 August\?/s);
  expect(text).toMatch(MONTH_AS_TEXT);
  expect(Object.keys(actions)).toEqual(expect.arrayContaining(['Sun', 'Sat', 'Why it works']));
}

const hasTable = ({ raw }) => raw.blocks.some(({ type }) => type === 'table');

test('on Slack a lesson’s month is a table, and text if Slack refuses that', async () => {
  const { client, fake, expectFault } = await openVenue('slack-socket', 'sqlite');
  const drawn = await client.run('learn');
  expect(hasTable(drawn)).toBe(true);
  expect(drawn.text).not.toMatch(MONTH_AS_TEXT);
  const why = await client.press(drawn, 'Why it works');
  fake.faults.push({ match: /respond.*"type":"table"/s, answer: { status: 400, body: 'invalid_blocks' } });
  const lesson = await client.press(why, 'Back to the lesson');
  expectFault(/did not take a reply/);
  expectLessonWithMonthAsText(lesson);
  expect([hasTable(lesson), lesson.replaced]).toEqual([false, true]);
});

test('on Slack, /dow learn arrives with its month as text if Slack refuses tables', async () => {
  const { client, fake, expectFault } = await openVenue('slack-socket', 'sqlite');
  fake.faults.push({ match: /respond.*"type":"table"/s, answer: { status: 400, body: 'invalid_blocks' } });
  expectLessonWithMonthAsText(await client.run('learn'));
  expectFault(/did not take a reply/);
});

test.each([
  ['a direct message', (client) => client.say('learn')],
  ['the Home tab', (client) => client.home().then(() => client.home('Learn the trick'))],
])('on Slack, a lesson in %s has its month as text if Slack refuses tables', async (_where, open) => {
  const { client, fake } = await openVenue('slack-socket', 'sqlite');
  fake.scopes = ALL_SCOPES;
  fake.faults.push({
    match: /(postMessage|views\.publish).*(%22|")table(%22|")/s,
    answer: { status: 200, body: { ok: false, error: 'invalid_blocks' } },
    times: Infinity,
  });
  expectLessonWithMonthAsText(await open(client));
});

test('on Discord a lesson’s month is a picture with alt text', async () => {
  const { client } = await openVenue('discord', 'sqlite');
  const { raw, text } = await client.run('learn');
  expect(raw.file.content.toString('latin1', 1, 4)).toBe('PNG');
  expect(raw.attachments).toMatchObject([{ description: expect.stringContaining('August') }]);
  expect(text).not.toMatch(MONTH_AS_TEXT);
});

test('on Discord with PICTURES=off, it is text', async () => {
  const { client } = await openVenue('discord', 'sqlite', { settings: { PICTURES: 'off' } });
  const lesson = await client.run('learn');
  expectLessonWithMonthAsText(lesson);
  expect(lesson.raw.file).toBeUndefined();
});
