import type { BlockAction, SlackViewAction, ViewResponseAction } from '@slack/bolt';
import type { Arrival } from '../../chat/delivery.ts';
import { nativeId } from '../../chat/ids.ts';
import { refusalReply } from '../../chat/refusal.ts';
import type { Prompt, Reply } from '../../chat/reply.ts';
import { inLanguage } from '../../chat/reply.ts';
import { isFailure } from '../../chat/router.ts';
import { languageFor } from '../../wording/languages.ts';
import { say } from '../../wording/words.ts';
import { type Bot, FIRST_RESPONSE_MS } from '../platform.ts';
import { replyByApi } from './api-replies.ts';
import { deliveryError } from './channels.ts';
import { showInHome } from './home.ts';
import { PROMPT_FIELD, renderModal, renderSlack } from './render.ts';
import { HOME, type RequestMaker, type SlackRequest } from './request.ts';
import { originOf, type ResponseUrls, reportAssumption } from './respond.ts';
import { slackCode } from './web-client.ts';

/** A modal's submission names no channel and has no URL to answer by, so the modal carries the click's. */
interface Metadata {
  readonly action: string;
  readonly channel: string;
  readonly responseUrl: string;
  readonly threadTs?: string | undefined;
}

/** Returns a reply only if the modal did not open. */
export async function openPrompt(
  prompt: Prompt,
  { blocks, language }: Reply,
  click: BlockAction,
  request: SlackRequest,
  bot: Bot,
): Promise<Reply | undefined> {
  const { url: responseUrl, threadTs } = originOf(click);
  const channel = nativeId(request.channelId);
  const metadata: Metadata = { action: prompt.action, channel, responseUrl, threadTs };
  try {
    const { views } = await request.client();
    const view = renderModal(prompt, blocks, JSON.stringify(metadata), languageFor(language));
    await views.open({ trigger_id: click.trigger_id, view });
    return undefined;
  } catch (error) {
    bot.log.warn({ err: error }, 'Slack did not open a modal');
    const failure = deliveryError(error);
    const isLayoutRefused = /^invalid_(blocks|arguments)/.test(slackCode(error));
    if (isLayoutRefused) reportAssumption(bot, 'modal', slackCode(error));
    return failure.fault === 'closed' && !isLayoutRefused
      ? inLanguage(language, refusalReply(failure.obstacle.problem, failure.obstacle.advice))
      : prompt.ifLate;
  }
}

function notSaved({ language }: Reply): ViewResponseAction {
  const error = languageFor(language).text(say('I couldn’t save that just now. Please send it again.'));
  return { response_action: 'errors', errors: { [PROMPT_FIELD]: error } };
}

async function sendResult(
  reply: Reply,
  { channel, responseUrl: url, threadTs }: Metadata,
  request: SlackRequest,
  urls: ResponseUrls,
  bot: Bot,
): Promise<Arrival> {
  if (channel === HOME) return showInHome(reply, request, bot);
  const arrival = await urls.respond({ url, threadTs }, reply);
  if (arrival === 'arrived') return arrival;
  // The URL lasts half an hour, and a modal can stay open for longer.
  await replyByApi(reply, request, bot, ({ chat }, form) =>
    chat.postMessage({ channel: nativeId(request.user.id), ...renderSlack(form) }),
  );
  reportAssumption(
    bot,
    'modal_reply',
    `by the URL it was ${arrival === 'lost' ? 'refused' : 'not confirmed'}`,
  );
  return 'arrived';
}

/**
 * If the bot itself fails, the modal stays open with what was typed. An apology for each try would lose that, and
 * use up the one URL that all of a modal's submissions share.
 */
export async function answerPrompt(
  { view, user, team }: SlackViewAction,
  acknowledge: (response?: ViewResponseAction) => Promise<unknown>,
  { requestOf, urls }: { requestOf: RequestMaker; urls: ResponseUrls },
  bot: Bot,
): Promise<void> {
  const metadata: Metadata = JSON.parse(view.private_metadata);
  const teamId = view.app_installed_team_id ?? team?.id ?? user.team_id;
  const entered = view.state.values[PROMPT_FIELD]?.[PROMPT_FIELD]?.value ?? '';
  const asking = requestOf({ user: user.id, name: user.name, team: teamId, channel: metadata.channel });
  const work = asking.then((request) => bot.router.press(metadata.action, request, entered));
  const early = await bot.services.withTimeout(FIRST_RESPONSE_MS, work);
  const staysOpen = early && isFailure(early);
  await acknowledge(staysOpen ? notSaved(early) : undefined);
  const request = await asking;
  await request.delivery.follow(
    staysOpen ? Promise.resolve('arrived') : sendResult(await work, metadata, request, urls, bot),
  );
}
