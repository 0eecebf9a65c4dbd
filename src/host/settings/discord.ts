import * as z from 'zod';
import { range } from '../../engine/arithmetic.ts';
import type { DiscordConfig } from '../../platforms/discord/config.ts';
import { SetupError } from '../../support/setup-error.ts';
import { apiUrl, matching, NO_REAL_LIMIT, onOrOff, wholeNumber } from './schema.ts';

export const discordSchema = z.object({
  DISCORD_TOKEN: matching(
    /^(Bot )?[\w.=+/-]+$/,
    'holds characters that no token has. Copy it again from the Bot page of the Discord Developer Portal',
  ),
  DISCORD_API_URL: apiUrl('http://127.0.0.1:9000/api'),
  DISCORD_SHARDS: matching(
    /^\d{1,4}(-\d{1,4})?( ?, ?\d{1,4}(-\d{1,4})?)*$/,
    'must list shards, such as 0,1 or 0-3',
  ),
  DISCORD_SHARD_COUNT: wholeNumber(1, 9999).optional(),
  DISCORD_REQUESTS_PER_SECOND: wholeNumber(1, NO_REAL_LIMIT).default(50),
  PICTURES: onOrOff().default(true),
});

type Values = z.output<typeof discordSchema>;

function shardsOf({ DISCORD_SHARDS: listed, DISCORD_SHARD_COUNT: count }: Values): DiscordConfig['shards'] {
  if (!listed && !count) return undefined;
  if (!count)
    throw new SetupError('DISCORD_SHARDS is set alone. Add DISCORD_SHARD_COUNT, the total of all processes.');
  const spans = (listed ?? `0-${count - 1}`).split(',').map((span) => span.split('-').map(Number));
  const ids = spans.flatMap(([first = 0, last = first]) => (first <= last ? range(first, last) : [Infinity]));
  if (ids.some((id) => id >= count)) {
    throw new SetupError(
      `DISCORD_SHARDS must lie from 0 to ${count - 1}, lowest first, as DISCORD_SHARD_COUNT is ${count}.`,
    );
  }
  return { ids: [...new Set(ids)], count };
}

export function discordConfig(values: Values): DiscordConfig | undefined {
  const shards = shardsOf(values);
  if (!values.DISCORD_TOKEN) {
    if (shards) throw new SetupError('DISCORD_SHARD_COUNT is set without DISCORD_TOKEN. Add the token.');
    return undefined;
  }
  return {
    token: values.DISCORD_TOKEN,
    apiUrl: values.DISCORD_API_URL?.replace(/\/+$/, ''),
    shards,
    hasPictures: values.PICTURES,
    requestsPerSecond: values.DISCORD_REQUESTS_PER_SECOND,
  };
}
