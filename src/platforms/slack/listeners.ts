import type {
  App,
  BlockAction,
  SlackActionMiddlewareArgs,
  SlackCommandMiddlewareArgs,
  ViewSubmitAction,
} from '@slack/bolt';
import type { Click } from '../../chat/context.ts';
import type { Arrival } from '../../chat/delivery.ts';
import { sendInParts } from '../../chat/delivery.ts';
import { withoutSharing } from '../../chat/layout.ts';
import { refusalReply } from '../../chat/refusal.ts';
import type { Reply } from '../../chat/reply.ts';
import { inLanguage } from '../../chat/reply.ts';
import { TERMS_SCREEN } from '../../features/help/screens.ts';
import { say } from '../../wording/words.ts';
import { FIRST_RESPONSE_MS, type Host } from '../platform.ts';
import { keepTrying } from '../retrying.ts';
import { commandLineOf } from './command-names.ts';
import { sendFileByDm } from './files.ts';
import { listenToHome, showInHome, showOverHome } from './home.ts';
import { listenToMessages } from './messages.ts';
import { People } from './people.ts';
import { answerPrompt, openPrompt } from './prompts.ts';
import { readClick, requestMaker, type SlackRequest } from './request.ts';
import { originOf, type ResponseUrls, responseOf } from './respond.ts';
import type { Workspaces } from './web-client.ts';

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

const SHARE_IN_DOUBT = refusalReply(
  say('Slack may not have posted that.'),
  say('If you don’t see it in the channel, tap the button again.'),
);

export function addListeners(app: App, workspaces: Workspaces, urls: ResponseUrls, host: Host): void {
  const { router, services, log } = host;
  const requestOf = requestMaker(workspaces, new People(workspaces, services), services.withTimeout);

  const onCommand = async ({ command, ack }: SlackCommandMiddlewareArgs): Promise<void> => {
    let acknowledgement: Promise<boolean> | undefined;
    const acknowledge = (reply?: Reply): Promise<boolean> => {
      acknowledgement ??= acknowledged(reply ? ack(responseOf(reply)) : ack(), host);
      return acknowledgement;
    };
    const { user_id: user, user_name: name, team_id: team } = command;
    const { channel_id: channel, channel_name: channelName } = command;
    const asking = requestOf({ user, name, team, channel, channelName, occasion: 'command' });
    const work = asking.then(async (request) => {
      // A command has no timestamp, and Slack silently drops a late acknowledgement. The response URL works either way.
      const timed = { ...request, mayBeLate: true, acknowledge: () => acknowledge().then(() => true) };
      const commandLine = commandLineOf(command.command, command.text ?? '', router.catalogue);
      return sendFileByDm(await router.run(commandLine, timed), request);
    });
    const early = await services.withTimeout(FIRST_RESPONSE_MS, work);
    const isSent = early && !acknowledgement && (await acknowledge(early));
    await acknowledge();
    const { delivery } = await asking;
    await delivery.follow(
      isSent ? Promise.resolve('arrived') : urls.respond({ url: command.response_url }, await work, delivery),
    );
  };

  const show = async (pressed: Reply, body: BlockAction, request: SlackRequest): Promise<Arrival> => {
    const reply = pressed.prompt
      ? await openPrompt(pressed.prompt, pressed, body, request, host)
      : await sendFileByDm(request.muted ? withoutSharing(pressed) : pressed, request);
    if (!reply) return 'arrived';
    if (body.view?.type !== 'home') return urls.respond(originOf(body), reply, request.delivery);
    return pressed.blocks === TERMS_SCREEN.blocks
      ? showOverHome(reply, request, body.trigger_id, host)
      : showInHome(reply, request, host);
  };

  const onPress = async ({ action, body, ack }: SlackActionMiddlewareArgs<BlockAction>): Promise<void> => {
    await acknowledged(ack(), host);
    const [sender, click] = readClick(body);
    const editor: Click['editor'] = () => (reply: Reply) => urls.editPressed(body.response_url, reply);
    const request = await requestOf(sender, { ...click, editor });
    const chosen = action.type === 'static_select' ? action.selected_option : action;
    const pressed = await router.press(('value' in chosen && chosen.value) || '', request);
    const arrival = await request.delivery.follow(sendInParts(pressed, (part) => show(part, body, request)));
    if (pressed.placement === 'channel' && arrival === 'unknown')
      await urls.respond(originOf(body), inLanguage(await router.languageOf(request), SHARE_IN_DOUBT));
  };

  app.use(({ next }) => host.track(next()));
  app.command(/.*/, onCommand);
  app.action<BlockAction>({ type: 'block_actions' }, onPress);
  app.view<ViewSubmitAction>({ type: 'view_submission' }, ({ body, ack }) =>
    answerPrompt(body, (response) => acknowledged(ack(response), host), { requestOf, urls }, host),
  );

  listenToHome(app, requestOf, host);
  listenToMessages(app, requestOf, host);

  // Bolt has already acknowledged an uninstall event, so Slack will not send it again if the bot fails to act on it.
  const removed = (body: { team_id: string; event_time: number }): Promise<void> =>
    keepTrying(
      () => workspaces.handleUninstall(`slack:${body.team_id}`, body.event_time * 1000),
      host,
      'Could not act on an uninstall, so I will try again',
    );
  app.event('app_uninstalled', ({ body }) => removed(body));
  app.event('tokens_revoked', async ({ body, event }) => {
    if (event.tokens.bot?.length) await removed(body);
  });

  app.error(async (error) => log.error({ err: error }, 'A Slack request went unanswered'));
}
