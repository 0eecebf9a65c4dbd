import { IntlMessageFormat } from 'intl-messageformat';
import { expect, test } from 'vitest';
import { ENGLISH, inEnglish } from '../../src/wording/language.ts';
import { allOf, say, typed, untranslated } from '../../src/wording/words.ts';
import { messagesInSource } from '../harness/messages.ts';

const messages = messagesInSource();
const matching = (pattern: RegExp) => messages.filter(({ source }) => pattern.test(source));

test('every message is written out in place, and is valid ICU', () => {
  expect(messages.length).toBeGreaterThan(800);
  expect(messages.filter(({ source }) => typeof source !== 'string')).toEqual([]);
  for (const { source } of messages) expect(() => new IntlMessageFormat(source, 'en'), source).not.toThrow();
});

test.each([
  ['has a straight apostrophe, which ICU would swallow', /'/],
  ['is a fragment, with a space at an end', /^\s|\s$/],
  ['would print a year with a comma', /\{(year|firstYear|lastYear), (number|plural)/],
  ['has a tag other than <b>', /<(?!\/?b>)/],
  ['says “drop sevens” or “flip”', /drop(ping)? sevens|\bflip/i],
  ['calls a date a doomsday', /\b(is a|are|also called) doomsday/i],
])('no message %s', (_fault, pattern) => {
  expect(matching(pattern)).toEqual([]);
});

test('only the glossary says “anchor”, and only Discord’s adapter says “server”', () => {
  expect(matching(/anchor/i).map(({ file }) => file)).toEqual(['src/features/help/screens.ts']);
  const elsewhere = matching(/(?<!\{)\bservers?\b/i).filter(({ file }) => !file.includes('/discord/'));
  expect(elsewhere).toEqual([]);
});

test.each(['</b>', '{name}', "'{", '#', '<b>x</b>'])('the name %s stays text, in bold or not', (text) => {
  const name = untranslated(text);
  expect(ENGLISH.spans(say('<b>{name}</b> beat {name}', { name }))).toEqual([
    { kind: 'strong', text },
    ` beat ${text}`,
  ]);
});

test('a command keeps its kind inside bold, a list and another message', () => {
  const inner = say('<b>Try {commands}</b>', { commands: allOf([typed('dow'), typed('help')]) });
  expect(ENGLISH.spans(say('{inner}!', { inner }))).toEqual([
    { kind: 'strong', text: 'Try ' },
    { kind: 'command', text: 'dow' },
    { kind: 'strong', text: ' and ' },
    { kind: 'command', text: 'help' },
    '!',
  ]);
});

test('a message still reads the same after it has been stored', () => {
  const stored = JSON.stringify(
    say('{count, plural, one {# day} other {# days}} in {year}', { count: 1200, year: 1776 }),
  );
  expect(inEnglish(JSON.parse(stored))).toBe('1,200 days in 1776');
});
