import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Installation } from '@slack/bolt';
import { NO_ROTATION } from './config.ts';

// These replace Bolt's pages, which give only an error code or a redirect. They echo nothing from the request.

interface Page {
  readonly status: number;
  readonly title: string;
  readonly text: string;
}

function failurePage({ code, message }: { code: string; message: string }, url = ''): Page {
  if (/[?&]error=access_denied/.test(url))
    return {
      status: 200,
      title: 'Nothing was installed',
      text: 'You cancelled, so your workspace is as it was.',
    };
  if (/state|missing_code/.test(code)) {
    const text = 'An install must begin and end in one browser, within ten minutes.';
    return { status: 400, title: 'That link has expired', text };
  }
  const text =
    message === NO_ROTATION
      ? 'This Slack app has token rotation turned on, which the bot does not support. Remove it from your workspace, and tell whoever hosts it.'
      : 'The cause is in the bot’s log. The app installs into one workspace at a time, not a whole organisation.';
  return { status: 500, title: 'The install did not finish', text };
}

function send(response: ServerResponse, { status, title, text }: Page, link: string): void {
  response.writeHead(status, { 'content-type': 'text/html; charset=utf-8' }).end(`<!doctype html>
<html lang="en">
<meta name="viewport" content="width=device-width">
<title>${title}</title>
<body style="font: 18px/1.5 system-ui; max-width: 32em; margin: 15vh auto; padding: 0 1em">
<h1>${title}</h1>
<p>${text}</p>
<p>${link}</p>`);
}

export function sendInstallFailure(
  error: { code: string; message: string },
  request: IncomingMessage,
  response: ServerResponse,
): void {
  send(response, failurePage(error, request.url), '<a href="install">Add yearshare-bot to Slack</a>');
}

export function sendInstallSuccess({ appId = '', team }: Installation, response: ServerResponse): void {
  const text =
    'In any channel, type <code>/dow learn</code> to learn the trick, or <code>/challenge</code> to race your team.';
  const query = new URLSearchParams({ app: appId, team: team?.id ?? '' });
  const link = `<a href="https://slack.com/app_redirect?${`${query}`.replaceAll('&', '&amp;')}">Open it in Slack</a>`;
  send(response, { status: 200, title: 'yearshare-bot is installed', text }, link);
}
