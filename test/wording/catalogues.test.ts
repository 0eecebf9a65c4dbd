import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { COMMANDS } from '../../commands/index.ts';
import { sortOptions } from '../../src/chat/read-options.ts';
import { button, line } from '../../src/chat/reply.ts';
import { widthOf } from '../../src/chat/text-width.ts';
import { range } from '../../src/engine/arithmetic.ts';
import { shortWeekdayName } from '../../src/engine/date-names.ts';
import { sampleScreens } from '../../src/host/samples.ts';
import { LANGUAGE_CODES, languageFor } from '../../src/wording/languages.ts';
import { say } from '../../src/wording/words.ts';
import { namedValues, translationProblems, typedNames } from '../harness/catalogues.ts';
import { readDoc } from '../harness/docs.ts';
import { limitsBrokenBy } from '../harness/limits.ts';
import { messagesInSource } from '../harness/messages.ts';

// Besides these tests, the harness checks every other test's replies against the limits, in every language.

const TRANSLATED = LANGUAGE_CODES.filter((code) => code !== 'en');
const sources = new Set(messagesInSource().map(({ source }) => source));

test('each language has a catalogue, and each catalogue a language', () => {
  expect(readdirSync('src/wording/languages').sort()).toEqual(
    TRANSLATED.map((code) => `${code}.json`).sort(),
  );
});

describe.each(TRANSLATED)('the catalogue %s', (code) => {
  const catalogue = JSON.parse(readDoc(`src/wording/languages/${code}.json`));
  const language = languageFor(code);

  test('has a sound translation of every message, and nothing stale: see npm run languages', () => {
    const problems = [...sources].flatMap((source) =>
      translationProblems(source, catalogue[source], code).map((problem) => `“${source}” ${problem}`),
    );
    const stale = Object.keys(catalogue).flatMap((source) =>
      sources.has(source) ? [] : `“${source}” is stale`,
    );
    expect([...problems, ...stale].join('\n')).toBe('');
  });

  test('describes each command and option in at most 100 characters, as Discord asks', () => {
    const forms = COMMANDS.flatMap((command) => command.forms);
    const parts = [...COMMANDS, ...forms, ...forms.flatMap(({ options }) => Object.values(options))];
    expect(
      parts.map(({ description }) => language.text(description)).filter(({ length }) => length > 100),
    ).toEqual([]);
  });

  test('names each value in a way that can be typed back', () => {
    for (const { form, option, value, name } of namedValues()) {
      const meaningOf = (text) =>
        form.options[option].schema.parse(sortOptions(form.options, `${option}:${text}`)[option]);
      expect(meaningOf(language.text(name)), `${form.path} ${language.text(name)}`).toBe(meaningOf(value));
    }
  });

  test('has seven short weekdays that fit a drawn month’s columns', () => {
    const names = range(0, 6).map((weekday) => language.text(shortWeekdayName(weekday)));
    expect(new Set(names.filter((name) => widthOf(name) <= 3)).size).toBe(7);
  });
});

test('the names that can be typed are those of the catalogues: see npm run languages', () => {
  expect(JSON.parse(readDoc('src/wording/typed-names.json'))).toEqual(typedNames());
});

test('a sample of each screen is within both platforms’ limits, in every language', async () => {
  expect([...(await sampleScreens()).values()].flatMap(limitsBrokenBy).join('\n')).toBe('');
});

test.each([
  ['{name} won', '{nom} a gagné', 'has other arguments'],
  ['{name} won', 'Gagné', 'has other arguments'],
  ['{days, plural, one {# day} other {# days}}', '{days, plural, other {# jours}}', 'lacks a plural form'],
  ['In {year}', 'En {year, number}', 'formats as a number what may not be one'],
  ['In {year}', '{year, plural, one {#} other {#}}', 'formats as a number what may not be one'],
  ['{day, select, 0 {Sun} other {Sat}}', '{day, select, other {sam}}', 'lacks a case of a select'],
  [
    'On {weekday}',
    '{weekday, select, 0 {Ce} other {Le}} {weekday}',
    'selects on a weekday’s name, and not on weekdayNumber',
  ],
  ['<b>Year</b>', '<i>Année</i>', 'has a tag other than <b>'],
  ['The year', "L'année", 'has a straight apostrophe, or a space at an end'],
  ['{name} won', '{name a gagné', 'is not valid ICU (MALFORMED_ARGUMENT)'],
  ['Won', '', 'is missing'],
])('the check of “%s” as “%s” finds that it %s', (source, translation, problem) => {
  expect(translationProblems(source, translation, 'fr')).toEqual([problem]);
});

test('the check of the limits finds a label that is too long only once it is translated', () => {
  const label = ['x'.repeat(75 - 'Learn the trick'.length), say('Learn the trick')];
  const problems = limitsBrokenBy({
    blocks: [line(say('A message that no catalogue has'))],
    controls: [[button(label, 'help')]],
  });
  expect(problems.join()).toContain('button text is 1 to 75');
  expect(problems.join()).not.toContain('en:');
});
