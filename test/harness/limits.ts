import { hasGraphics, isGraphic, withoutGraphics } from '../../src/chat/graphics.ts';
import { translateGraphic } from '../../src/chat/translate.ts';
import { describe } from '../../src/platforms/discord/attachments.ts';
import * as discord from '../../src/platforms/discord/render.ts';
import * as slack from '../../src/platforms/slack/render.ts';
import { LANGUAGE_CODES, languageFor } from '../../src/wording/languages.ts';
import * as discordRules from '../fakes/discord-rules.ts';
import * as slackRules from '../fakes/slack-rules.ts';

const spell = (commandLine) => `</${commandLine}:${'1'.repeat(19)}>`;

function problemsIn(reply, language) {
  const { prompt, blocks } = reply;
  if (prompt)
    return [
      ...discordRules.modalProblems(discord.renderModal(prompt, blocks, spell, language)),
      ...slackRules.modalProblems(slack.renderModal(prompt, blocks, '', language)),
    ];
  const description = blocks
    .filter(isGraphic)
    .map((graphic) => describe(translateGraphic(graphic, language)))
    .join(' ');
  const attachments = [{ filename: discord.PICTURE_NAME, description }];
  return [reply, ...(hasGraphics(reply) ? [withoutGraphics(reply)] : [])].flatMap((form) => [
    ...discordRules.messageProblems({ ...discord.renderDiscord(form, spell, true, language), attachments }),
    ...slackRules.messageProblems(slack.renderSlack(form, 'control', language)),
  ]);
}

const checked = new Set<string>();

/** The platforms' limits that a reply breaks in any language. It is rendered only if it has a message not yet seen. */
export function limitsBrokenBy(reply): string[] {
  const unseen = (JSON.stringify(reply).match(/"source":"(?:[^"\\]|\\.)*"/g) ?? []).filter(
    (source) => !checked.has(source),
  );
  if (unseen.length === 0) return [];
  const problems = LANGUAGE_CODES.flatMap((code) =>
    problemsIn(reply, languageFor(code)).map(
      (problem) => `${code}: ${problem}, in the screen with ${unseen[0]}`,
    ),
  );
  if (problems.length === 0) for (const source of unseen) checked.add(source);
  return problems;
}
