import { COMMANDS } from '../../../commands/index.ts';
import type { Finding } from '../../platforms/platform.ts';
import { creationLink } from '../../platforms/slack/manifest.ts';
import type { PlatformConfig } from '../settings/platforms.ts';

export interface Verdict {
  /** Why the tokens cannot be used, if they cannot. */
  readonly refusal?: string | undefined;
  /** What else the host should mend. */
  readonly findings: readonly Finding[];
  /** What to do once the bot is running. */
  readonly nextStep?: string | undefined;
}

/** How to set the bot up on one platform. */
export interface Guide {
  readonly name: string;
  readonly steps: readonly string[];
  /** Each setting to ask for, and what the platform calls it. */
  readonly tokens: Readonly<Record<string, string>>;
  check(config: PlatformConfig): Promise<Verdict>;
}

const refusalIn = (findings: readonly Finding[]): string | undefined =>
  findings.find(({ subject, fix }) => fix && subject.endsWith('token'))?.fix || undefined;

const discordGuide: Guide = {
  name: 'Discord',
  steps: [
    'Open https://discord.com/developers/applications and choose New Application.',
    'On its Installation page, tick both User Install and Guild Install.',
    'On its Bot page, choose Reset Token, and copy the token.',
  ],
  tokens: { DISCORD_TOKEN: 'the token' },
  async check({ discord }) {
    const { examineDiscord } = await import('../../platforms/discord/doctor.ts');
    const { findings = [], invitation } = discord ? await examineDiscord(discord) : {};
    return { refusal: refusalIn(findings), findings, nextStep: `invite it to your server: ${invitation}` };
  },
};

const slackGuide: Guide = {
  name: 'Slack',
  steps: [
    `Open this link, and pick your workspace. It fills in the app for you.\n\n${creationLink(COMMANDS)}\n`,
    'Under Install App, install it, and copy the Bot User OAuth Token.',
    'Under Basic Information, generate an App-Level Token with the scope connections:write.',
  ],
  tokens: {
    SLACK_BOT_TOKEN: 'the Bot User OAuth Token, xoxb-…',
    SLACK_APP_TOKEN: 'the App-Level Token, xapp-…',
  },
  async check({ slack }) {
    const { examineSlack } = await import('../../platforms/slack/doctor.ts');
    const findings = slack ? await examineSlack(slack, { installations: [] }) : [];
    const nextStep = 'type /dow help in Slack. A private channel needs /invite @yearshare-bot before a game.';
    return { refusal: refusalIn(findings), findings, nextStep };
  },
};

export const GUIDES: readonly Guide[] = [discordGuide, slackGuide];
