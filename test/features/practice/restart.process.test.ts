import { expect, onTestFinished, test } from 'vitest';
import { freshDatabaseUrl } from '../../harness/databases.ts';
import { rightLabel } from '../../harness/drills.ts';
import { startBot, startClient } from '../../harness/platforms.ts';

test('a drill’s buttons work after a restart', async () => {
  const env = { DATABASE_URL: await freshDatabaseUrl('sqlite') };
  const client = await startClient('discord');
  let bot = await startBot(client.fake, env);
  onTestFinished(() => bot.stop().then(() => client.fake.stop()));
  const seen = await client.run('practice');
  await bot.stop('SIGKILL');
  bot = await startBot(client.fake, env);
  const next = await client.press(seen, rightLabel(seen));
  expect(next.text).toContain('is right');
  expect((await client.press(seen, '0')).text).toContain(/Year \d\d/.exec(next.text)[0]);
});
