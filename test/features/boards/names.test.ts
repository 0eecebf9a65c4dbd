import bidiFactory from 'bidi-js';
import { describe, expect, test } from 'vitest';
import { firstVisible, nameOf } from '../../../src/chat/names.ts';
import { printable } from '../../../src/chat/plain-text.ts';
import { inEnglish } from '../../../src/wording/language.ts';
import { playDaily } from '../../harness/daily.ts';
import { openVenue, VENUES } from '../../harness/venue.ts';

const bidi = bidiFactory();

/** Returns a line's characters in display order, by Unicode's bidirectional algorithm. */
const asDrawn = (line) =>
  bidi.getReorderedString(line, bidi.getEmbeddingLevels(line)).replace(/\p{Cf}/gu, '');
const backward = (text) => [...text].reverse().join('');
const rowsIn = ({ text }) => text.split('\n').filter((line) => /^(🥇|🥈|🥉|\d\.) /u.test(line));

test.each([
  ['Hangul fillers', '\u3164\uffa0\u115f', ''],
  ['a Braille blank and spaces', '\u2800 \u00a0', ''],
  ['only an accent', '\u200b\u0301', ''],
  ['hidden padding', '\u3164S\u200bam\u2800 \u202e', 'Sam'],
  ['padding after an accent', 'Zoé\u200b', 'Zoé'],
  ['padding among Chinese', '李\u200d明\u3164', '李明'],
  ['an accent typed apart', 'Zoe\u0308', 'Zoë'],
  ['an emoji with a joiner', '👩\u200d🚀', '👩\u200d🚀'],
  ['a Persian non-joiner', 'علی\u200cرضا', 'علی\u200cرضا'],
])('a name with %s is tidied to what shows', (_what, name, tidied) => {
  expect(firstVisible(name)).toBe(tidied);
});

test('a stored name that shows nothing, or that has no handle to tell it apart, gets the end of its id', () => {
  expect(inEnglish(nameOf({ userId: 'discord:123456', name: '\u3164', tag: null }))).toBe('Player #3456');
  expect(inEnglish(nameOf({ userId: 'discord:123456', name: 'Sam', tag: '' }))).toBe('Sam (#3456)');
});

test('only a closed pair of isolates is let through', () => {
  expect(printable('\u2068a\u2069 \u2068b\u202e\u2069 \u2068c')).toBe(
    '\u2068a\u2069 \ufffdb\ufffd\ufffd \ufffdc',
  );
});

describe.each(VENUES)('on %s with %s', (platform, store) => {
  async function open() {
    const venue = await openVenue(platform, store);
    /** A player who goes by this name from now on. Slack gives it in their profile, and Discord with each request. */
    function called(user, name, after = 1000) {
      if (platform === 'discord') return { user, name, after };
      venue.fake.people.set(`U${user}`, { name: user, profile: { display_name: name } });
      return { user, after };
    }
    return { ...venue, called };
  }

  test('a right-to-left name leaves the rest of its line in order', async () => {
    const { client, called, ...venue } = await open();
    const [sarah, ali] = ['שרה', 'علي'];
    const podium = await venue.play([called('p1', sarah), called('p2', ali, 6000)]);
    expect(rowsIn(await client.run('leaderboard')).map(asDrawn)).toEqual([
      `🥇 983 ${backward(sarah)} · 100%`,
      `🥈 900 ${backward(ali)} · 100%`,
    ]);
    expect(podium.text.split('\n').map(asDrawn).slice(1, 5)).toEqual([
      `🏆 ${backward(sarah)} won by 83`,
      `🥇 ${backward(sarah)} 983 · 1 of 1 right`,
      `🥈 ${backward(ali)} 900 · 1 of 1 right`,
      `⚡ Fastest answer: ${backward(sarah)}, 1.00 s`,
    ]);
    expect(client.channel().at(-2).text.split('\n').map(asDrawn)).toContain(
      `2 of 2 got it. Fastest: ${backward(sarah)}, 1.00 s.`,
    );
  });

  test('a name of invisible letters gives way to the user name', async () => {
    const { called, ...venue } = await open();
    expect(rowsIn(await venue.play([called('ghost', '\u3164\u3164')]))).toEqual([
      '🥇 ghost 983 · 1 of 1 right',
    ]);
  });

  test('namesakes are told apart wherever either is shown, in that server only', async () => {
    const { client, called, ...venue } = await open();
    const sam = called('sam_k', 'Sam');
    await venue.play([sam, called('sam_r', 'Sa\u200bm', 6000), called('ada', 'Ada', 9000)]);
    expect(rowsIn(await client.run('leaderboard', sam))).toEqual([
      '🥇 983 Sam (sam_k) · 100% 👈',
      '🥈 900 Sam (sam_r) · 100%',
      '🥉 850 Ada · 100%',
    ]);
    expect((await venue.play([sam])).text).toContain('🏆 Sam (sam_k) scored 983');
    await playDaily({ client, ...venue }, sam);
    expect((await client.run('leaderboard daily')).text).toContain('5/5 Sam (sam_k)');
    expect((await venue.play([sam], { guild: '2', channel: '21' })).text).toContain('🏆 Sam scored 983');
  });

  test('long names that a board would cut to the same thing are told apart too', async () => {
    const { client, called, ...venue } = await open();
    const players = [
      called('a1', 'Alexandra Richardson-Smythe A'),
      called('a2', 'Alexandra Richardson-Smythe B', 6000),
    ];
    await venue.play(players);
    expect(rowsIn(await client.run('leaderboard')).join()).toMatch(/… \(a1\).*… \(a2\)/);
  });

  test('a new name shows once its owner has used any command, which stores nobody new', async () => {
    const { client, called, ...venue } = await open();
    await venue.play([called('bo', 'Bo')]);
    venue.skip(61_000);
    await client.run('dow today', called('bo', 'Robert'));
    expect(rowsIn(await client.run('leaderboard'))).toEqual(['🥇 983 Robert · 100%']);
    venue.skip(61_000);
    await client.run('help', called('bo', 'Bob'));
    await venue.pass();
    expect(await venue.rows('members')).toMatchObject([{ name: 'Bob' }]);
  });
});
