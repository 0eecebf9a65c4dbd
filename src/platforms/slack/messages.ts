import type { App } from '@slack/bolt';
import { LRUCache } from 'lru-cache';
import type { Catalogue } from '../../chat/catalogue.ts';
import { withoutSharing } from '../../chat/layout.ts';
import type { Reply } from '../../chat/reply.ts';
import { inLanguage } from '../../chat/reply.ts';
import { opensDate } from '../../engine/dates/lexicon.ts';
import { helloScreen, NO_FILES, NOT_UNDERSTOOD, YOU_ARE_WELCOME } from '../../features/welcome/screens.ts';
import type { Bot } from '../platform.ts';
import { replyByApi } from './api-replies.ts';
import { catchAllLine, MOST_READ, plainWords } from './command-names.ts';
import { sendFileByDm } from './files.ts';
import { PRIVATE_CONTROL, renderSlack } from './render.ts';
import type { RequestMaker, SlackRequest } from './request.ts';

const REMEMBERED_EVENTS = 5000;
/** A mention only addresses the message, unless it names a duel's opponent. */
const MENTION = /(?<!\bduel\b[^<]*)<@\w+(?:\|[^>]*)?>[:,]?/gi;
/** The kinds of message that a person writes. Any other is an edit, a deletion or Slack's own notice. */
const WRITTEN = [undefined, 'file_share', 'thread_broadcast', 'me_message'];

const GREETING =
  /^(?:(?:hi|hello|hey|hiya|yo|(?:good )?(?:morning|afternoon|evening))(?: there| all| bot)?\b[\s,.!?]*|start$)/i;
const THANKS =
  /(?:^|[\s,.!]+)(?:(?:many )?thanks?(?: you| u)?|thx|ty|cheers)(?: (?:a lot|so much|very much|again|bot))?[\s.!]*$/i;
const PLEASE = /^(?:please|pls|(?:what|how) about)\b[\s,]*|[\s,]+(?:please|pls)[\s.!?]*$/gi;
/** What needs no answer. An emoji alone leaves no words at all. */
const NOD = /^(?:(?:ok|okay|cool|nice|great|perfect|awesome|got it)[\s,.!]*)*$/i;

interface Message {
  readonly user: string;
  readonly channel: string;
  readonly text?: string | undefined;
  readonly files?: readonly unknown[] | undefined;
  readonly ts: string;
  readonly thread_ts?: string | undefined;
}

type Meaning = { question: string } | 'greeting' | 'thanks' | 'file' | 'nothing';

/** Politeness around a question is no part of it, as in "hey @bot 4 July 1776, thanks". */
function meaningOf({ text = '', files = [] }: Message): Meaning {
  const unaddressed = text
    .slice(0, 2 * MOST_READ)
    .replace(MENTION, ' ')
    .trim();
  const words = plainWords(unaddressed);
  const question = words.replace(GREETING, '').replace(THANKS, '').replace(PLEASE, '').trim();
  if (!NOD.test(question)) return { question };
  if (files.length > 0) return 'file';
  if (THANKS.test(words)) return 'thanks';
  return unaddressed === '' || GREETING.test(words) || /:wave:|👋/u.test(text) ? 'greeting' : 'nothing';
}

/** Whether the words are a try at a date or a command, so that the cause of their refusal would help. */
function isAttempt(question: string, catalogue: Catalogue): boolean {
  const [first = '', ...rest] = question.split(/[\s,.!?]+/).filter(Boolean);
  const isCommand = rest.length > 0 ? catalogue.command(first) : catalogue.meansCommand(first);
  return Boolean(isCommand) || /\d/.test(question) || opensDate(first);
}

/** Answers direct messages and mentions, which work where slash commands do not. Their text is read as `/dow`'s is. */
export function listenToMessages(app: App, requestOf: RequestMaker, bot: Bot): void {
  const { router } = bot;
  // Slack sends an event again if it misses the acknowledgement.
  const recent = new LRUCache<string, true>({ max: REMEMBERED_EVENTS });

  /** Only greetings, look-ups and invitations are answered in public. Someone's stats or mistakes are private. */
  async function replyTo(
    meaning: Meaning,
    request: SlackRequest,
  ): Promise<[reply: Reply, isPublic: boolean]> {
    if (meaning === 'greeting') return [helloScreen(!request.muted), true];
    if (typeof meaning === 'string') return [meaning === 'file' ? NO_FILES : YOU_ARE_WELCOME, false];
    const commandLine = catchAllLine(meaning.question, router.catalogue);
    const reply = await sendFileByDm(await router.run(commandLine, request), request);
    if (reply.refused && /\bthanks?\b/i.test(meaning.question) && !/\d/.test(meaning.question))
      return [YOU_ARE_WELCOME, false];
    if (reply.refused && !isAttempt(meaning.question, router.catalogue)) return [NOT_UNDERSTOOD, false];
    const isLookUp = !reply.refused && router.catalogue.resolve(commandLine).form.shareable;
    return [reply, reply.placement === 'channel' || (Boolean(isLookUp) && !reply.isPrivateForNow)];
  }

  async function answer(message: Message, team: string, isDirect: boolean): Promise<void> {
    const { user, channel, ts, thread_ts: threadTs } = message;
    if (recent.has(`${channel} ${ts}`)) return;
    recent.set(`${channel} ${ts}`, true);
    const meaning = meaningOf(message);
    if (meaning === 'nothing' || (meaning === 'thanks' && !isDirect)) return;
    const request = await requestOf({ user, team, channel, isDirect });
    const [answered, isPublic] = await replyTo(meaning, request);
    const reply = answered.language ? answered : inLanguage(await router.languageOf(request), answered);
    const sending = replyByApi(
      isDirect || isPublic ? withoutSharing(reply) : reply,
      request,
      bot,
      ({ chat }, form) => {
        if (isDirect)
          return chat.postMessage({ channel, thread_ts: threadTs, ...renderSlack(form, PRIVATE_CONTROL) });
        return isPublic
          ? chat.postMessage({ channel, thread_ts: threadTs ?? ts, ...renderSlack(form) })
          : chat.postEphemeral({ channel, user, thread_ts: threadTs, ...renderSlack(form) });
      },
      { mayRepeat: isDirect || !isPublic },
    );
    await request.delivery.follow(sending);
  }

  // In a shared channel an event's `team_id` can be the sender's organisation. Bolt's `teamId` is where the app is installed.
  app.event('message', async ({ event, body, context }) => {
    const { subtype, channel_type: channelType } = event;
    if (!WRITTEN.includes(subtype) || channelType !== 'im' || ('bot_id' in event && event.bot_id)) return;
    await answer(event as Message, context.teamId ?? body.team_id, true);
  });
  app.event('app_mention', async ({ event, body, context }) => {
    if (event.bot_id || !event.user || event.edited) return;
    await answer({ ...event, user: event.user }, context.teamId ?? body.team_id, false);
  });
}
