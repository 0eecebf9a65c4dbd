import { SetupError } from '../../support/setup-error.ts';
import { commonSchema } from './common.ts';
import { readEnvFile } from './env-file.ts';
import { platformSchema } from './platforms.ts';
import { PROXY_NAMES } from './proxy.ts';
import type { Settings } from './schema.ts';

export const SETTING_NAMES: readonly string[] = Object.keys({
  ...commonSchema.shape,
  ...platformSchema.shape,
});

/** `$HOME/x`, `${NAME}`, `$(command)`, `%APPDATA%`, or a variable standing for a part of a URL. */
const UNEXPANDED = /^\$\w|\$[{(]|[/:@]\$[A-Z_]{2,}\b|(^|[\\/])%[A-Za-z_]{3,}%/;

/** `docker run --env-file` and some hosts' forms keep the quotes that a shell would take off. */
export function unquoted(text: string | undefined): string {
  return (text ?? '')
    .trim()
    .replace(/^(?:"(.*)"|'(.*)'|“(.*)”|‘(.*)’)$/s, '$1$2$3$4')
    .trim();
}

/** The environment wins over the file. An empty value is no value, in either. */
export function gatherSettings(environment: NodeJS.ProcessEnv, envFile: string): Settings {
  const file = readEnvFile(envFile, SETTING_NAMES);
  return Object.fromEntries(
    SETTING_NAMES.flatMap((name) => {
      const spellings = PROXY_NAMES.includes(name) ? [name, name.toLowerCase()] : [name];
      const value =
        [environment, file]
          .flatMap((source) => spellings.map((key) => unquoted(source[key])))
          .find(Boolean) ?? '';
      // The encryption key is exempt: it may hold any characters, and must go on decrypting the stored tokens.
      if (UNEXPANDED.test(value) && name !== 'TOKEN_ENCRYPTION_KEY')
        throw new SetupError(
          `${name} holds a variable, such as $HOME, that nothing has expanded. Write its value out in full, and any $ in a URL’s password as %24.`,
        );
      return value ? [[name, value]] : [];
    }),
  );
}

/** The values that must never be printed. */
export function secretsIn(settings: Settings): string[] {
  const passwords = [settings.DATABASE_URL, settings.HTTPS_PROXY].flatMap(
    (url = '') => /^(?:\w+:\/\/)?[^:@]*(:.*@)/.exec(url)?.[1] ?? [],
  );
  const tokens = Object.entries(settings).filter(([name]) => /TOKEN|SECRET/.test(name));
  return [...tokens.map(([, value]) => value.replace(/^Bot /, '')), ...passwords];
}
