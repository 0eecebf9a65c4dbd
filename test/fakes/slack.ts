import { createHmac, randomUUID } from 'node:crypto';
import { eventually } from '../harness/wait.ts';
import { FakeServer } from './http.ts';
import { messageProblems, modalProblems, storedBytes } from './slack-rules.ts';

export const SLACK_BOT_TOKEN = 'xoxb-test-only';
export const SLACK_APP_TOKEN = 'xapp-test-only';
export const SLACK_SIGNING_SECRET = 'test-only-signing-secret';
export const SLACK_OAUTH = {
  SLACK_BOT_TOKEN: undefined,
  SLACK_CLIENT_ID: '1.2',
  SLACK_CLIENT_SECRET: 'test-only-client-secret',
  TOKEN_ENCRYPTION_KEY: 'test-only-key-'.repeat(3),
};
const RELEASED_SCOPES = 'commands,chat:write,users:read,im:write,files:write';
export const ALL_SCOPES = `${RELEASED_SCOPES},chat:write.public,im:history,app_mentions:read`;
const RESPONSE_URL_USES = 5;
const MAX_UPDATE_BYTES = 4000;
const LIFE_MS = { trigger: 3000, responseUrl: 30 * 60_000 };
const SCOPES = {
  message: 'im:history',
  app_mention: 'app_mentions:read',
  'chat.postMessage': 'chat:write',
  'chat.update': 'chat:write',
  'chat.postEphemeral': 'chat:write',
  'users.info': 'users:read',
  'conversations.open': 'im:write',
  'files.getUploadURLExternal': 'files:write',
  'files.completeUploadExternal': 'files:write',
};

const ok = (body = {}) => ({ status: 200, body: { ok: true, ...body } });
const failure = (error) => ({ status: 200, body: { ok: false, error } });

/** Slack's Web API and response URLs, and both of its ways of reaching a bot. */
export class FakeSlack extends FakeServer {
  /** Every message, public or private, in the order it was made. */
  readonly messages = [];
  /** Where the bot listens, in HTTP mode. */
  botUrl = '';
  appTokenError: string | undefined;
  /** Channels that refuse the bot, with the error that they give. */
  readonly closedChannels = new Map<string, string>();
  /** The channels that the bot has not been invited to. */
  readonly absentFrom = new Map<string, 'public' | 'private'>();
  /** Bot tokens that no longer work, with the error that they give. */
  readonly deadTokens = new Map<string, string>();
  /** What `users.info` adds for a user. */
  readonly people = new Map<string, object>();
  /** The workspace of each user who has been given one. No other workspace finds them. */
  readonly workspaceOf = new Map<string, string>();
  rotatesTokens = false;
  readonly admins = new Set<string>();
  readonly files = [];
  readonly #records = new Map();
  #counter = 0;
  readonly #byStamp = new Map();
  /** The bot token that each call came with. */
  readonly tokensUsed = [];
  scopes = RELEASED_SCOPES;
  /** Each user's Home tab. */
  readonly homes = new Map();
  /** What `blocks.validate` has been given. */
  readonly validated = [];

  constructor(readonly mode: 'socket' | 'http') {
    super();
    this.sockets.on('connection', (socket) => {
      socket.send(JSON.stringify({ type: 'hello' }));
      socket.on('error', () => {});
      socket.on('message', (data) => {
        const { envelope_id: id, payload } = JSON.parse(`${data}`);
        this.#acknowledge(this.#records.get(id), payload);
      });
    });
  }

  get env() {
    const transport = this.mode === 'socket' ? { SLACK_APP_TOKEN } : { SLACK_SIGNING_SECRET, PORT: '0' };
    return { SLACK_BOT_TOKEN, SLACK_API_URL: `${this.origin}/api/`, ...transport };
  }

  stamp(time = this.now()) {
    return `${Math.floor(time / 1000)}.${`${(time % 1000) * 1000 + (this.#counter++ % 499)}`.padStart(6, '0')}`;
  }

  requestRefresh() {
    [...this.sockets.clients]
      .at(-1)
      .send(JSON.stringify({ type: 'disconnect', reason: 'refresh_requested' }));
  }

  /** Builds a request. `deliver` sends it, as often and as late as a test likes. */
  request(
    type: 'slash_commands' | 'interactive' | 'events_api',
    fields,
    channel: string,
    message = undefined,
  ) {
    const id = randomUUID();
    const payload = { ...fields, trigger_id: id, response_url: `${this.origin}/respond/${id}` };
    const record = {
      id,
      type,
      payload,
      channel,
      message,
      responses: [],
      acknowledged: false,
      uses: 0,
      at: this.now(),
    };
    this.#records.set(id, record);
    return record;
  }

  /** `team` has the app. In a shared channel, Slack may put the sender's own workspace in `team_id`. */
  sendEvent(team: string, event, time = this.now(), sendersTeam = team) {
    if (!this.#hasScope(SCOPES[event.type]))
      throw new Error(`Slack would not send ${event.type} to this install`);
    const fields = {
      type: 'event_callback',
      team_id: sendersTeam,
      authorizations: [{ team_id: team, user_id: 'UBOT', is_bot: true, is_enterprise_install: false }],
      event,
      event_time: Math.floor(time / 1000),
    };
    return this.deliver(this.request('events_api', fields, ''));
  }

  async deliver(record) {
    const { id, type, payload } = record;
    if (this.mode === 'socket') {
      // Like Slack, the fake sends each request to any one of the open sockets.
      const anySocket = () => {
        const open = [...this.sockets.clients].filter(({ readyState }) => readyState === 1);
        return open[this.#counter++ % open.length];
      };
      const socket = await eventually('a socket', anySocket);
      return socket.send(JSON.stringify({ envelope_id: id, type, payload, accepts_response_payload: true }));
    }
    const response = await this.post(type === 'interactive' ? { payload: JSON.stringify(payload) } : payload);
    const text = await response.text();
    if (response.ok) this.#acknowledge(record, text && JSON.parse(text));
    else this.violations.push(`the bot answered ${response.status}`);
  }

  post(fields, { secret = SLACK_SIGNING_SECRET, ageSeconds = 0 } = {}) {
    const isEvent = fields.type === 'event_callback';
    const body = isEvent ? JSON.stringify(fields) : `${new URLSearchParams(fields)}`;
    const timestamp = `${Math.floor(Date.now() / 1000) - ageSeconds}`;
    const signature = createHmac('sha256', secret).update(`v0:${timestamp}:${body}`).digest('hex');
    const headers = {
      'content-type': isEvent ? 'application/json' : 'application/x-www-form-urlencoded',
      'x-slack-request-timestamp': timestamp,
      'x-slack-signature': `v0=${signature}`,
    };
    return fetch(this.botUrl, { method: 'POST', headers, body });
  }

  #acknowledge(record, body) {
    record.acknowledged = this.now() - record.at <= this.firstResponseMs;
    // A modal stays open, with what was typed, if its submission is answered with errors.
    if (record.acknowledged && body?.response_action === 'errors') record.modalErrors = body.errors;
    if (record.acknowledged && body?.text && this.#isValid(body)) this.#respond(record, body, false);
  }

  #isValid(message) {
    const problems = messageProblems(message);
    this.violations.push(...problems);
    return problems.length === 0;
  }

  /** Puts back a message that an earlier release posted. */
  restore(message) {
    this.messages.push(message);
    this.#byStamp.set(`${message.channel} ${message.ts}`, message);
  }

  #create(channel, data, isPrivate) {
    const message = { ...data, channel, isPrivate, ts: this.stamp() };
    this.messages.push(message);
    if (isPrivate) return message;
    this.#byStamp.set(`${channel} ${message.ts}`, message);
    this.emit('posted', message);
    return message;
  }

  #respond(record, data, replaced) {
    const message = replaced
      ? Object.assign(record.message, { blocks: undefined }, data)
      : this.#create(record.channel, data, data.response_type !== 'in_channel');
    record.responses.push({ message, replaced, isPrivate: message.isPrivate });
    this.emit('responded', record);
  }

  async route({ url, headers, body }) {
    const [, kind, name] = url.pathname.split('/');
    if (kind === 'respond') {
      const record = this.#records.get(name);
      const data = JSON.parse(`${body}`);
      if (++record.uses > RESPONSE_URL_USES) this.violations.push('a response URL has five uses');
      if (record.uses > RESPONSE_URL_USES || this.now() - record.at > LIFE_MS.responseUrl)
        return { status: 404 };
      if (!this.#isValid(data)) return { status: 400 };
      // As on Slack, a response to a click replaces the message unless it says otherwise.
      this.#respond(record, data, Boolean(record.message) && data.replace_original !== false);
      return ok();
    }
    if (kind === 'upload') {
      const form = await new Response(body, {
        headers: { 'content-type': headers['content-type'] },
      }).formData();
      this.files[name].content = await [...form.values()][0].text();
      return ok();
    }
    const fields = Object.fromEntries(new URLSearchParams(`${body}`));
    const token = headers.authorization?.replace('Bearer ', '') ?? fields.token;
    if (name === 'apps.connections.open') {
      const error = token === SLACK_APP_TOKEN ? this.appTokenError : 'invalid_auth';
      return error ? failure(error) : ok({ url: this.origin.replace('http', 'ws') });
    }
    if (name === 'oauth.v2.access') {
      if (fields.client_secret !== SLACK_OAUTH.SLACK_CLIENT_SECRET) return failure('bad_client_secret');
      // The code that a test sends is the workspace's id.
      const bot = {
        access_token: `${SLACK_BOT_TOKEN}-${fields.code}`,
        scope: this.scopes,
        bot_user_id: 'UBOT',
        ...(this.rotatesTokens && { refresh_token: 'xoxe-1-test-only', expires_in: 43_200 }),
      };
      return ok({ ...bot, team: { id: fields.code }, authed_user: { id: 'Uada' }, app_id: 'A1' });
    }
    if (!token?.startsWith(SLACK_BOT_TOKEN)) return failure('invalid_auth');
    if (this.deadTokens.has(token)) return failure(this.deadTokens.get(token));
    this.tokensUsed.push(token);
    const team = token.slice(SLACK_BOT_TOKEN.length + 1) || 'T1';
    const answer = this.#hasScope(SCOPES[name]) ? this.#method(name, fields, team) : failure('missing_scope');
    return { ...answer, headers: { 'x-oauth-scopes': this.scopes } };
  }

  #hasScope(scope) {
    return !scope || this.scopes.split(',').includes(scope);
  }

  #refusal(channel) {
    const kind = this.absentFrom.get(channel);
    if (kind === 'private') return 'channel_not_found';
    return kind && !this.#hasScope('chat:write.public') ? 'not_in_channel' : this.closedChannels.get(channel);
  }

  #chat(name, { channel, ts, text, blocks = '[]', thread_ts }) {
    const error = this.#refusal(channel);
    if (error) return failure(error);
    const data = { text, blocks: JSON.parse(blocks), ...(thread_ts && { thread_ts }) };
    if (!this.#isValid(data)) return failure('invalid_blocks');
    if (name !== 'chat.update')
      return ok({ channel, ts: this.#create(channel, data, name === 'chat.postEphemeral').ts });
    const message = this.#byStamp.get(`${channel} ${ts}`);
    if (!message || message.deleted) return failure('message_not_found');
    const isRich = ({ type }) => type === 'rich_text';
    if (storedBytes(text) > MAX_UPDATE_BYTES) return failure('msg_too_long');
    if (message.blocks.length > 0 && message.blocks.every(isRich) && !data.blocks.some(isRich))
      return failure('block_mismatch');
    this.emit('edited', Object.assign(message, data));
    return ok({ ts });
  }

  #method(name, fields, team) {
    if (name === 'auth.test') return ok({ user_id: 'UBOT', bot_id: 'BBOT', team_id: team });
    if (name.startsWith('chat.')) return this.#chat(name, fields);
    if (name === 'views.publish') {
      const view = JSON.parse(fields.view);
      if (!this.#isValid({ text: 'Home', ...view })) return failure('invalid_arguments');
      this.homes.set(fields.user_id, view);
      return ok();
    }
    if (name === 'blocks.validate') {
      const blocks = fields.view ? JSON.parse(fields.view).blocks : JSON.parse(fields.blocks);
      this.validated.push(blocks);
      return this.#isValid({ text: 'A sample', blocks }) ? ok() : failure('invalid_blocks');
    }
    if (name === 'views.open') {
      const view = JSON.parse(fields.view);
      this.violations.push(...modalProblems(view));
      const record = this.#records.get(fields.trigger_id);
      if (record.modal) return failure('exchanged_trigger_id');
      if (this.now() - record.at > LIFE_MS.trigger) return failure('expired_trigger_id');
      record.modal = view;
      return ok();
    }
    if (name === 'users.info' && (this.workspaceOf.get(fields.user) ?? team) !== team)
      return failure('user_not_found');
    if (name === 'users.info')
      return ok({
        user: {
          id: fields.user,
          team_id: team,
          is_admin: this.admins.has(fields.user),
          is_bot: fields.user === 'Ubot',
          ...this.people.get(fields.user),
          locale: fields.include_locale === 'true' ? this.people.get(fields.user)?.locale : undefined,
        },
      });
    if (name === 'conversations.open') return ok({ channel: { id: `D${fields.users}` } });
    if (name === 'files.getUploadURLExternal') {
      const index = this.files.push({ name: fields.filename }) - 1;
      return ok({ file_id: `${index}`, upload_url: `${this.origin}/upload/${index}` });
    }
    if (name === 'files.completeUploadExternal') {
      const [{ id }] = JSON.parse(fields.files);
      this.files[id].channel = fields.channel_id;
      return ok({ files: [{ id }] });
    }
    this.violations.push(`unknown method ${name}`);
    return failure('unknown_method');
  }
}
