import { randomUUID } from 'node:crypto';
import { eventually } from '../support/wait.ts';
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
  #gateway;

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
    this.#gateway.close(code);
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

  async deliver({ payload }) {
    await eventually('the gateway', () => this.#gateway?.readyState === 1);
    this.#dispatch(this.#gateway, 'INTERACTION_CREATE', payload);
  }

  #dispatch(socket, t, d) {
    socket.send(JSON.stringify({ op: 0, s: ++this.#sequence, t, d }));
  }

  #onGateway(socket, { op, d }) {
    if (op === 1) socket.send(JSON.stringify({ op: 11 }));
    if (op === 6) this.#dispatch(socket, 'RESUMED', {});
    if (op === 2) {
      this.identified.push(d);
      if (this.closeOnIdentify) return socket.close(this.closeOnIdentify);
      this.#dispatch(socket, 'READY', {
        user: { id: APPLICATION_ID, username: 'yearshare-bot', bot: true },
        application: { id: APPLICATION_ID, flags: 0 },
        guilds: [],
        session_id: 'session',
        resume_gateway_url: this.origin.replace('http', 'ws'),
      });
    }
    if (op === 2 || op === 6) this.#gateway = socket;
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
    if (resource === 'applications') return this.#commands(method, json);
    const limit = { total: 1000, remaining: 1000, reset_after: 0, max_concurrency: 1 };
    return {
      status: 200,
      body: { url: this.origin.replace('http', 'ws'), shards: 1, session_start_limit: limit },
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

  #create(channelId, data) {
    const message = { ...data, id: this.snowflake(), channel_id: channelId, flags: data.flags ?? 0 };
    this.messages.push(message);
    return message;
  }

  #edit(messageId, { flags: _fixedAtCreation, ...data }) {
    const message = this.messages.find(({ id, deleted }) => id === messageId && !deleted);
    return message && Object.assign(message, data);
  }

  #respond(record, message, replaced) {
    record.responses.push({ message, replaced, isPrivate: Boolean(message.flags & EPHEMERAL) });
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
    const earlier = data.enforce_nonce && this.messages.find(({ nonce }) => nonce === data.nonce);
    return { status: 200, body: earlier || this.#create(channelId, data) };
  }
}
