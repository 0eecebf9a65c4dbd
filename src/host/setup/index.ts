import { useProxy } from '../../platforms/proxy.ts';
import { SetupError } from '../../support/setup-error.ts';
import { ENV_FILE, readEnvFile, straighten, writeEnvFile } from '../settings/env-file.ts';
import { SETTING_NAMES, unquoted } from '../settings/gather.ts';
import { platformConfig } from '../settings/platforms.ts';
import type { Settings } from '../settings/schema.ts';
import { GUIDES, type Guide, type Verdict } from './guides.ts';
import { Questions } from './questions.ts';

async function chooseGuide(questions: Questions): Promise<Guide> {
  const choices = GUIDES.map(({ name }, index) => `${index + 1} for ${name}`).join(', or ');
  for (;;) {
    const answer = (await questions.ask(`Where will the bot play? Type ${choices}:`)).toLowerCase();
    const guide = GUIDES.find(({ name }, index) => [`${index + 1}`, name.toLowerCase()].includes(answer));
    if (guide) return guide;
  }
}

async function check(guide: Guide, settings: Settings): Promise<Verdict> {
  try {
    const config = platformConfig(settings);
    await useProxy(config.proxy);
    return await guide.check(config);
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    return { refusal: error.message, findings: [] };
  }
}

/** Asks for each token that the file lacks, and for each that the host agrees to replace. */
async function askForTokens(guide: Guide, stored: Settings, questions: Questions): Promise<Settings> {
  const entered: Record<string, string> = {};
  for (const [name, label] of Object.entries(guide.tokens)) {
    if (stored[name] && !(await questions.confirm(`${ENV_FILE} already has ${name}. Replace it?`))) continue;
    while (!entered[name]) entered[name] = unquoted(straighten(await questions.askSecret(`Paste ${label}`)));
  }
  return entered;
}

async function converse(settings: Settings, questions: Questions): Promise<string[]> {
  const guide = await chooseGuide(questions);
  if (guide.name === 'Slack' && settings.SLACK_CLIENT_ID)
    throw new SetupError(
      'Slack is already set up for many workspaces. For one, remove SLACK_CLIENT_ID and SLACK_CLIENT_SECRET first.',
    );
  console.log(['', ...guide.steps.map((step, index) => `${index + 1}. ${step}`), ''].join('\n'));
  const stored = readEnvFile(ENV_FILE, SETTING_NAMES);
  for (;;) {
    const entered = await askForTokens(guide, stored, questions);
    console.log(`Checking with ${guide.name}…`);
    const { refusal, findings, nextStep } = await Promise.race([
      check(guide, { ...settings, ...entered }),
      questions.interrupted,
    ]);
    if (refusal) {
      console.log(`${refusal}\nTry again, or press Ctrl-C to stop.\n`);
      continue;
    }
    writeEnvFile(ENV_FILE, entered);
    const overridden = Object.keys(entered).filter((name) => unquoted(process.env[name]));
    return [
      '',
      Object.keys(entered).length > 0
        ? `${guide.name} accepts that. It is saved in ${ENV_FILE} in this folder, which only you can read.`
        : `${guide.name} accepts what ${ENV_FILE} already has, so that is kept.`,
      ...overridden.map((name) => `${name} is also set in your environment, which wins. Unset it there.`),
      ...findings.flatMap(({ fix }) => (fix ? `Still to do: ${fix}` : [])),
      '',
      `Start the bot in this folder, with ${process.env.npm_lifecycle_event === 'start' ? 'npm start' : 'yearshare-bot'}`,
      `Then ${nextStep}`,
    ];
  }
}

/** Takes a host from nothing to a checked `.env`. Returns its closing lines. */
export function setup(settings: Settings): Promise<string[]> {
  const questions = new Questions();
  return Promise.race([converse(settings, questions), questions.interrupted]).finally(() =>
    questions.close(),
  );
}
