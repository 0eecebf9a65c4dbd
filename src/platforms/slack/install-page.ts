import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Installation } from '@slack/bolt';
import type { Language } from '../../wording/language.ts';
import { languageFor, languageIn } from '../../wording/languages.ts';
import type { Message, Words } from '../../wording/words.ts';
import { link, say, typed } from '../../wording/words.ts';
import { spellForSlack } from './command-names.ts';
import { NO_ROTATION } from './config.ts';

// These replace Bolt's pages, which give only an error code or a redirect. They echo nothing from the request.

interface Page {
  readonly status: number;
  readonly title: Message;
  readonly text: Message;
}

function failurePage({ code, message }: { code: string; message: string }, url = ''): Page {
  if (/[?&]error=access_denied/.test(url))
    return {
      status: 200,
      title: say('Nothing was installed'),
      text: say('You cancelled, so your workspace is as it was.'),
    };
  if (/state|missing_code/.test(code)) {
    const text = say('An install must begin and end in one browser, within ten minutes.');
    return { status: 400, title: say('That link has expired'), text };
  }
  const text =
    message === NO_ROTATION
      ? say(
          'This Slack app has token rotation turned on, which the bot does not support. Remove it from your workspace, and tell whoever hosts it.',
        )
      : say(
          'The cause is in the bot’s log. The app installs into one workspace at a time, not a whole organisation.',
        );
  return { status: 500, title: say('The install did not finish'), text };
}

function html(words: Words, language: Language): string {
  const escaped = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  const marked = language.spans(words).map((span) => {
    if (typeof span === 'string') return escaped(span);
    if (span.kind === 'link') return `<a href="${escaped(span.url)}">${escaped(span.text)}</a>`;
    return span.kind === 'command' ? `<code>${escaped(spellForSlack(span.text))}</code>` : escaped(span.text);
  });
  return marked.join('');
}

function send(response: ServerResponse, { status, title, text }: Page, nextStep: Words): void {
  const code = languageIn(response.req.headers['accept-language']?.split(/[,;]/)[0]) ?? 'en';
  const language = languageFor(code);
  response.writeHead(status, { 'content-type': 'text/html; charset=utf-8' }).end(`<!doctype html>
<html lang="${code}">
<meta name="viewport" content="width=device-width">
<title>${html(title, language)}</title>
<body style="font: 18px/1.5 system-ui; max-width: 32em; margin: 15vh auto; padding: 0 1em">
<h1>${html(title, language)}</h1>
<p>${html(text, language)}</p>
<p>${html(nextStep, language)}</p>`);
}

export function sendInstallFailure(
  error: { code: string; message: string },
  request: IncomingMessage,
  response: ServerResponse,
): void {
  send(response, failurePage(error, request.url), link(say('Add yearshare-bot to Slack'), 'install'));
}

export function sendInstallSuccess({ appId = '', team }: Installation, response: ServerResponse): void {
  const commands = { learn: typed('learn'), challenge: typed('challenge') };
  const text = say(
    'In any channel, type {learn} to learn the trick, or {challenge} to race your team.',
    commands,
  );
  const query = new URLSearchParams({ app: appId, team: team?.id ?? '' });
  const open = link(say('Open it in Slack'), `https://slack.com/app_redirect?${query}`);
  send(response, { status: 200, title: say('yearshare-bot is installed'), text }, open);
}
