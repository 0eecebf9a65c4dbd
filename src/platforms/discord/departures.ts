import { type Client, Events, ShardClientUtil } from 'discord.js';
import { nativeId } from '../../chat/ids.ts';
import { markDeparted, markPresent, spacesOn } from '../../features/departures/queries.ts';
import type { Db } from '../../store/tables.ts';
import type { Host } from '../platform.ts';

/** Starts a server's grace period when it removes the bot, and ends it if the bot is added again. */
export async function watchDepartures(client: Client<true>, { services, log }: Host): Promise<void> {
  const record = (change: (db: Db) => Promise<void>): Promise<void> =>
    services.database
      .use(change)
      .catch((error: unknown) =>
        log.warn({ err: error }, 'Which servers have the bot will be recorded at the next start'),
      );

  // discord.js reports an outage by another event, so this one does mean removal.
  client.on(Events.GuildDelete, ({ id }) =>
    record((db) => markDeparted(db, [`discord:${id}`], services.now())),
  );
  client.on(Events.GuildCreate, ({ id }) => record((db) => markPresent(db, [`discord:${id}`])));

  // Servers also come and go while the bot is off. This process can speak only for its own shards.
  await record(async (db) => {
    const isOurs = (id: string): boolean =>
      client.ws.shards.has(ShardClientUtil.shardIdForGuildId(nativeId(id), client.options.shardCount ?? 1));
    const changed = (await spacesOn(db, 'discord')).filter(
      ({ id, deleteAt }) => isOurs(id) && client.guilds.cache.has(nativeId(id)) === (deleteAt !== null),
    );
    await markDeparted(
      db,
      changed.flatMap(({ id, deleteAt }) => (deleteAt === null ? id : [])),
      services.now(),
    );
    await markPresent(
      db,
      changed.flatMap(({ id, deleteAt }) => (deleteAt === null ? [] : id)),
    );
  });
}
