import { SetupError } from '../support/setup-error.ts';
import { commonConfig } from './settings/common.ts';
import type { Settings } from './settings/schema.ts';

interface Report {
  readonly lines: readonly string[];
  readonly failed?: boolean;
}

type Tool = (args: readonly string[], settings: Settings) => Promise<Report>;

function onePath([path, ...extra]: readonly string[], example: string): string {
  if (path && extra.length === 0) return path;
  throw new SetupError(`Name one file, as in: yearshare-bot ${example}`);
}

const runSetup: Tool = async (_args, settings) => {
  const { setup } = await import('./setup/index.ts');
  return { lines: await setup(settings) };
};

const runDoctor: Tool = async (_args, settings) => {
  const { doctor } = await import('./doctor.ts');
  const findings = await doctor(settings);
  const lines = findings.map(({ subject, fix }) => (fix ? `FIX  ${subject}: ${fix}` : `ok   ${subject}`));
  return { lines, failed: findings.some(({ fix }) => fix) };
};

const runBackup: Tool = async (args, settings) => {
  const target = args.length > 0 ? onePath(args, 'backup copy.sqlite') : undefined;
  const { backup } = await import('./backup.ts');
  return { lines: [`Backed up to ${await backup(commonConfig(settings).database, target)}`] };
};

const runRestore: Tool = async (args, settings) => {
  const file = args.length > 0 ? onePath(args, 'restore copy.sqlite') : undefined;
  const { restore } = await import('./restore.ts');
  const kept = await restore(commonConfig(settings).database, file);
  const replaced = kept ? [`The database that it replaced is kept, until you delete it, as ${kept}`] : [];
  return { lines: [`Restored ${file}. You can start the bot.`, ...replaced] };
};

const runImport: Tool = async (args, settings) => {
  const source = onePath(args, 'import yearshare.sqlite');
  const { importSqlite } = await import('./import-sqlite.ts');
  const rows = await importSqlite(source, commonConfig(settings).database);
  return { lines: [`Copied ${rows} rows to PostgreSQL. The SQLite file is still there.`] };
};

/** The command-line tools for whoever hosts the bot. Each is loaded only when it is run. */
export const TOOLS: ReadonlyMap<string, Tool> = new Map([
  ['setup', runSetup],
  ['doctor', runDoctor],
  ['backup', runBackup],
  ['restore', runRestore],
  ['import', runImport],
]);
