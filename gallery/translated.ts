import { inLanguage } from '../src/chat/reply.ts';
import { helloScreen, NOT_UNDERSTOOD } from '../src/features/welcome/screens.ts';
import { Attachments } from '../src/platforms/discord/attachments.ts';
import { discordSpeller } from '../src/platforms/discord/markdown.ts';
import * as discord from '../src/platforms/discord/render.ts';
import { renderHome } from '../src/platforms/slack/home.ts';
import * as slack from '../src/platforms/slack/render.ts';
import { languageFor } from '../src/wording/languages.ts';
import { watchReplies } from '../test/harness/pseudo-language.ts';

/**
 * The tour reads and presses in English. This finds the reply behind a payload that it keeps, and renders that
 * again in another language, with the bot's own renderers.
 */
export function translator(bot, fake, code) {
  const replies = [helloScreen(true), helloScreen(false), NOT_UNDERSTOOD];
  watchReplies(bot, (reply) => replies.push(reply));
  const attachments = new Attachments();
  const onDiscord = fake.commands !== undefined;

  function render(reply, { modal, type }) {
    const language = languageFor(reply.language);
    const spell =
      onDiscord &&
      discordSpeller(bot.router.catalogue, new Map(fake.commands.map(({ name, id }) => [name, id])));
    if (modal)
      return {
        modal: onDiscord
          ? discord.renderModal(reply.prompt, reply.blocks, spell, language)
          : slack.renderModal(reply.prompt, reply.blocks, '', language),
      };
    if (onDiscord) return discord.renderDiscord(reply, spell);
    return type === 'home' ? renderHome(reply) : slack.renderSlack(reply);
  }

  const wordsOf = ({ content, embeds, text, blocks }) =>
    JSON.stringify([content, embeds?.[0]?.description, text ?? blocks]);
  const isBehind = (payload) => (reply) =>
    payload.modal ? reply.prompt : wordsOf(render(reply, payload)) === wordsOf(payload);

  return async (payload) => {
    const english = replies.findLast(isBehind(payload));
    if (!english) return undefined;
    const reply = inLanguage(code, english);
    const [file] = onDiscord ? await attachments.of(reply) : [];
    return { ...render(reply, payload), file: file && { name: file.name, content: file.data } };
  };
}
