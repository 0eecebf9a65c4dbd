import type { App } from '@slack/bolt';
import { LRUCache } from 'lru-cache';
import { withoutSharing } from '../../chat/layout.ts';
import { helloScreen } from '../../features/welcome/screens.ts';
import type { Host } from '../platform.ts';
import { CATCH_ALL_NAME, commandLineOf } from './command-names.ts';
import { sendFileByDm } from './files.ts';
import { PRIVATE_CONTROL, renderSlack } from './render.ts';
import type { RequestMaker } from './request.ts';
import { sendWithFallbacks } from './respond.ts';

const REMEMBERED_EVENTS = 5000;
const GREETING = /^(hi|hello|hey|hiya|yo|start)?( there| all)?[\s,.!?👋]*$/iu;
const THANKS = /^(thanks|thank you|thx|cheers|ok|okay)[\s.!]*$/i;

interface Message {
  readonly user: string;
  readonly team: string;
  readonly channel: string;
  readonly text: string;
  readonly ts: string;
  readonly thread_ts?: string | undefined;
}

/** A greeting before the mention, as in "hey @bot 4 July 1776", is no part of the question. */
function wordsOf(text: string): string {
  const [before = '', ...after] = text.replace(':wave:', '').split(/<@\w+(?:\|[^>]*)?>[:,]?/);
  return [GREETING.test(before.trim()) && after.length > 0 ? '' : before, ...after].join(' ').trim();
}

/** Answers direct messages and mentions, which work where slash commands do not. Their text is read as `/dow`'s is. */
export function listenToMessages(app: App, requestOf: RequestMaker, { router }: Host): void {
  // Slack sends an event again if it misses the acknowledgement.
  const recent = new LRUCache<string, true>({ max: REMEMBERED_EVENTS });

  async function answer(message: Message, isDirect: boolean): Promise<void> {
    const { user, team, channel, text, ts, thread_ts: threadTs } = message;
    if (recent.has(`${channel} ${ts}`)) return;
    recent.set(`${channel} ${ts}`, true);
    const request = await requestOf({ user, team, channel, isDirect });
    const words = wordsOf(text);
    if (THANKS.test(words)) return;
    const commandLine = commandLineOf(CATCH_ALL_NAME, words, router.catalogue);
    const isGreeting = GREETING.test(words);
    const reply = isGreeting
      ? helloScreen(!isDirect)
      : await sendFileByDm(await router.run(commandLine, request), request);
    // Only greetings and look-ups are answered in public. Someone's stats or mistakes are private.
    const isPublic =
      isGreeting ||
      (!reply.refused && !reply.isPrivateForNow && router.catalogue.resolve(commandLine).form.shareable);
    const { chat } = await request.client();
    await sendWithFallbacks(isDirect || isPublic ? withoutSharing(reply) : reply, (form) => {
      if (isDirect)
        return chat.postMessage({ channel, thread_ts: threadTs, ...renderSlack(form, PRIVATE_CONTROL) });
      return isPublic
        ? chat.postMessage({ channel, thread_ts: threadTs ?? ts, ...renderSlack(form) })
        : chat.postEphemeral({ channel, user, thread_ts: threadTs, ...renderSlack(form) });
    });
  }

  app.event('message', async ({ event, body }) => {
    if (event.subtype !== undefined || event.bot_id || event.channel_type !== 'im') return;
    await answer({ ...event, team: body.team_id, text: event.text ?? '' }, true);
  });
  app.event('app_mention', async ({ event, body }) => {
    if (event.bot_id || !event.user || event.edited) return;
    await answer({ ...event, user: event.user, team: body.team_id }, false);
  });
}
