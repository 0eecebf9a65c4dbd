import { failure } from './discord-rules.ts';

const EVERYONES_PERMISSIONS = '104324673';

/** The roles that the bot has made in Discord's servers, and who holds them. */
export class FakeRoles {
  readonly made = new Map();
  /** False if the bot has lost Manage Roles, or its own role has been moved below the others. */
  mayManage = true;
  /** The ids of the users who have left. */
  readonly departed = new Set<string>();

  constructor(readonly newId: () => string) {}

  heldBy(userId: string, guild = '1') {
    return [...this.made.values()]
      .filter((role) => role.guild === guild && role.holders.has(userId))
      .map(({ name }) => name);
  }

  route(method: string, path: string, body) {
    const [, guild, userId, roleId] = /^\/guilds\/(\d+)(?:\/members\/(\d+))?\/roles(?:\/(\d+))?$/.exec(path);
    if (!this.mayManage) return failure(403, 50013, 'Missing Permissions');
    if (!roleId) {
      const role = { permissions: EVERYONES_PERMISSIONS, ...body, id: this.newId() };
      this.made.set(role.id, { ...role, guild, holders: new Set() });
      return { status: 200, body: role };
    }
    const role = this.made.get(roleId);
    if (role?.guild !== guild) return failure(404, 10011, 'Unknown Role');
    if (this.departed.has(userId)) return failure(404, 10007, 'Unknown Member');
    if (userId) role.holders[method === 'PUT' ? 'add' : 'delete'](userId);
    else this.made.delete(roleId);
    return { status: 204 };
  }
}
