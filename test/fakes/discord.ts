import { randomUUID } from 'node:crypto';
import { eventually } from '../harness/wait.ts';
import {
  broken,
  definitionProblems,
  messageProblems,
  modalProblems,
  specProblems,
  within,
} from './discord-rules.ts';
import { FakeServer } from './http.ts';

export const DISCORD_TOKEN = 'test-only.discord.token';
const APPLICATION_ID = '1000';
const EPOCH = 1420070400000n;
const EPHEMERAL = 64;
export const BOT_PERMISSIONS = 274877959168n;

const failure = (status, code, message) => ({ status, body: { code, message } });

export const guildData = (id) => ({
  id,
  name: 'A server',
  unavailable: false,
  channels: [],
  roles: [],
  members: [],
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
  /** Channels that refuse the bot, with the error code that they give. */
  readonly closedChannels = new Map<string, number>();
  identified = [];
  closeOnIdentify: number | undefined;
  #sequence = 0;
  #counter = 0n;
  /** What Discord asks for. */
  shardCount = 1;
  /** The servers that have the bot. */
  guilds = ['1', '2'];
  application = { id: APPLICATION_ID, integration_types_config: { 0: {}, 1: {} } };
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
    const person = { id: `${BigInt(`0x${Buffer.from(user).toString('hex').slice(0, 14)}`)}`, username: user };
    const member = { user: person, nick: name, roles: [], permissions: admin ? '8224' : '0' };
    const payload = {
      id: this.snowflake(rest.at),
      token: randomUUID(),
      application_id: APPLICATION_ID,
      type,
      data,
      channel: { id: channel, type: rest.channelType ?? (guild ? 0 : 1) },
      ...(guild ? { guild_id: guild, member, context: 0 } : { user: person, context: 1 }),
      app_permissions: `${rest.permissions ?? BOT_PERMISSIONS}`,
      entitlements: [],
      authorizing_integration_owners: rest.userInstalled ? { 1: person.id } : { 0: guild || '0' },
      message: rest.message,
    };
    const record = { payload, responses: [], callback: undefined, original: undefined };
    this.interactions.set(payload.token, record);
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
    if (op === 6) {
      this.#send(socket, 'RESUMED', {});
      this.#shards.set(Number(d.session_id), socket);
    }
    if (op !== 2) return;
    this.identified.push(d);
    const [shard, count] = d.shard;
    if (this.closeOnIdentify || count !== this.shardCount) return socket.close(this.closeOnIdentify ?? 4010);
    const guilds = this.guilds.filter((id) => Number((BigInt(id) >> 22n) % BigInt(count)) === shard);
    this.#send(socket, 'READY', {
      user: { id: APPLICATION_ID, username: 'yearshare-bot', bot: true },
      application: { id: APPLICATION_ID, flags: 0 },
      guilds: guilds.map((id) => ({ id, unavailable: true })),
      session_id: `${shard}`,
      resume_gateway_url: this.origin.replace('http', 'ws'),
    });
    for (const id of guilds) this.#send(socket, 'GUILD_CREATE', guildData(id));
    this.#shards.set(shard, socket);
  }

  async route({ method, url, headers, body }) {
    const path = decodeURIComponent(url.pathname).replace('/api/v10', '');
    const { json, file } = await readBody(headers, body);
    const [, resource, id, third, fourth] = path.split('/');
    const message =
      resource === 'interactions'
        ? [4, 7].includes(json.type) && json.data
        : resource !== 'applications' && json;
    const problems = [
      ...specProblems(method, path, json),
      ...(message ? messageProblems(message) : []),
      ...(resource === 'interactions' && json.type === 9 ? modalProblems(json.data) : []),
      ...(method === 'PUT' ? json.flatMap(definitionProblems) : []),
    ];
    this.violations.push(...problems);
    if (problems.length > 0) return failure(400, 50035, problems.join('; '));

    if (resource === 'interactions') return this.#callback(this.interactions.get(third), json, file);
    if (resource === 'webhooks')
      return this.#webhook(this.interactions.get(third), method, { ...json, file });
    if (headers.authorization !== `Bot ${DISCORD_TOKEN}`) return failure(401, 0, '401: Unauthorized');
    if (resource === 'channels') return this.#channel(id, fourth, json);
    if (id === '@me') return { status: 200, body: this.application };
    if (resource === 'applications') return this.#commands(method, json);
    const limit = { total: 1000, remaining: 1000, reset_after: 0, max_concurrency: 16 };
    return {
      status: 200,
      body: { url: this.origin.replace('http', 'ws'), shards: this.shardCount, session_start_limit: limit },
    };
  }

  #commands(method, definitions) {
    if (method === 'PUT') {
      // Like Discord, add fields of our own, and leave out what is false or empty.
      const trimmed = JSON.parse(JSON.stringify(definitions), (_key, value) =>
        value === false || value?.length === 0 ? undefined : value,
      );
      this.commands = trimmed.map((command) => ({ ...command, id: this.snowflake(), nsfw: false })).reverse();
    }
    return { status: 200, body: this.commands };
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
    const isEdit = method === 'PATCH';
    const message = isEdit
      ? this.#edit(record.original.id, data)
      : this.#create(record.payload.channel.id, data);
    this.#respond(record, message, isEdit && record.callback.type !== 5);
    return { status: 200, body: message };
  }

  #channel(channelId, messageId, data) {
    const code = this.closedChannels.get(channelId);
    if (code) return failure(code === 10003 ? 404 : 403, code, 'Channel closed');
    if (messageId) {
      const edited = this.#edit(messageId, data);
      return edited ? { status: 200, body: edited } : failure(404, 10008, 'Unknown Message');
    }
    const earlier = data.enforce_nonce && this.#byNonce.get(data.nonce);
    return { status: 200, body: earlier || this.#create(channelId, data) };
  }
}
