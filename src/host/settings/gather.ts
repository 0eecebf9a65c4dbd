import { commonSchema } from './common.ts';
import { readEnvFile } from './env-file.ts';
import { platformSchema } from './platforms.ts';
import type { Settings } from './schema.ts';

export const SETTING_NAMES: readonly string[] = Object.keys({
  ...commonSchema.shape,
  ...platformSchema.shape,
});

/** The environment wins over the file. An empty value is no value. */
export function gatherSettings(environment: NodeJS.ProcessEnv, envFile: string): Settings {
  const file = readEnvFile(envFile, SETTING_NAMES);
  return Object.fromEntries(
    SETTING_NAMES.flatMap((name) => {
      const value = (environment[name] ?? file[name])?.trim();
      return value ? [[name, value]] : [];
    }),
  );
}

/** The values that must never be printed. */
export function secretsIn(settings: Settings): string[] {
  const password = /^\w+:\/\/[^:@]*:(.*)@/.exec(settings.DATABASE_URL ?? '')?.[1];
  const tokens = Object.entries(settings).filter(([name]) => /TOKEN|SECRET/.test(name));
  return [...tokens.map(([, value]) => value.replace(/^Bot /, '')), ...(password ? [`:${password}@`] : [])];
}
