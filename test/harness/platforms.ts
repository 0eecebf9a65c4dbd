import { FakeDiscord } from '../fakes/discord.ts';
import { FakeSlack } from '../fakes/slack.ts';
import { BotProcess } from './bot-process.ts';
import { DiscordClient, SlackClient } from './clients.ts';
import { eventually } from './wait.ts';

export const NETWORK_PLATFORMS = ['discord', 'slack-socket', 'slack-http'];

export async function startClient(platform: string) {
  if (platform === 'discord') return new DiscordClient(await new FakeDiscord().start());
  return new SlackClient(await new FakeSlack(platform === 'slack-http' ? 'http' : 'socket').start());
}

/** Starts the real process against a fake, and waits until it is serving. */
export async function startBot(fake, env = {}, command = undefined) {
  const bot = new BotProcess([], { ...fake.env, ...env }, command);
  await bot.logged(/is ready/);
  const origin = /Listening at ([^"]+)/.exec(bot.stdout)?.[1];
  fake.botUrl = `${origin}/slack/events`;
  return Object.assign(bot, { origin });
}

/** The terminal chat, driven through its pipes. */
export class TerminalClient {
  readonly bot;
  #read = 0;

  constructor(env = {}, command = undefined) {
    this.bot = new BotProcess(['chat', '--json'], env, command);
  }

  async next() {
    const reply = JSON.parse(
      await eventually('a reply', () => this.bot.stdout.split('\n').slice(0, -1)[this.#read]),
    );
    this.#read++;
    return {
      ...reply,
      actions: Object.fromEntries(reply.buttons.map((label) => [label, label])),
      raw: reply,
    };
  }

  type(text: string) {
    this.bot.child.stdin.write(`${text}\n`);
    return this.next();
  }

  run(commandLine: string) {
    return this.type(`/${commandLine}`);
  }

  press(_seen, label: string) {
    return this.type(label);
  }
}

/** Starts the real process on Discord, Slack or the terminal, and returns a client for it. */
export async function startPlatform(platform: string, env = {}) {
  if (platform === 'terminal') {
    const client = new TerminalClient(env);
    return { client, bot: client.bot, violations: [], stop: () => client.bot.stop() };
  }
  const client = await startClient(platform);
  const bot = await startBot(client.fake, env);
  const stop = async () => {
    await bot.stop();
    await client.fake.stop();
  };
  return { client, bot, violations: client.fake.violations, stop };
}
