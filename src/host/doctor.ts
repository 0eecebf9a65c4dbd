import type { Finding } from '../platforms/platform.ts';
import { allInstallations } from '../platforms/slack/queries.ts';
import { Database, type DatabaseConfig } from '../store/database.ts';
import { StorageError } from '../store/faults.ts';
import type { InstallationRow } from '../store/tables.ts';
import { SetupError } from '../support/setup-error.ts';
import { sampleScreens } from './samples.ts';
import { commonConfig } from './settings/common.ts';
import { ENV_FILE } from './settings/env-file.ts';
import { overlookedSetting } from './settings/overlooked.ts';
import { platformConfig } from './settings/platforms.ts';
import type { Settings } from './settings/schema.ts';

/** Runs one check and adds its finding. A failed check returns undefined, so that the others still run. */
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

async function readInstallations(config: DatabaseConfig): Promise<InstallationRow[]> {
  const database = new Database(config);
  await database.open();
  return database.transaction(allInstallations).finally(() => database.close());
}

/** Makes the checks that a start would, and more, without stopping at the first fault. */
export async function doctor(settings: Settings): Promise<Finding[]> {
  const findings: Finding[] = [];
  const overlooked = overlookedSetting(settings, process.env, ENV_FILE);
  if (overlooked) findings.push({ subject: 'Names of settings', fix: overlooked });
  const common = await examine(findings, 'General settings', () => commonConfig(settings));
  const { discord, slack } =
    (await examine(findings, 'Platform settings', () => platformConfig(settings))) ?? {};
  const database = common?.database;
  const subject = `Database (${database?.kind === 'sqlite' ? database.path : 'PostgreSQL'})`;
  const installations = database && (await examine(findings, subject, () => readInstallations(database)));
  if (discord) {
    const { examineDiscord } = await import('../platforms/discord/doctor.ts');
    findings.push(...(await examineDiscord(discord)));
  }
  if (slack) {
    const { examineSlack } = await import('../platforms/slack/doctor.ts');
    const inputs = { installations: installations ?? [], samples: sampleScreens };
    findings.push(...(await examineSlack(slack, inputs)));
  }
  if (!discord && !slack && !findings.some(({ fix }) => fix)) {
    findings.push({ subject: 'No token is set, so the bot will chat in the terminal' });
  }
  return findings;
}
