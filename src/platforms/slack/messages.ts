import type { App } from '@slack/bolt';
import { LRUCache } from 'lru-cache';
import { isSharing } from '../../chat/action.ts';
import type { Reply } from '../../chat/reply.ts';
import { helloScreen } from '../../features/welcome/screens.ts';
import type { Host } from '../platform.ts';
import { commandLineOf, GATEWAY_NAME } from './command-names.ts';
import { sendFileAside } from './files.ts';
import { PRIVATE_CONTROL, renderSlack } from './render.ts';
import type { RequestMaker } from './request.ts';

const REMEMBERED_EVENTS = 5000;
const GREETING = /^(hi|hello|hey|hiya|yo|start)?[\s.!?👋]*$/iu;

interface Heard {
  readonly user: string;
  readonly team: string;
  readonly channel: string;
  readonly text: string;
  readonly ts: string;
  readonly threadTs: string | undefined;
}

/** A look-up that everyone can see needs no button to show it to them. */
function withoutSharing(reply: Reply): Reply {
  return { ...reply, controls: reply.controls?.map((row) => row.filter((control) => !isSharing(control))) };
}

/** Direct messages and mentions, which reach where slash commands cannot. They are read as `/dow` reads its text. */
export function listenToMessages(app: App, requestOf: RequestMaker, { router }: Host): void {
  // Slack sends an event again if it misses the acknowledgement.
  const recent = new LRUCache<string, true>({ max: REMEMBERED_EVENTS });

  async function answer(
    { user, team, channel, text, ts, threadTs }: Heard,
    isDirect: boolean,
  ): Promise<void> {
    if (recent.has(`${channel} ${ts}`)) return;
    recent.set(`${channel} ${ts}`, true);
    const request = await requestOf({ user, team, channel });
    const words = text
      .replace(/<@\w+(\|[^>]*)?>[:,]?/, '')
      .replace(/:wave:/, '')
      .trim();
    const commandLine = commandLineOf(GATEWAY_NAME, words, router.catalogue);
    const postingProblem = isDirect
      ? 'That needs a channel, where there are others to play with.'
      : undefined;
    const reply = GREETING.test(words)
      ? helloScreen(!isDirect)
      : await sendFileAside(await router.run(commandLine, { ...request, postingProblem }), request);
    const { chat } = await request.client();
    if (isDirect) {
      await chat.postMessage({
        channel,
        thread_ts: threadTs,
        ...renderSlack(withoutSharing(reply), PRIVATE_CONTROL),
      });
    } else if (
      GREETING.test(words) ||
      (!reply.refused && router.catalogue.resolve(commandLine).form.shareable)
    ) {
      await chat.postMessage({ channel, thread_ts: threadTs ?? ts, ...renderSlack(withoutSharing(reply)) });
    } else {
      // Only a look-up was asked for everyone. Someone's stats or mistakes are their own.
      await chat.postEphemeral({ channel, user, thread_ts: threadTs, ...renderSlack(reply) });
    }
  }

  app.event('message', async ({ event, body }) => {
    if (event.subtype !== undefined || event.bot_id || event.channel_type !== 'im') return;
    await answer({ ...event, team: body.team_id, text: event.text ?? '', threadTs: event.thread_ts }, true);
  });
  app.event('app_mention', async ({ event, body }) => {
    if (event.bot_id || !event.user || event.edited) return;
    await answer({ ...event, user: event.user, team: body.team_id, threadTs: event.thread_ts }, false);
  });
}
