import type { Logger } from 'pino';
import type { Roles } from '../../chat/channels.ts';
import { type DeliveryError, trySending } from '../../chat/channels.ts';
import type { Services } from '../../chat/context.ts';
import { findSpace } from '../../store/spaces.ts';
import type { Db, RankRoleRow, RoleSettingRow } from '../../store/tables.ts';
import type { Job } from '../../support/scheduler.ts';
import { SLOW_POLL_MS } from '../../support/scheduler.ts';
import { languageFor } from '../../wording/languages.ts';
import type { Title } from '../ranks/rules.ts';
import { FIRST_DATE, TITLES } from '../ranks/rules.ts';
import {
  claimRoles,
  deleteHolder,
  deleteSettingIfOff,
  forgetRole,
  insertRole,
  rolesIn,
  rolesOwedIn,
  saveHolder,
  spacesDueRoles,
  updateRoleSetting,
} from './queries.ts';

/** Few servers and members at a time, so that games keep Discord's rate limit. */
const AT_A_TIME = { servers: 2, members: 10 };
/** After a crash, a server's roles wait this long for another process. */
const CLAIM_MS = 5 * 60_000;
const RETRY_MS = { passing: 60_000, lasting: 3_600_000 };

/** Makes each server's roles match its members' ranks. The rank is stored first, so no failure here can cost it. */
export class RoleKeeper implements Job {
  readonly everyMs = SLOW_POLL_MS;
  readonly #services: Services;
  readonly #log: Logger;

  constructor(services: Services, log: Logger) {
    this.#services = services;
    this.#log = log;
  }

  async due(): ReturnType<Job['due']> {
    const { database, outbox, now } = this.#services;
    const ids = await database.use((db) => spacesDueRoles(db, now(), AT_A_TIME.servers));
    return { ids: ids.filter((id) => outbox.serves(id)).map((id) => `roles ${id}`) };
  }

  async run(key: string): Promise<void> {
    const { database, outbox, now } = this.#services;
    const spaceId = key.replace('roles ', '');
    const { roles } = outbox.to(spaceId);
    const setting = await database.use((db) => claimRoles(db, spaceId, now(), now() + CLAIM_MS));
    if (!setting || !roles) return;
    const failure = await trySending(() =>
      database.use((db) => (setting.isOn ? giveRoles : deleteRoles)(db, spaceId, roles)),
    );
    if (failure)
      this.#log.warn({ space: spaceId, reason: failure.message }, 'A rank’s role could not be changed');
    await database.use((db) => updateRoleSetting(db, spaceId, retryAfter(failure, now())));
  }
}

function retryAfter(
  failure: DeliveryError | undefined,
  now: number,
): Pick<RoleSettingRow, 'retryAt' | 'problem'> {
  if (!failure) return { retryAt: now, problem: null };
  if (failure.fault === 'closed')
    return { retryAt: now + RETRY_MS.lasting, problem: JSON.stringify(failure.obstacle) };
  return { retryAt: now + Math.max(RETRY_MS.passing, failure.retryAfterMs), problem: null };
}

/** A rank's role is made when someone first needs it. */
async function roleFor(
  db: Db,
  spaceId: string,
  { id: rank, name }: Title,
  roles: Roles,
): Promise<RankRoleRow> {
  const known = (await rolesIn(db, spaceId)).find((role) => role.rank === rank);
  if (known) return known;
  const language = languageFor((await findSpace(db, spaceId))?.language ?? undefined);
  const role = { spaceId, rank, roleId: await roles.create(language.text(name)) };
  await insertRole(db, role);
  return role;
}

async function giveRoles(db: Db, spaceId: string, roles: Roles): Promise<undefined> {
  for (const holder of await rolesOwedIn(db, spaceId, AT_A_TIME.members)) {
    const title = TITLES.find(({ id }) => id === holder.earned) ?? FIRST_DATE;
    const role = await roleFor(db, spaceId, title, roles);
    const outcome = await roles.give(holder.userId, role.roleId);
    if (outcome === 'no role') await forgetRole(db, role);
    if (outcome === 'no member') await deleteHolder(db, holder);
    if (outcome !== 'done') continue;
    const earlier = (await rolesIn(db, spaceId)).find(({ rank }) => rank === holder.rank);
    if (earlier) await roles.take(holder.userId, earlier.roleId);
    await saveHolder(db, { ...holder, rank: holder.earned });
  }
}

async function deleteRoles(db: Db, spaceId: string, roles: Roles): Promise<undefined> {
  for (const role of await rolesIn(db, spaceId)) {
    await roles.delete(role.roleId);
    await forgetRole(db, role);
  }
  await deleteSettingIfOff(db, spaceId);
}
