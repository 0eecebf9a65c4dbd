import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { COMMANDS } from '../commands/index.ts';
import { isRequired } from '../src/chat/option.ts';
import { METHODS } from '../src/engine/methods/index.ts';
import { creationLink, slackManifest } from '../src/platforms/slack/manifest.ts';
import { FORMAT } from '../src/store/migrations/index.ts';
import { inEnglish } from '../src/wording/language.ts';
import { expectInDoc, readDoc } from './harness/docs.ts';

test.each(COMMANDS.flatMap(({ forms }) => forms))(
  'the reference lists /$path with its options',
  ({ path, options }) => {
    const names = Object.entries(options).map(([name, option]) =>
      isRequired(option) ? `<${name}>` : `[${name}]`,
    );
    expectInDoc('docs/commands.md', `| \`${[`/${path}`, ...names].join(' ')}\` |`);
  },
);

test.each(METHODS)('the methods page has the recipe and proof of $id', ({ recipe, proof, credit }) => {
  for (const text of [...recipe, proof, credit]) expectInDoc('docs/methods.md', inEnglish(text));
});

test('the README links every page, and every picture is used', () => {
  const pages = readdirSync('docs').filter((name) => name.endsWith('.md'));
  for (const page of pages) expect(readDoc('README.md')).toContain(`(docs/${page})`);
  const everything = ['README.md', ...pages.map((page) => `docs/${page}`)].map(readDoc).join();
  for (const picture of readdirSync('docs/images')) expect(everything).toContain(`images/${picture})`);
});

test('the Slack page’s one-click link holds today’s manifest', () => {
  const link = creationLink(COMMANDS);
  expect(JSON.parse(new URL(link).searchParams.get('manifest_json'))).toEqual(
    JSON.parse(JSON.stringify(slackManifest(COMMANDS, undefined))),
  );
  expectInDoc('docs/slack.md', `[create]: <${link}>`);
});

test('the hosting page gives this version and its format, and no other format has had that version', () => {
  const { version } = JSON.parse(readDoc('package.json'));
  const rows = readDoc('docs/hosting.md').split('\n');
  expect(rows.filter((row) => row.startsWith(`| ${version} |`))).toEqual([`| ${version} | \`${FORMAT}\` |`]);
});
