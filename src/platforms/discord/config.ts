export interface DiscordConfig {
  readonly token: string;
  readonly apiUrl: string | undefined;
  /** If unset, this process runs as many shards as Discord asks for. */
  readonly shards: { readonly ids: number[]; readonly count: number } | undefined;
  readonly requestsPerSecond: number;
  /** If not, a picture's content is sent as text. */
  readonly hasPictures: boolean;
}
