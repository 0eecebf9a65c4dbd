import { statfsSync, statSync } from 'node:fs';
import project from '../../package.json' with { type: 'json' };
import type { Finding } from '../platforms/platform.ts';
import { useProxy } from '../platforms/proxy.ts';
import type { SlackConfig } from '../platforms/slack/config.ts';
import { allInstallations } from '../platforms/slack/queries.ts';
import { ANOTHER_FOLDER, backupsOf, folderFault, LOST_DATABASE } from '../store/backups.ts';
import type { DatabaseConfig, SqliteConfig } from '../store/config.ts';
import { examineDatabase, requireWritableFolder, withoutMigrating } from '../store/examine.ts';
import { DiagnosedFault, StorageError } from '../store/faults.ts';
import { FORMAT } from '../store/migrations/index.ts';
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
    if (error instanceof SetupError || error instanceof DiagnosedFault)
      findings.push({ subject, fix: error.message });
    else if (error instanceof StorageError)
      findings.push({ subject, fix: `${error.message} Start it, or correct DATABASE_URL.` });
    else throw error;
    return undefined;
  }
}

function describeFormat(format: string | undefined): string {
  if (format === FORMAT) return `format ${FORMAT}`;
  return format
    ? `format ${format}, which the next start upgrades to ${FORMAT}`
    : `empty, and gets format ${FORMAT} at the first start`;
}

function examineBackups(config: SqliteConfig, isEmpty: boolean): Finding {
  const { backupFolder: folder } = config;
  if (!folder) return { subject: 'Backups are off' };
  const backups = backupsOf(config);
  const latest = backups.at(-1)?.file;
  const subject = `Backups (${latest ? `${backups.length} in ${folder}, the latest ${latest}` : `none yet in ${folder}`})`;
  try {
    const { bavail: blocks, bsize: blockSize } = statfsSync(requireWritableFolder(folder));
    const size = statSync(config.path, { throwIfNoEntry: false })?.size ?? 0;
    if (blocks * blockSize < size) throw Object.assign(new Error('No room'), { code: 'ENOSPC' });
    return { subject, fix: isEmpty && latest && LOST_DATABASE };
  } catch (error) {
    return { subject, fix: folderFault(folder, error, ANOTHER_FOLDER).message };
  }
}

/** Adds the database's findings, and returns the Slack installations that it holds. */
async function examineStore(findings: Finding[], config: DatabaseConfig): Promise<InstallationRow[]> {
  const subject = `Database (${config.kind === 'sqlite' ? config.path : 'PostgreSQL'})`;
  const found = await examine(findings, subject, async () => {
    const format = await examineDatabase(config);
    const installations = format
      ? await withoutMigrating(config, (_db, typed) => allInstallations(typed))
      : [];
    return { format, installations };
  });
  if (found) findings.push({ subject: `Data (${describeFormat(found.format)})` });
  if (config.kind === 'sqlite') findings.push(examineBackups(config, found !== undefined && !found.format));
  return found?.installations ?? [];
}

/** The bot works without a contact, so only an app that other workspaces install is failed for it. */
function supportFinding(contact: string | undefined, { access }: SlackConfig): Finding {
  if (contact) return { subject: `Support contact (${contact})` };
  const advice = 'Slack’s policy requires one. Set SUPPORT_CONTACT to an email address or a link.';
  return access.kind === 'oauth'
    ? { subject: 'Support contact', fix: advice }
    : { subject: `No support contact. ${advice}` };
}

/** Makes the checks that a start would, and more, without stopping at the first fault. It changes nothing. */
export async function doctor(settings: Settings): Promise<Finding[]> {
  const findings: Finding[] = [{ subject: `yearshare-bot ${project.version}` }];
  const overlooked = overlookedSetting(settings, process.env, ENV_FILE);
  if (overlooked) findings.push({ subject: 'Names of settings', fix: overlooked });
  const common = await examine(findings, 'General settings', () => commonConfig(settings));
  const { discord, slack, proxy } =
    (await examine(findings, 'Platform settings', () => platformConfig(settings))) ?? {};
  const installations = common ? await examineStore(findings, common.database) : [];
  if (proxy)
    findings.push({
      subject: `Calls go through the proxy ${new URL(proxy.url).host}${proxy.exceptions && `, except to ${proxy.exceptions}`}`,
    });
  await useProxy(proxy);
  if (discord) {
    const { examineDiscord } = await import('../platforms/discord/doctor.ts');
    findings.push(...(await examineDiscord(discord)).findings);
  }
  if (slack) {
    if (common) findings.push(supportFinding(common.supportContact, slack));
    const { examineSlack } = await import('../platforms/slack/doctor.ts');
    const inputs = { installations, samples: sampleScreens };
    findings.push(...(await examineSlack(slack, inputs)));
  }
  if (!discord && !slack && !findings.some(({ fix }) => fix)) {
    findings.push({ subject: 'No token is set, so the bot will chat in the terminal' });
  }
  return findings;
}
