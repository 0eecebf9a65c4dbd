import type { BlockAction, SlackViewAction } from '@slack/bolt';
import type { Logger } from 'pino';
import { nativeId } from '../../chat/ids.ts';
import type { Block, Prompt, Reply } from '../../chat/reply.ts';
import { refusalReply } from '../../chat/router.ts';
import type { Host } from '../platform.ts';
import { deliveryError } from './channels.ts';
import { showInHome } from './home.ts';
import { PROMPT_FIELD, renderModal, renderSlack } from './render.ts';
import { HOME, type RequestMaker, type SlackRequest } from './request.ts';
import { originOf, respond } from './respond.ts';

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
  blocks: readonly Block[],
  click: BlockAction,
  request: SlackRequest,
  log: Logger,
): Promise<Reply | undefined> {
  const { url: responseUrl, threadTs } = originOf(click);
  const channel = nativeId(request.channelId);
  const metadata: Metadata = { action: prompt.action, channel, responseUrl, threadTs };
  try {
    const { views } = await request.client();
    const view = renderModal(prompt, blocks, JSON.stringify(metadata));
    await views.open({ trigger_id: click.trigger_id, view });
    return undefined;
  } catch (error) {
    log.warn({ err: error }, 'Slack did not open a modal');
    const failure = deliveryError(error);
    return failure.fault === 'closed' ? refusalReply(failure.message) : prompt.ifLate;
  }
}

export async function answerPrompt(
  { view, user, team }: SlackViewAction,
  requestOf: RequestMaker,
  { router, log }: Host,
): Promise<void> {
  const { action, channel, responseUrl, threadTs }: Metadata = JSON.parse(view.private_metadata);
  const teamId = view.app_installed_team_id ?? team?.id ?? user.team_id;
  const request = await requestOf({ user: user.id, name: user.name, team: teamId, channel });
  const entered = view.state.values[PROMPT_FIELD]?.[PROMPT_FIELD]?.value ?? '';
  const reply = await router.press(action, request, entered);
  if (channel === HOME) return showInHome(reply, request);
  // The URL lasts half an hour, and a modal can stay open for longer.
  if (!(await respond({ url: responseUrl, threadTs }, reply, log)))
    await (await request.client()).chat.postMessage({ channel: user.id, ...renderSlack(reply) });
}
