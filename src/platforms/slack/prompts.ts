import type { BlockAction, SlackViewAction } from '@slack/bolt';
import type { Logger } from 'pino';
import type { Block, Prompt, Reply } from '../../chat/reply.ts';
import { APOLOGY, type Router } from '../../chat/router.ts';
import { PROMPT_FIELD, renderModal, renderSlack } from './render.ts';
import { requestOf, type SlackRequest } from './request.ts';
import { type ClientFor, fetchWithTimeout } from './web-client.ts';

/** A modal's submission names no channel and has no URL to answer by, so the modal carries the click's. */
interface Origin {
  readonly action: string;
  readonly channel: string | undefined;
  readonly responseUrl: string;
}

/** Returns a reply only if the modal did not open. */
export async function openPrompt(
  prompt: Prompt,
  blocks: readonly Block[],
  click: BlockAction,
  request: SlackRequest,
  log: Logger,
): Promise<Reply | undefined> {
  const origin: Origin = {
    action: prompt.action,
    channel: click.channel?.id,
    responseUrl: click.response_url,
  };
  try {
    await (await request.client()).views.open({
      trigger_id: click.trigger_id,
      view: renderModal(prompt, blocks, JSON.stringify(origin)),
    });
    return undefined;
  } catch (error) {
    log.error({ err: error }, 'Slack did not open a modal');
    return APOLOGY;
  }
}

export async function answerPrompt(
  { view, user, team }: SlackViewAction,
  clientFor: ClientFor,
  router: Router,
): Promise<void> {
  const { action, channel, responseUrl }: Origin = JSON.parse(view.private_metadata);
  const request = requestOf(
    { user: user.id, name: user.name, team: team?.id ?? user.team_id, channel },
    clientFor,
  );
  const entered = view.state.values[PROMPT_FIELD]?.[PROMPT_FIELD]?.value ?? '';
  const message = renderSlack(await router.press(action, request, entered));
  const response = await fetchWithTimeout(responseUrl, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ ...message, response_type: 'ephemeral', replace_original: false }),
  }).catch(() => undefined);
  // The URL lasts half an hour, and a modal can stay open for longer.
  if (!response?.ok) await (await request.client()).chat.postMessage({ channel: user.id, ...message });
}
