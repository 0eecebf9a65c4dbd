import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { COMMANDS } from '../commands/index.ts';
import { isRequired } from '../src/chat/option.ts';
import { METHODS } from '../src/engine/methods/index.ts';
import { slackManifest } from '../src/platforms/slack/manifest.ts';
import { ask } from './harness/chat.ts';
import { readDoc } from './harness/docs.ts';

test.each(COMMANDS.flatMap(({ forms }) => forms))(
  'the reference lists /$path with its options',
  ({ path, options }) => {
    const names = Object.entries(options).map(([name, option]) =>
      isRequired(option) ? `<${name}>` : `[${name}]`,
    );
    expect(readDoc('docs/commands.md')).toContain(`| \`${[`/${path}`, ...names].join(' ')}\` |`);
  },
);

test.each(METHODS)('the methods page has the recipe and proof of $id', ({ recipe, proof, credit }) => {
  for (const text of [...recipe, proof, credit]) expect(readDoc('docs/methods.md')).toContain(text);
});

test('the README’s example is what the bot says, and it links every page', async () => {
  const readme = readDoc('README.md');
  const [, commandLine, reply] = /^> \/(.*)\n([^`]+)```/m.exec(readme);
  expect((await ask(commandLine)).text).toContain(reply.trim());
  for (const page of readdirSync('docs')) expect(readme).toContain(`(docs/${page})`);
});

test('the Slack page’s one-click link holds today’s manifest', () => {
  const manifest = encodeURIComponent(JSON.stringify(slackManifest(COMMANDS, undefined)));
  expect(readDoc('docs/slack.md').split('\n')).toContain(
    `[create]: <https://api.slack.com/apps?new_app=1&manifest_json=${manifest}>`,
  );
});
