import { LRUCache } from 'lru-cache';
import type { Role, Services } from '../../chat/context.ts';
import { nativeId } from '../../chat/ids.ts';
import { firstVisible } from '../../chat/names.ts';
import { Refusal } from '../../chat/refusal.ts';
import { reasonOf } from '../../support/setup-error.ts';
import { findTimeZone } from '../../support/time-zones.ts';
import { say, untranslated } from '../../wording/words.ts';
import { slackCode, type Workspaces } from './web-client.ts';

const REMEMBERED = { max: 10_000, ttl: 3_600_000 };
/** A request waits this long to learn who sent it, then goes on without. */
const LOOK_UP_WAIT_MS = 300;
/** Slack allows about 100 look-ups a minute, and a crowd's clicks matter more than its names. */
const MOST_A_MINUTE = 50;
/** The most look-ups in flight for clicks on a public message. More would each open a connection and delay the answers. */
const MOST_AT_ONCE = 5;
const MINUTE_MS = 60_000;

interface Allowance {
  left: number;
  since: number;
  /** The users whose look-ups are under way. */
  readonly asking: Set<string>;
}

/** A public click may be one of a crowd's. A typed command is rare enough to check for a new name. */
export type Occasion = 'public click' | 'command';

export interface Person {
  readonly askedAt: number;
  readonly name?: string | undefined;
  readonly handle?: string | undefined;
  readonly timeZone?: string | undefined;
  readonly locale?: string | undefined;
  readonly isBot?: boolean | undefined;
}

/** Looks up and caches users' names and time zones, which Slack does not send with a request. */
export class People {
  readonly #workspaces: Workspaces;
  readonly #services: Services;
  /** An old entry is served while its replacement is fetched, and kept if that fails. */
  readonly #known = new LRUCache<string, Person, { spaceId: string; userId: string }>({
    ...REMEMBERED,
    allowStale: true,
    noDeleteOnStaleGet: true,
    noDeleteOnFetchRejection: true,
    fetchMethod: (_key, _stale, { context }) => this.#ask(context.spaceId, context.userId),
  });
  /** The look-ups left to each workspace in its current minute. A failure spends them all. */
  readonly #allowances = new Map<string, Allowance>();

  constructor(workspaces: Workspaces, services: Services) {
    this.#workspaces = workspaces;
    this.#services = services;
  }

  /** Never rejects, and waits only briefly. Returns undefined if Slack has not answered yet. */
  async find(spaceId: string, userId: string, occasion?: Occasion): Promise<Person | undefined> {
    const key = `${spaceId} ${userId}`;
    const known = this.#known.get(key);
    const { left, asking } = this.#allowanceOf(spaceId);
    // Half of the allowance is kept for people who are not known at all.
    const checksName =
      known && occasion === 'command' && this.#isMinuteFrom(known.askedAt) && left > MOST_A_MINUTE / 2;
    const mayAsk = left > 0 && !(occasion === 'public click' && asking.size >= MOST_AT_ONCE);
    if (!checksName && (this.#known.has(key) || !(mayAsk || asking.has(userId)))) return known;
    const finding = this.#known.fetch(key, {
      context: { spaceId, userId },
      forceRefresh: true,
      allowStale: !checksName,
    });
    return (await this.#services.withTimeout(LOOK_UP_WAIT_MS, finding).catch(() => undefined)) ?? known;
  }

  /** Always asks Slack, since a cached role could be out of date. Slack has no channel moderators. */
  async roleOf(spaceId: string, userId: string): Promise<Role> {
    try {
      const { user } = await (await this.#workspaces.client(spaceId)).users.info({ user: userId });
      // In a shared channel, an outsider's rank is that of their own workspace.
      const isOurs = [user?.team_id, ...(user?.enterprise_user?.teams ?? [])].includes(nativeId(spaceId));
      return isOurs && (user?.is_admin || user?.is_owner) ? 'admin' : 'member';
    } catch (error) {
      throw new Refusal(
        say('I couldn’t ask Slack whether you are an admin ({reason}).', {
          reason: untranslated(reasonOf(error)),
        }),
        say('Try again, or check that the app has the users:read scope.'),
      );
    }
  }

  /** Whether `time` is a minute or more away in either direction, since the host's clock may be set back. */
  #isMinuteFrom(time: number): boolean {
    return Math.abs(this.#services.now() - time) >= MINUTE_MS;
  }

  #allowanceOf(spaceId: string): Allowance {
    const allowance = this.#allowances.get(spaceId) ?? { left: 0, since: 0, asking: new Set() };
    this.#allowances.set(spaceId, allowance);
    if (this.#isMinuteFrom(allowance.since)) this.#allow(allowance, MOST_A_MINUTE);
    return allowance;
  }

  #allow(allowance: Allowance, lookUps: number): void {
    allowance.left = lookUps;
    allowance.since = this.#services.now();
  }

  async #ask(spaceId: string, userId: string): Promise<Person> {
    const allowance = this.#allowanceOf(spaceId);
    allowance.left--;
    allowance.asking.add(userId);
    try {
      const { users } = await this.#workspaces.client(spaceId);
      const { user } = await users.info({ user: userId, include_locale: true });
      const name = firstVisible(user?.profile?.display_name, user?.profile?.real_name);
      return {
        askedAt: this.#services.now(),
        name,
        handle: user?.name,
        // Slack's es-LA is Latin America, which Intl would take for Laos.
        locale: user?.locale?.replace('es-LA', 'es-419'),
        isBot: user?.is_bot,
        timeZone: user?.tz && findTimeZone(user.tz),
      };
    } catch (error) {
      if (['user_not_found', 'user_not_visible'].includes(slackCode(error)))
        return { askedAt: this.#services.now() };
      this.#allow(allowance, 0);
      throw error;
    } finally {
      allowance.asking.delete(userId);
    }
  }
}
