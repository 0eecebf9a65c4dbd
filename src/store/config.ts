export interface SqliteConfig {
  readonly kind: 'sqlite';
  readonly path: string;
  /** Where the bot keeps its own backups. Unset when they are off. */
  readonly backupFolder?: string | undefined;
}

export type DatabaseConfig = SqliteConfig | { readonly kind: 'postgres'; readonly url: string };
