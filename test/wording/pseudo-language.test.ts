import { expect, test } from 'vitest';
import { COMMANDS } from '../../commands/index.ts';
import { isGraphic, withoutGraphics } from '../../src/chat/graphics.ts';
import { wordsOnly } from '../../src/chat/layout.ts';
import { button, line, table } from '../../src/chat/reply.ts';
import { translateGraphic } from '../../src/chat/translate.ts';
import { sampleScreens } from '../../src/host/samples.ts';
import { describe } from '../../src/platforms/discord/attachments.ts';
import { renderModal as discordModal, renderDiscord } from '../../src/platforms/discord/render.ts';
import { renderSlack, renderModal as slackModal } from '../../src/platforms/slack/render.ts';
import { say } from '../../src/wording/words.ts';
import { inTerminal, spell } from '../harness/chat.ts';
import { bypassesIn, latinWordsIn, onlyWording, PSEUDO } from '../harness/pseudo-language.ts';

// Besides these tests, the harness checks every reply in every other test in the same way.

const PAYLOAD_FIELDS = [
  'type',
  'style',
  'align',
  'url',
  'value',
  'custom_id',
  'action_id',
  'block_id',
  'callback_id',
];

test('text that bypasses the messages is found, wherever it is put', () => {
  const reply = {
    blocks: [line('Plain'), line(say('Fine, but {not}', { not: 'spliced' })), table([['cell']])],
    controls: [[button('Label', 'help')]],
  };
  expect(bypassesIn(reply)).toEqual(['Plain', 'жжжж, жжж spliced', 'cell', 'Label']);
});

test('no renderer adds English to any screen, in full or in its fallbacks', async () => {
  for (const [name, sample] of await sampleScreens()) {
    const reply = onlyWording(sample);
    const { prompt, blocks } = reply;
    const payloads = [reply, withoutGraphics(reply), wordsOnly(reply)].flatMap((form) => [
      renderDiscord(form, spell, true, PSEUDO),
      renderSlack(form, 'control', PSEUDO),
      inTerminal(form, {}, PSEUDO),
    ]);
    const modals = prompt
      ? [discordModal(prompt, blocks, spell, PSEUDO), slackModal(prompt, blocks, '', PSEUDO)]
      : [];
    const altTexts = blocks.filter(isGraphic).map((graphic) => describe(translateGraphic(graphic, PSEUDO)));
    const texts = latinWordsIn([payloads, modals, altTexts], PAYLOAD_FIELDS);
    // The heat map's mark for a miss is an x.
    expect(
      texts.filter((text) => /[a-wyz]/i.test(text)),
      name,
    ).toEqual([]);
  }
});

test('every description and suggestion of a command is a message, or is marked as needing none', () => {
  const forms = COMMANDS.flatMap((command) => command.forms);
  const options = forms.flatMap((form) => Object.values(form.options));
  const suggestions = options.flatMap((option) => option.suggest?.('') ?? []).map(({ label }) => label);
  const descriptions = [...COMMANDS, ...forms, ...options].map(({ description }) => description);
  expect(bypassesIn({ blocks: [line(...descriptions, ...suggestions)] })).toEqual([]);
});
