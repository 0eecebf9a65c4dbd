import type { Finding } from '../platforms/platform.ts';
import { allInstallations } from '../platforms/slack/queries.ts';
import { Database } from '../store/database.ts';
import { StorageError } from '../store/faults.ts';
import { SetupError } from '../support/setup-error.ts';
import { sampleScreens } from './samples.ts';
import { commonConfig } from './settings/common.ts';
import { ENV_FILE } from './settings/env-file.ts';
import { overlookedSetting } from './settings/overlooked.ts';
import { platformConfig } from './settings/platforms.ts';
import type { Settings } from './settings/schema.ts';

/** Runs one check, and carries on whatever it finds. */
async function examine<Result>(
  findings: Finding[],
  subject: string,
  check: () => Result | Promise<Result>,
): Promise<Result | undefined> {
  try {
    const result = await check();
    findings.push({ subject });
    return result;
  } catch (error) {
    if (error instanceof SetupError) findings.push({ subject, fix: error.message });
    else if (error instanceof StorageError)
      findings.push({ subject, fix: `${error.message} Start it, or correct DATABASE_URL.` });
    else throw error;
    return undefined;
  }
}

/** Makes the checks that a start would, and more, without stopping at the first fault. */
export async function doctor(settings: Settings): Promise<Finding[]> {
  const findings: Finding[] = [];
  const overlooked = overlookedSetting(settings, process.env, ENV_FILE);
  if (overlooked) findings.push({ subject: 'Names of settings', fix: overlooked });
  const common = await examine(findings, 'General settings', () => commonConfig(settings));
  const { discord, slack } =
    (await examine(findings, 'Platform settings', () => platformConfig(settings))) ?? {};
  const config = common?.database;
  const installations =
    config &&
    (await examine(
      findings,
      `Database (${config.kind === 'sqlite' ? config.path : 'PostgreSQL'})`,
      async () => {
        const database = new Database(config);
        await database.open();
        return database.transaction(allInstallations).finally(() => database.close());
      },
    ));
  if (discord)
    findings.push(...(await (await import('../platforms/discord/doctor.ts')).examineDiscord(discord)));
  if (slack)
    findings.push(
      ...(await (
        await import('../platforms/slack/doctor.ts')
      ).examineSlack(slack, { installations: installations ?? [], samples: sampleScreens })),
    );
  if (!discord && !slack && !findings.some(({ fix }) => fix)) {
    findings.push({ subject: 'No token is set, so the bot will chat in the terminal' });
  }
  return findings;
}
