import { describe, expect, test } from 'vitest';
import { runBin } from '../../harness/bot-process.ts';

describe('the manifest', () => {
  const manifest = async (...args) => JSON.parse((await runBin(['manifest', ...args])).stdout);

  test('claims few names, within Slack’s limits, for Socket Mode', async () => {
    const { display_information: about, features, settings } = await manifest();
    expect(features.slash_commands.map(({ command }) => command)).toEqual([
      '/dow',
      '/yearshare',
      '/challenge',
      '/leaderboard',
    ]);
    expect(features.slash_commands[0].usage_hint).toMatch(
      /^<date> \[method\] \[system\] \[calendar\] \| learn .*\| methods/,
    );
    expect(about.description.length).toBeLessThanOrEqual(140);
    expect(settings).toMatchObject({ socket_mode_enabled: true, interactivity: { is_enabled: true } });
  });

  test.each(['https://bot.example.com', 'https://bot.example.com/slack/events'])(
    'points at %s for HTTP',
    async (url) => {
      const { features, settings } = await manifest('--url', url);
      const urls = [
        settings.interactivity.request_url,
        ...features.slash_commands.map((command) => command.url),
      ];
      expect(new Set(urls)).toEqual(new Set(['https://bot.example.com/slack/events']));
      expect(settings).toMatchObject({ socket_mode_enabled: false });
    },
  );
});
