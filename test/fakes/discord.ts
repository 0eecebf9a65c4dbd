import { randomUUID } from 'node:crypto';
import { eventually } from '../harness/wait.ts';
import { FakeRoles } from './discord-roles.ts';
import {
  broken,
  commandProblems,
  failure,
  messageProblems,
  modalProblems,
  specProblems,
  within,
} from './discord-rules.ts';
import { FakeServer, rateLimit } from './http.ts';

export const DISCORD_TOKEN = 'test-only.discord.token';
const APPLICATION_ID = '1000';
const EPOCH = 1420070400000n;
const EPHEMERAL = 64;
export const PERMISSIONS = {
  view: 1n << 10n,
  send: 1n << 11n,
  embed: 1n << 14n,
  connect: 1n << 20n,
  manageRoles: 1n << 28n,
  sendInThreads: 1n << 38n,
};
export const BOT_PERMISSIONS = 274877959168n;
const MEMBER_PERMISSIONS =
  PERMISSIONS.view | PERMISSIONS.send | PERMISSIONS.connect | PERMISSIONS.sendInThreads;
const MANAGE_SERVER_AND_MESSAGES = 8224n;
export const CHANNEL_TYPES = { voice: 2, thread: 11, privateThread: 12 };
/** Discord says only that a nonce lasts "a few minutes", so the fake assumes two. */
const LIFE_MS = { token: 15 * 60_000, nonce: 2 * 60_000 };

const timeOf = (snowflake) => Number((BigInt(snowflake) >> 22n) + EPOCH);
export const discordId = (user: string) => `${BigInt(`0x${Buffer.from(user).toString('hex').slice(0, 14)}`)}`;
export const directChannel = (userId: string) => `9${userId}`;

const numbered = (count, id, make) =>
  Array.from({ length: count }, (_, index) => make(`${id}${1000 + index}`));

/** The roles, channels and so on that Discord sends for a medium-sized server, whatever the bot's intents. */
const contentsOf = (guild) => ({
  roles: numbered(30, guild, (id) => ({
    id,
    name: `role-${id}`,
    permissions: '104324673',
    color: 0,
    position: 1,
    flags: 0,
  })),
  channels: numbered(50, `${guild}0`, (id) => ({
    id,
    type: 0,
    name: `channel-${id}`,
    topic: `What goes in channel ${id}`,
    position: 1,
    permission_overwrites: numbered(2, guild, (role) => ({ id: role, type: 0, allow: '1024', deny: '0' })),
  })),
});

export const guildData = (id, joinedAt = 0) => ({
  id,
  name: 'A server',
  unavailable: false,
  ...contentsOf(id),
  members: [],
  system_channel_id: `${id}0`,
  joined_at: new Date(joinedAt).toISOString(),
});

async function readBody(headers, body: Buffer) {
  if (!headers['content-type']?.startsWith('multipart/'))
    return { json: body.length ? JSON.parse(`${body}`) : undefined };
  const form = await new Response(body, { headers: { 'content-type': headers['content-type'] } }).formData();
  const file = form.get('files[0]');
  return {
    json: JSON.parse(form.get('payload_json')),
    file: { name: file.name, content: Buffer.from(await file.arrayBuffer()) },
  };
}

/** Discord's REST API and gateway, as far as the bot uses them. */
export class FakeDiscord extends FakeServer {
  commands = [];
  /** Every message, public or private, in the order it was made. */
  readonly messages = [];
  readonly interactions = new Map();
  readonly roles = new FakeRoles(() => this.snowflake());
  /** Channels that refuse the bot, with the error code that they give. */
  readonly closedChannels = new Map<string, number>();
  identified = [];
  closeOnIdentify: number | undefined;
  ignoresResumes = false;
  /** The day's allowance of new sessions. Each identify spends one. */
  sessionLimit = { total: 1000, remaining: 1000, reset_after: 86_400_000, max_concurrency: 16 };
  /** The global limit, counted in windows of a second. It leaves out calls that answer an interaction. */
  requestsPerSecond = Infinity;
  /** How many calls the global limit has counted, and how many of those it refused. */
  readonly limited = { counted: 0, refused: 0 };
  #window = { endsAt: 0, calls: 0 };
  #sequence = 0;
  #counter = 0n;
  /** The number of shards that the fake recommends, and requires of a bot that identifies. */
  shardCount = 1;
  /** The servers that have the bot. */
  guilds = ['1', '2'];
  /** The servers that installed the bot's commands without its bot user. */
  guildsWithCommandsOnly = [];
  /** Servers that a new session lists, but never sends. */
  readonly heldGuilds = new Set<string>();
  /** Shards that get no READY. */
  readonly heldShards = new Set<number>();
  /** The private threads that the bot has been added to. */
  readonly joinedThreads = new Set<string>();
  token = DISCORD_TOKEN;
  application = {
    id: APPLICATION_ID,
    integration_types_config: {
      0: {
        oauth2_install_params: {
          scopes: ['applications.commands', 'bot'],
          permissions: `${BOT_PERMISSIONS}`,
        },
      },
      1: { oauth2_install_params: { scopes: ['applications.commands'], permissions: '0' } },
    },
  };
  /** Each channel, as the last interaction in it described it. */
  readonly #channels = new Map();
  readonly #joinedAt = new Map();
  readonly #shards = new Map();
  readonly #byId = new Map();
  readonly #byNonce = new Map();

  constructor() {
    super();
    this.sockets.on('connection', (socket) => {
      socket.send(JSON.stringify({ op: 10, d: { heartbeat_interval: 45_000 } }));
      socket.on('error', () => {});
      socket.on('message', (data) => this.#onGateway(socket, JSON.parse(`${data}`)));
    });
  }

  get env() {
    return { DISCORD_TOKEN, DISCORD_API_URL: `${this.origin}/api` };
  }

  /** An admin adds the bot to a server. Its system channel is the server's id with a 0 after it. */
  join(id: string) {
    this.guilds.push(id);
    this.#joinedAt.set(id, this.now());
    return guildData(id, this.now());
  }

  closeGateway(code: number) {
    for (const socket of this.#shards.values()) socket.close(code);
  }

  /** Sends an event to the shard that has the server, once that is connected. */
  async dispatch(type: string, data, guildId = data.guild_id ?? '0') {
    const shard = Number((BigInt(guildId) >> 22n) % BigInt(this.shardCount));
    await eventually('the gateway', () => this.#shards.get(shard)?.readyState === 1);
    this.#send(this.#shards.get(shard), type, data);
  }

  snowflake(time = this.now()) {
    return `${((BigInt(time) - EPOCH) << 22n) | (this.#counter++ & 0x3fffffn)}`;
  }

  /** Builds an interaction. `deliver` sends it, as often and as late as a test likes. */
  interaction(
    type,
    data,
    { user = 'ada', name = user, channel = '11', guild = '1', admin = false, ...rest } = {},
  ) {
    const person = { id: discordId(user), username: user };
    const permissions =
      (rest.memberPermissions ?? MEMBER_PERMISSIONS) | (admin ? MANAGE_SERVER_AND_MESSAGES : 0n);
    const member = {
      user: person,
      nick: name,
      roles: [],
      permissions: `${permissions}`,
      communication_disabled_until: rest.timedOutUntil,
    };
    const payload = {
      id: this.snowflake(rest.at),
      token: randomUUID(),
      application_id: APPLICATION_ID,
      type,
      data,
      channel: { id: channel, type: rest.channelType ?? (guild ? 0 : 1) },
      ...(guild
        ? { guild_id: guild, member, context: 0 }
        : { user: person, context: rest.withFriend ? 2 : 1 }),
      locale: rest.locale ?? 'en-US',
      app_permissions: `${rest.permissions ?? BOT_PERMISSIONS}`,
      entitlements: [],
      authorizing_integration_owners: rest.userInstalled ? { 1: person.id } : { 0: guild || '0' },
      message: rest.message,
    };
    const record = { payload, responses: [], callback: undefined, original: undefined };
    this.interactions.set(payload.token, record);
    // The bot may write in its own chat with a user, which no server's permissions govern.
    if (channel === directChannel(person.id)) return record;
    this.#channels.set(channel, {
      guild,
      type: payload.channel.type,
      permissions: BigInt(payload.app_permissions),
    });
    return record;
  }

  deliver({ payload }) {
    return this.dispatch('INTERACTION_CREATE', payload);
  }

  #send(socket, t, d) {
    socket.send(JSON.stringify({ op: 0, s: ++this.#sequence, t, d }));
  }

  #onGateway(socket, { op, d }) {
    if (op === 1) socket.send(JSON.stringify({ op: 11 }));
    if (op === 6 && !this.ignoresResumes) {
      this.#send(socket, 'RESUMED', {});
      this.#shards.set(Number(d.session_id), socket);
    }
    if (op !== 2) return;
    this.identified.push(d);
    if (--this.sessionLimit.remaining <= 0)
      this.violations.push('the token is reset when the day’s sessions run out');
    const [shard, count] = d.shard;
    if (this.closeOnIdentify || count !== this.shardCount) return socket.close(this.closeOnIdentify ?? 4010);
    if (this.heldShards.has(shard)) return;
    const ready = this.readyData(shard);
    this.#send(socket, 'READY', ready);
    for (const { id } of ready.guilds)
      if (!this.heldGuilds.has(id)) this.#send(socket, 'GUILD_CREATE', guildData(id, this.#joinedAt.get(id)));
    this.#shards.set(shard, socket);
  }

  readyData(shard: number) {
    const guilds = this.guilds.filter(
      (id) => Number((BigInt(id) >> 22n) % BigInt(this.shardCount)) === shard,
    );
    return {
      user: { id: APPLICATION_ID, username: 'yearshare-bot', bot: true },
      application: { id: APPLICATION_ID, flags: 0 },
      guilds: guilds.map((id) => ({ id, unavailable: true })),
      session_id: `${shard}`,
      resume_gateway_url: `${this.origin.replace('http', 'ws')}/resume`,
    };
  }

  async route({ method, url, headers, body }) {
    const path = decodeURIComponent(url.pathname).replace('/api/v10', '');
    const { json, file } = await readBody(headers, body);
    const [, resource, id, third, fourth] = path.split('/');
    const message =
      resource === 'interactions'
        ? [4, 7].includes(json.type) && json.data
        : ['channels', 'webhooks'].includes(resource) && json;
    const problems = [
      ...specProblems(method, path, json),
      ...(message ? messageProblems(message) : []),
      ...(resource === 'interactions' && json.type === 9 ? modalProblems(json.data) : []),
      ...(method === 'PUT' && resource === 'applications' ? json.flatMap(commandProblems) : []),
    ];
    this.violations.push(...problems);
    if (problems.length > 0) return failure(400, 50035, problems.join('; '));

    if (resource === 'interactions') return this.#callback(this.interactions.get(third), json, file);
    if (resource === 'webhooks')
      return this.#webhook(this.interactions.get(third), method, { ...json, file });
    if (headers.authorization !== `Bot ${this.token}`) return failure(401, 0, '401: Unauthorized');
    const refusal = this.#globalLimit();
    if (refusal) return refusal;
    if (resource === 'channels') return this.#channel(id, fourth, json);
    if (resource === 'users') return { status: 200, body: { id: directChannel(json.recipient_id), type: 1 } };
    if (id === '@me') return { status: 200, body: this.application };
    if (resource === 'guilds' && third) return this.roles.route(method, path, json);
    if (resource === 'guilds')
      return this.guilds.includes(id)
        ? { status: 200, body: guildData(id) }
        : failure(404, 10004, 'Unknown Guild');
    if (third === 'guilds') {
      const isInstalled = [...this.guilds, ...this.guildsWithCommandsOnly].includes(fourth);
      return isInstalled ? { status: 200, body: [] } : failure(403, 50001, 'Missing Access');
    }
    if (resource === 'applications')
      return this.#commands(method, json, url.searchParams.has('with_localizations'));
    const limit = this.sessionLimit;
    return {
      status: 200,
      body: { url: this.origin.replace('http', 'ws'), shards: this.shardCount, session_start_limit: limit },
    };
  }

  #globalLimit() {
    const now = performance.now();
    if (now >= this.#window.endsAt) this.#window = { endsAt: now + 1000, calls: 0 };
    this.limited.counted++;
    if (++this.#window.calls <= this.requestsPerSecond) return undefined;
    this.limited.refused++;
    // The header is in whole seconds, and only the body has the exact wait.
    const { status, headers, body } = rateLimit(1);
    return {
      status,
      headers: { ...headers, 'x-ratelimit-global': 'true', 'x-ratelimit-scope': 'global' },
      body: { ...body, retry_after: (this.#window.endsAt - now) / 1000, global: true },
    };
  }

  #commands(method, definitions, withLocalisations) {
    if (method === 'PUT') {
      // Like Discord, the fake adds fields to each command, and leaves out those that are false or empty.
      const trimmed = JSON.parse(JSON.stringify(definitions), (_key, value) =>
        value === false || value?.length === 0 ? undefined : value,
      );
      this.commands = trimmed
        .map((command) => ({ description: '', ...command, id: this.snowflake(), nsfw: false }))
        .reverse();
    }
    const isListed = (key) => method === 'PUT' || withLocalisations || !key.endsWith('_localizations');
    return {
      status: 200,
      body: JSON.stringify(this.commands, (key, value) => (isListed(key) ? value : undefined)),
    };
  }

  /** Puts back a message that an earlier release posted. */
  restore(message) {
    this.messages.push(message);
    this.#byId.set(message.id, message);
  }

  #create(channelId, data) {
    const message = { ...data, id: this.snowflake(), channel_id: channelId, flags: data.flags ?? 0 };
    this.messages.push(message);
    this.#byId.set(message.id, message);
    if (data.nonce) this.#byNonce.set(data.nonce, message);
    if (!message.flags) this.emit('posted', message);
    return message;
  }

  #edit(messageId, { flags: _fixedAtCreation, ...data }) {
    const message = this.#byId.get(messageId);
    if (!message || message.deleted) return undefined;
    this.emit('edited', Object.assign(message, data));
    return message;
  }

  #respond(record, message, replaced) {
    record.responses.push({ message, replaced, isPrivate: Boolean(message.flags & EPHEMERAL) });
    this.emit('responded', record);
  }

  #callback(record, { type, data }, file) {
    if (record.callback) return failure(400, 40060, 'Interaction has already been acknowledged.');
    if (this.#age(record.payload) > this.firstResponseMs) {
      record.expired = true;
      return failure(404, 10062, 'Unknown interaction');
    }
    record.callback = { type, data };
    const { channel, message } = record.payload;
    if (type === 8) {
      const fit = data.choices.every(({ name, value }) => within(name, 100) && within(value, 100));
      this.violations.push(
        ...broken({ 'at most 25 suggestions, of 1 to 100': data.choices.length <= 25 && fit }),
      );
    }
    if (type === 9) record.modal = data;
    if (type === 4 || type === 5) record.original = this.#create(channel.id, { ...data, file });
    if (type === 6 || type === 7) record.original = this.#edit(message.id, { ...data, file });
    if (type === 4 || type === 7) this.#respond(record, record.original, type === 7);
    return { status: 204 };
  }

  #webhook(record, method, data) {
    if (!record?.callback) return failure(404, 10015, 'Unknown Webhook');
    if (this.#age(record.payload) > LIFE_MS.token) return failure(401, 50027, 'Invalid Webhook Token');
    // The first follow-up to a deferred command fills its placeholder, and so is as private as that is.
    const isEdit = method === 'PATCH' || (record.callback.type === 5 && record.responses.length === 0);
    const message = isEdit
      ? this.#edit(record.original.id, data)
      : this.#create(record.payload.channel.id, data);
    this.#respond(record, message, isEdit && record.callback.type !== 5);
    return { status: 200, body: message };
  }

  #age({ id }) {
    return this.now() - timeOf(id);
  }

  /** The error code for a post that the bot's membership or permissions do not allow. */
  #refusal(channelId, { embeds = [] }) {
    if (!this.#channels.has(channelId)) return undefined;
    const { guild, type, permissions } = this.#channels.get(channelId);
    const has = (name) => (permissions & PERMISSIONS[name]) !== 0n;
    const isShutOut =
      (type === CHANNEL_TYPES.privateThread && !this.joinedThreads.has(channelId)) ||
      (type === CHANNEL_TYPES.voice && !has('connect'));
    if (!this.guilds.includes(guild) || !has('view') || isShutOut) return 50001;
    const maySend = has(type >= CHANNEL_TYPES.thread ? 'sendInThreads' : 'send');
    return maySend && (embeds.length === 0 || has('embed')) ? undefined : 50013;
  }

  #channel(channelId, messageId, data) {
    const code = this.closedChannels.get(channelId) ?? this.#refusal(channelId, data);
    if (code) return failure(code === 10003 ? 404 : 403, code, 'Channel closed');
    if (messageId) {
      const edited = this.#edit(messageId, data);
      return edited ? { status: 200, body: edited } : failure(404, 10008, 'Unknown Message');
    }
    const earlier = data.enforce_nonce && this.#byNonce.get(data.nonce);
    const isRepeat = earlier && this.#age(earlier) <= LIFE_MS.nonce;
    return { status: 200, body: isRepeat ? earlier : this.#create(channelId, data) };
  }
}
