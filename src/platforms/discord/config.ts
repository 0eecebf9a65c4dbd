export interface DiscordConfig {
  readonly token: string;
  readonly apiUrl: string | undefined;
  /** Unset, this process runs as many shards as Discord asks for. */
  readonly shards: { readonly ids: number[]; readonly count: number } | undefined;
  readonly requestsPerSecond: number;
}
