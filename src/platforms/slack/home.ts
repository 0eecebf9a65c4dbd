import type { App, types } from '@slack/bolt';
import { TERMS_BUTTON } from '../../chat/action.ts';
import { nativeId } from '../../chat/ids.ts';
import { withoutGraphics } from '../../chat/layout.ts';
import { button, type Reply } from '../../chat/reply.ts';
import { HOME_ACTION } from '../../features/welcome/screens.ts';
import type { Host } from '../platform.ts';
import { renderSlack } from './render.ts';
import { HOME, type RequestMaker, type SlackRequest } from './request.ts';
import { sendWithFallbacks } from './respond.ts';

/** Every screen in the Home tab but the first gets a Home button. */
export function renderHome(reply: Reply, isFirst: boolean): types.HomeView {
  const controls = [...(reply.controls ?? []), isFirst ? [] : [button('Home', HOME_ACTION)]];
  // Slack's chart block works only in messages.
  return { type: 'home', blocks: renderSlack(withoutGraphics({ ...reply, controls })).blocks };
}

/** A click in the Home tab has no URL to answer by, so its reply takes the tab's place. */
export async function showInHome(reply: Reply, request: SlackRequest, isFirst = false): Promise<void> {
  const { views } = await request.client();
  await sendWithFallbacks(reply, (form) =>
    views.publish({ user_id: nativeId(request.user.id), view: renderHome(form, isFirst) }),
  );
}

/** Opens the glossary in a modal, since it is read beside a lesson and must not replace it. */
export async function showOverHome(reply: Reply, request: SlackRequest, triggerId: string): Promise<void> {
  const title = { type: 'plain_text', text: TERMS_BUTTON.label } as const;
  const body = reply.blocks.filter(({ kind }) => kind !== 'headline' && kind !== 'details');
  const { blocks } = renderSlack({ blocks: body });
  const { views } = await request.client();
  await views.open({ trigger_id: triggerId, view: { type: 'modal', title, blocks } });
}

export function listenToHome(app: App, requestOf: RequestMaker, { router }: Host): void {
  app.event('app_home_opened', async ({ event, body }) => {
    if (event.tab !== 'home') return;
    const request = await requestOf({ user: event.user, team: body.team_id, channel: HOME });
    await showInHome(await router.press(HOME_ACTION, request), request, true);
  });
}
