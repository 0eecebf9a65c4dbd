import { describe, expect, test } from 'vitest';
import { BOT_PERMISSIONS, discordId, PERMISSIONS } from '../../fakes/discord.ts';
import { playDaily } from '../../harness/daily.ts';
import { STORES } from '../../harness/databases.ts';
import { solve } from '../../harness/solve.ts';
import { openVenue } from '../../harness/venue.ts';

const admin = { user: 'mo', admin: true, permissions: BOT_PERMISSIONS | PERMISSIONS.manageRoles };

describe.each(STORES)('on Discord with %s', (store) => {
  async function withRoles() {
    const venue = await openVenue('discord', store);
    const { client, fake } = venue;
    await client.press(await client.run('settings roles', admin), 'Turn on', admin);
    return {
      ...venue,
      async rolesOf(user = 'ada') {
        await venue.pass();
        return fake.roles.heldBy(discordId(user));
      },
      /** Earns Conway, in a direct message. */
      async sprint() {
        const who = { guild: '', channel: '77' };
        let seen = await client.press(await client.run('sprint format:twenty', who), 'Start tapping', who);
        while (seen.actions.Mon) {
          venue.skip(1500);
          seen = await client.press(seen, solve(seen), who);
        }
        return seen;
      },
    };
  }

  test('a rank’s role is made with no permissions, and follows the rank wherever that is earned', async () => {
    const { fake, rolesOf, sprint, ...venue } = await withRoles();
    for (const user of ['ada', 'bo']) await playDaily(venue, { user });
    await playDaily(venue, { user: 'cy', guild: '2' });
    expect(await rolesOf()).toEqual(['First Date']);
    await sprint();
    expect([await rolesOf(), await rolesOf('bo'), await rolesOf('cy')]).toEqual([
      ['Conway'],
      ['First Date'],
      [],
    ]);
    expect([...fake.roles.made.values()]).toMatchObject(Array(2).fill({ guild: '1', permissions: 0 }));
  });

  test('turning it on covers those who played before, and turning it off deletes the roles', async () => {
    const { client, fake, ...venue } = await openVenue('discord', store);
    await playDaily({ client, ...venue });
    await venue.pass();
    expect(fake.requests.filter((request) => request.includes('roles'))).toEqual([]);
    const on = await client.run('settings roles show:on', admin);
    const bots = [venue.bot, await venue.addBot()];
    await Promise.all(bots.map(({ scheduler }) => scheduler.settle()));
    expect(fake.roles.heldBy(discordId('ada'))).toEqual(['First Date']);
    expect(fake.roles.made.size, 'made once, by two processes').toBe(1);
    await client.press(on, 'Turn off', admin);
    await venue.pass();
    expect(fake.roles.made.size).toBe(0);
    for (const table of ['roleSettings', 'rankRoles', 'roleHolders'])
      expect(await venue.rows(table), table).toEqual([]);
  });

  test('a refusal costs no rank, and is named with its fix until that is made', async () => {
    const { client, fake, rolesOf, ...venue } = await withRoles();
    fake.roles.mayManage = false;
    expect((await playDaily({ client, ...venue })).result.text).toContain('New rank: First Date');
    expect(await rolesOf()).toEqual([]);
    await venue.pass(600_000);
    expect(
      fake.requests.filter((request) => request.includes('roles')),
      'it waits',
    ).toHaveLength(1);
    const stuck = await client.run('settings roles', admin);
    expect(stuck.text).toContain('give my role Manage Roles, and move it above');
    fake.roles.mayManage = true;
    expect((await client.press(stuck, 'Try again', admin)).text).not.toContain('Manage Roles');
    expect(await rolesOf()).toEqual(['First Date']);
  });

  test('a role that was deleted is made again, and a member who has left is forgotten', async () => {
    const { fake, rolesOf, ...venue } = await withRoles();
    await playDaily(venue);
    await rolesOf();
    fake.roles.made.clear();
    fake.roles.departed.add(discordId('cy'));
    for (const user of ['bo', 'cy']) await playDaily(venue, { user });
    await rolesOf();
    expect([await rolesOf(), await rolesOf('bo')]).toEqual([['First Date'], ['First Date']]);
    expect(await venue.rows('roleHolders')).toHaveLength(2);
  });

  test('deleting your data takes your role back', async () => {
    const { client, rolesOf, ...venue } = await withRoles();
    await playDaily({ client, ...venue });
    expect(await rolesOf()).toHaveLength(1);
    await client.press(await client.run('privacy delete'), 'Delete it all');
    expect(await rolesOf()).toEqual([]);
  });
});

test('Manage Roles is asked for only when an admin turns roles on', async () => {
  const { client, rows } = await openVenue('discord', 'sqlite');
  expect((await client.run('settings roles show:on')).text).toContain('Only an admin');
  const { text } = await client.run('settings roles show:on', { admin: true });
  expect(text).toContain('I need the Manage Roles permission');
  expect(BigInt(/permissions=(\d+)/.exec(text)[1])).toBe(admin.permissions);
  expect(await rows('roleSettings')).toEqual([]);
});

test('Slack is told that it has no roles', async () => {
  const { client } = await openVenue('slack-socket', 'sqlite');
  expect((await client.run('settings roles on', admin)).text).toContain('Only Discord has roles');
});
