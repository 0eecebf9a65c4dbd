import type { IncomingMessage, ServerResponse } from 'node:http';

function outcomeOf(code: string, url = ''): [status: number, title: string, text: string] {
  if (/[?&]error=access_denied/.test(url))
    return [200, 'Nothing was installed', 'You cancelled, so your workspace is as it was.'];
  if (/state|missing_code/.test(code))
    return [
      400,
      'That link has expired',
      'An install must begin and end in one browser, within ten minutes.',
    ];
  return [
    500,
    'The install did not finish',
    'The cause is in the bot’s log. The app installs into one workspace at a time, not a whole organisation.',
  ];
}

/** Replaces Bolt's failure page, which gives only an error code. The page echoes nothing from the request. */
export function sendInstallFailure(code: string, request: IncomingMessage, response: ServerResponse): void {
  const [status, title, text] = outcomeOf(code, request.url);
  response.writeHead(status, { 'content-type': 'text/html; charset=utf-8' }).end(`<!doctype html>
<html lang="en">
<meta name="viewport" content="width=device-width">
<title>${title}</title>
<body style="font: 18px/1.5 system-ui; max-width: 32em; margin: 15vh auto; padding: 0 1em">
<h1>${title}</h1>
<p>${text}</p>
<p><a href="install">Add yearshare-bot to Slack</a></p>`);
}
