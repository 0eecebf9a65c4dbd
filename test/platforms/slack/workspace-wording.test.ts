import { expect, test } from 'vitest';
import { COMMANDS } from '../../../commands/index.ts';
import { sampleScreens } from '../../../src/host/samples.ts';
import { slackManifest } from '../../../src/platforms/slack/manifest.ts';
import { renderSlack } from '../../../src/platforms/slack/render.ts';
import { SlackClient } from '../../harness/clients.ts';
import { openVenue } from '../../harness/venue.ts';

/** The lines and labels of a message that say "server". The privacy page names Discord's, beside Slack's workspaces. */
const serversIn = ({ text, actions }) =>
  [...text.split(/\n|(?<=\.) /), ...Object.keys(actions)].filter(
    (part) => /server/i.test(part) && !part.includes('on Discord'),
  );

test('/dow settings workspace changes and shows the workspace’s settings, and so does settings server', async () => {
  const { client, rows } = await openVenue('slack-socket', 'sqlite');
  const saved = await client.run('settings workspace timezone:Asia/Tokyo', { admin: true });
  expect(saved.text).toMatch(/Saved.*Asia\/Tokyo.*\/dow settings workspace hour:9/s);
  expect(await rows('spaces')).toMatchObject([{ id: 'slack:T1', timeZone: 'Asia/Tokyo' }]);
  const shown = await client.run('settings workspace');
  expect(shown.text).toMatch(/^Settings for everyone here.*Asia\/Tokyo/s);
  expect((await client.run('settings server')).text).toBe(shown.text);
  expect((await client.run('settings workspace hour:9', { user: 'bo' })).text).toContain('Only an admin');
});

test('no sample screen says “server” on Slack, and nor does the manifest', async () => {
  const client = new SlackClient(undefined);
  const screens = [...(await sampleScreens()).values()].map((reply) => client.see(renderSlack(reply)));
  expect(screens.flatMap(serversIn)).toEqual([]);
  expect(JSON.stringify(slackManifest(COMMANDS, undefined))).not.toMatch(/server/i);
});

test('no help page or refusal says “server” on Slack', async () => {
  const { client } = await openVenue('slack-socket', 'sqlite');
  const mistakes = [
    'settings',
    'settings nonsense',
    'settings workspac',
    'settings workspace nonsense:1',
    'settings workspace hour:99',
    'settings workspace timezone:Nowhere',
    'settings me hour:9',
    'help settings workspace',
  ];
  const found = [];
  for (const line of [...COMMANDS.map(({ name }) => `help ${name}`), ...mistakes])
    found.push(...serversIn(await client.run(line, { admin: true })).map((part) => `/${line}: ${part}`));
  expect(found).toEqual([]);
});
