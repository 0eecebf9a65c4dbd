import { describe, expect, test } from 'vitest';
import { host } from '../harness/hosted.ts';
import { NETWORK_PLATFORMS } from '../harness/platforms.ts';
import { eventually, gate } from '../harness/wait.ts';

describe.each(NETWORK_PLATFORMS)('on %s', (platform) => {
  test('reports its health and its metrics, and refuses a flood from one user or one server', async () => {
    const { client, get } = await host(platform, { USER_RATE_LIMIT: '2', SERVER_RATE_LIMIT: '3' });
    await eventually('/readyz to be 200', async () => (await get('/readyz')).status === 200);
    expect(await get('/healthz')).toMatchObject({ status: 200 });
    expect(await get('/other')).toMatchObject({ status: 404 });
    const askers = [{}, {}, {}, {}, { user: 'bo' }, { user: 'cy' }, { user: 'cy', guild: '2' }];
    const replies = [];
    for (const who of askers) replies.push((await client.run('dow 2024-07-04', who)).text);
    expect(replies.map((text) => text.replace('⚠️ ', '').split(' ')[0])).toEqual([
      'Thursday,',
      'Thursday,',
      'You',
      'You',
      'Thursday,',
      'People',
      'Thursday,',
    ]);
    expect(replies[2]).toMatch(/too fast, so that one didn’t count\.\sTry again in \d+ seconds?\./);
    const { body } = await get('/metrics');
    expect(body).toMatch(/^yearshare_requests_total\{platform="\w+",command="dow",outcome="answered"\} 4$/m);
    expect(body).toMatch(/^yearshare_ready\{part="database"\} 1$/m);
  });

  test('on SIGTERM it finishes the request in hand, and exits 0', async () => {
    const { client, bot, fake } = await host(platform);
    const held = gate();
    const lobby = { match: /channels|postMessage/, before: held.opened, times: 1 };
    fake.faults.push(lobby);
    const reply = client.run('challenge');
    await eventually('the lobby to be sent', () => lobby.times === 0);
    const exited = bot.stop();
    await bot.logged(/Stopping/);
    held.open();
    expect((await reply).text).toContain('Your challenge is up');
    expect(await exited).toBe(0);
  });
});

test.each(['discord', 'slack-socket'])('on %s, /readyz follows the socket down and up', async (platform) => {
  const { fake, get } = await host(platform);
  const readiness = async () => (await get('/readyz')).status;
  await eventually('/readyz to be 200', async () => (await readiness()) === 200);
  fake.refusesSockets = true;
  fake.dropSockets();
  await expect.poll(readiness, { timeout: 20_000 }).toBe(503);
  expect(JSON.parse((await get('/readyz')).body)).toEqual({
    process: true,
    database: true,
    [platform.split('-')[0]]: false,
    problems: { [platform.split('-')[0]]: expect.stringMatching(/is not connected|Cannot (open|connect)/) },
  });
  expect((await get('/healthz')).status).toBe(200);
  fake.refusesSockets = false;
  await expect.poll(readiness, { timeout: 40_000 }).toBe(200);
});

test('/readyz says when the database is down', async () => {
  const { get } = await host('slack-http', { DATABASE_URL: 'postgres://127.0.0.1:1/none' });
  expect(await get('/readyz')).toEqual({
    status: 503,
    body: expect.stringMatching(
      /^{"process":true,"database":false,"slack":true,"problems":{"database":"Cannot open.*ECONNREFUSED[^"]*"}}$/,
    ),
  });
});
