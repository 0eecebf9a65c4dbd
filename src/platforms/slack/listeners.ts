import type { App, BlockAction, RespondFn } from '@slack/bolt';
import type { Reply } from '../../chat/reply.ts';
import { APOLOGY } from '../../chat/router.ts';
import { within } from '../../support/within.ts';
import { FIRST_RESPONSE_MS, type Host } from '../platform.ts';
import { commandLineOf } from './command-names.ts';
import { sendFileAside } from './files.ts';
import { answerPrompt, openPrompt } from './prompts.ts';
import { renderSlack, type SlackMessage } from './render.ts';
import { clickRequest, requestOf } from './request.ts';
import type { ClientFor } from './web-client.ts';

function responseOf(reply: Reply): SlackMessage & { response_type: 'in_channel' | 'ephemeral' } {
  return { ...renderSlack(reply), response_type: reply.placement === 'channel' ? 'in_channel' : 'ephemeral' };
}

async function respondWith(
  respond: RespondFn,
  reply: Reply,
  canReplace: boolean,
  { log }: Host,
): Promise<void> {
  // Left unstated, replace_original would replace a public message for everyone.
  const send = (sent: Reply): Promise<unknown> =>
    respond({ ...responseOf(sent), replace_original: canReplace && sent.placement === 'in-place' });
  try {
    await send(reply).catch((error: { statusCode?: number }) => {
      // A private reply seen twice does no harm, but an apology for an answer that counted would mislead.
      const isPassing = error.statusCode === undefined || error.statusCode >= 500;
      if (!isPassing || reply.placement === 'channel') throw error;
      return send(reply);
    });
  } catch (error) {
    log.error({ err: error }, 'Slack did not take a reply');
    await send(reply.chart ? { ...reply, chart: undefined } : APOLOGY);
  }
}

/** A socket can drop between a request and its acknowledgement. The reply can still go by its URL. */
async function acknowledged(ack: Promise<void>, { log }: Host): Promise<boolean> {
  try {
    await ack;
    return true;
  } catch (error) {
    log.warn({ err: error }, 'Could not acknowledge a Slack request');
    return false;
  }
}

export function addListeners(app: App, clientFor: ClientFor, host: Host): void {
  const { router, log } = host;

  app.use(({ next }) => host.track(next()));

  app.command(/./, async ({ command, ack, respond }) => {
    const { user_id: user, user_name: name, team_id: team, channel_id: channel } = command;
    const request = requestOf({ user, name, team, channel }, clientFor);
    const commandLine = commandLineOf(command.command, command.text ?? '', router.catalogue);
    const work = router.run(commandLine, request).then((found) => sendFileAside(found, request));
    const early = await within(FIRST_RESPONSE_MS, work);
    // Slack never says if it drops an acknowledgement's blocks, so a chart goes where a refusal can be heard.
    const reply = early?.chart ? undefined : early;
    const delivered = await acknowledged(reply ? ack(responseOf(reply)) : ack(), host);
    if (!reply || !delivered) await respondWith(respond, await work, false, host);
  });

  app.action<BlockAction>({ type: 'block_actions' }, async ({ action, body, ack, respond }) => {
    await acknowledged(ack(), host);
    const request = clickRequest(body, clientFor);
    const chosen = action.type === 'static_select' ? action.selected_option : action;
    const pressed = await router.press(('value' in chosen && chosen.value) || '', request);
    const reply = pressed.prompt
      ? await openPrompt(pressed.prompt, pressed.blocks, body, request, log)
      : await sendFileAside(pressed, request);
    if (reply) await respondWith(respond, reply, body.container?.is_ephemeral === true, host);
  });

  app.view({ type: 'view_submission' }, async ({ body, ack }) => {
    await acknowledged(ack(), host);
    await answerPrompt(body, clientFor, router);
  });

  app.error(async (error) => log.error({ err: error }, 'A Slack request went unanswered'));
}
