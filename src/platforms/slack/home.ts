import type { App, types } from '@slack/bolt';
import type { Arrival } from '../../chat/delivery.ts';
import { withoutGraphics } from '../../chat/graphics.ts';
import { nativeId } from '../../chat/ids.ts';
import { button, type Reply } from '../../chat/reply.ts';
import { TERMS_BUTTON } from '../../features/help/screens.ts';
import { HOME_ACTION, REOPEN_ACTION } from '../../features/welcome/screens.ts';
import { languageFor } from '../../wording/languages.ts';
import { say } from '../../wording/words.ts';
import type { Bot } from '../platform.ts';
import { replyByApi } from './api-replies.ts';
import { renderSlack } from './render.ts';
import { HOME, type RequestMaker, type SlackRequest } from './request.ts';

/** Opening the tab again within this time leaves a lesson or a drill where it was. */
export const SCREEN_KEPT_MS = 30 * 60_000;

/** Every screen in the Home tab but the first gets a Home button. */
export function renderHome(reply: Reply): types.HomeView {
  const controls = [...(reply.controls ?? []), reply.isHome ? [] : [button(say('Home'), HOME_ACTION)]];
  // Slack's chart and table blocks are sure to work only in messages.
  return { type: 'home', blocks: renderSlack(withoutGraphics({ ...reply, controls })).blocks };
}

/** A click in the Home tab has no URL to answer by, so its reply takes the tab's place. */
export function showInHome(reply: Reply, request: SlackRequest, bot: Bot): Promise<Arrival> {
  // Only a screen with a clock is in the middle of something. Slack hands the metadata back at the next opening.
  const shownAt = request.delivery.holdsTimedQuestion ? `${bot.services.now()}` : undefined;
  return replyByApi(reply, request, bot, ({ views }, form) =>
    views.publish({
      user_id: nativeId(request.user.id),
      view: { ...renderHome(form), private_metadata: shownAt },
    }),
  );
}

/** Opens the glossary in a modal. A Home tab from 0.2.0 or earlier offers it beside a lesson, which must stay. */
export function showOverHome(
  reply: Reply,
  request: SlackRequest,
  triggerId: string,
  bot: Bot,
): Promise<Arrival> {
  const title = { type: 'plain_text', text: languageFor(reply.language).text(TERMS_BUTTON.label) } as const;
  const blocks = reply.blocks.filter(({ kind }) => kind !== 'headline' && kind !== 'details');
  return replyByApi({ blocks, language: reply.language }, request, bot, ({ views }, form) =>
    views.open({ trigger_id: triggerId, view: { type: 'modal', title, blocks: renderSlack(form).blocks } }),
  );
}

export function listenToHome(app: App, requestOf: RequestMaker, bot: Bot): void {
  app.event('app_home_opened', async ({ event, body, context }) => {
    if (event.tab !== 'home') return;
    const request = await requestOf({
      user: event.user,
      team: context.teamId ?? body.team_id,
      channel: HOME,
    });
    const reply = await bot.router.press(REOPEN_ACTION, request);
    const shownAt = Number(event.view?.private_metadata || Number.NaN);
    const isRecent = Math.abs(bot.services.now() - shownAt) < SCREEN_KEPT_MS;
    // A running daily is always drawn again, in case its last date never arrived.
    const isKept = isRecent && (reply.isHome || reply.refused);
    await request.delivery.follow(isKept ? Promise.resolve('arrived') : showInHome(reply, request, bot));
  });
}
