import { directChannel, discordId } from '../fakes/discord.ts';
import { eventually } from './wait.ts';

/** A message as a user sees it. */
export interface Seen {
  text: string;
  /** The action behind each button and menu choice, by label. */
  actions: Record<string, string>;
  isPrivate?: boolean;
  replaced?: boolean;
  raw;
}

/** Removes the renderers' padding spaces, and turns their other special spaces into ordinary ones. */
const evenSpaces = (text) => text.replaceAll('\u2007', '').replace(/[\u00a0\u2002]/g, ' ');

/** What a person does in Discord or Slack, done through the fake's real wire format. */
abstract class Client {
  abstract fake;
  abstract see(message): Seen;
  abstract modalText(modal): string;
  abstract submitRequest(opening, text: string, who);
  abstract publicMessages(channel: string);
  abstract commandRequest(commandLine: string, who);
  abstract pressRequest(seen: Seen, label: string, who);

  async send(record): Promise<Seen> {
    const earlier = record.responses.length;
    await this.fake.deliver(record);
    const { message, ...how } = await eventually('a reply', () => record.responses[earlier]);
    return { ...this.see(message), ...how };
  }

  /** Presses a button that opens a modal. Returns its text, and a way to submit it. */
  async openModal(seen: Seen, label: string, who = {}) {
    const opening = this.pressRequest(seen, label, who);
    await this.fake.deliver(opening);
    const modal = await eventually('a modal', () => opening.modal);
    const submit = (text: string, by = who) => this.send(this.submitRequest(opening, text, by));
    return { text: this.modalText(modal), raw: modal, submit };
  }

  /** What everyone in a channel sees, oldest first. */
  channel(id = '11'): Seen[] {
    return this.publicMessages(id).map((message) => this.see(message));
  }

  run(commandLine: string, who = {}) {
    return this.send(this.commandRequest(commandLine, who));
  }

  press(seen: Seen, label: string, who = {}) {
    if (!(label in seen.actions)) throw new Error(`No "${label}" in: ${seen.text}`);
    return this.send(this.pressRequest(seen, label, who));
  }
}

/** Adds the user in a mention to those whom Discord describes with a command, and returns their id. */
function pickUser(mention: string, users) {
  const [id] = /\d+/.exec(mention);
  users[id] = { id, username: 'picked', bot: id === discordId('bot') || undefined };
  return id;
}

export class DiscordClient extends Client {
  constructor(readonly fake) {
    super();
  }

  see(message) {
    const controls = (message.components ?? []).flatMap((row) => row.components);
    const choices = controls.flatMap(
      (control) => control.options ?? { label: control.label, value: control.custom_id },
    );
    const markdown = [message.content, message.embeds?.[0]?.description].filter(Boolean).join('\n');
    const text = evenSpaces(markdown)
      .replace(/<(\/[\w ]+):\d+>/g, '$1')
      .replace(/\\(.)|\*\*|`+|^(?:-#?|#+) /gm, '$1');
    return {
      text,
      actions: Object.fromEntries(choices.map(({ label, value }) => [label, value])),
      raw: message,
    };
  }

  mention(user: string) {
    return `<@${discordId(user)}>`;
  }

  /** The users whom a message notifies, as mentions. */
  notified({ raw }: Seen) {
    return (raw.allowed_mentions.users ?? []).map((id) => `<@${id}>`);
  }

  directMessages(user = 'ada') {
    return this.channel(directChannel(discordId(user)));
  }

  closeDirectMessages(user = 'ada') {
    this.fake.closedChannels.set(directChannel(discordId(user)), 50007);
  }

  /** Presses a button in the user's own conversation with the bot. */
  pressDirect(seen: Seen, label: string) {
    return this.press(seen, label, { guild: '' });
  }

  /** Chooses an entry in another member's menu. */
  runOnMember(name: string, member: string, who = {}) {
    const { id, type } = this.fake.commands.find((command) => command.name === name);
    const users = {};
    const data = { id, type, name, target_id: pickUser(this.mention(member), users), resolved: { users } };
    return this.send(this.fake.interaction(2, data, who));
  }

  publicMessages(channel) {
    return this.fake.messages.filter((message) => message.channel_id === channel && !message.flags);
  }

  closeChannel(channel, why: 'forbidden' | 'deleted') {
    this.fake.closedChannels.set(channel, why === 'deleted' ? 10003 : 50013);
  }

  fileSentWith(seen) {
    return `${seen.raw.file.content}`;
  }

  modalText({ components }) {
    return components.find(({ content }) => content).content;
  }

  submitRequest({ modal, payload }, value, who) {
    const { custom_id: id } = modal.components.find(({ component }) => component).component;
    const components = [
      { type: 10, id: 1 },
      { type: 18, id: 2, component: { type: 4, id: 3, custom_id: id, value } },
    ];
    return this.fake.interaction(
      5,
      { custom_id: modal.custom_id, components },
      { ...who, message: payload.message },
    );
  }

  /**
   * Builds a slash command's data from the registered commands. Text with no option name fills the first
   * option.
   */
  commandData(commandLine: string) {
    const [name, ...words] = commandLine.split(' ');
    const command = this.fake.commands.find((candidate) => candidate.name === name);
    const sub = command.options?.[0].type === 1 && command.options.find((option) => option.name === words[0]);
    const declared = (sub || command).options ?? [];
    const marker = new RegExp(`(?:^| )(${declared.map((option) => option.name).join('|')}):`);
    const [bare, ...pairs] = words
      .slice(sub ? 1 : 0)
      .join(' ')
      .split(marker);
    const given = bare ? [[declared[0].name, bare]] : [];
    for (let index = 0; index < pairs.length; index += 2) given.push([pairs[index], pairs[index + 1]]);
    const users = {};
    const options = given.map(([key, value]) => {
      const { type } = declared.find((option) => option.name === key);
      if (type === 6) return { name: key, type, value: pickUser(value, users) };
      return { name: key, type, value: type === 4 ? Number(value) : value };
    });
    const inSub = sub ? [{ type: 1, name: sub.name, options }] : options;
    return { id: command.id, type: 1, name, options: inSub, resolved: { users } };
  }

  commandRequest(commandLine, who) {
    return this.fake.interaction(2, this.commandData(commandLine), who);
  }

  pressRequest({ raw, actions }, label, who) {
    const value = actions[label];
    const menu = raw.components
      .flatMap((row) => row.components)
      .find(({ options }) => options?.some((option) => option.value === value));
    const data = menu
      ? { component_type: 3, custom_id: menu.custom_id, values: [value] }
      : { component_type: 2, custom_id: value };
    const message = { id: raw.id, channel_id: raw.channel_id, flags: raw.flags };
    return this.fake.interaction(3, data, { channel: raw.channel_id, ...who, message });
  }
}

/** Slack escapes what was typed, but not a user who was picked from its list. */
const escapeForSlack = (text) =>
  text
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replace(/&lt;(@U[a-z][^&]*)&gt;/g, '<$1>');
const richText = ({ type, text, elements, channel_id: channel, user_id: user, fallback }) =>
  text ??
  fallback ??
  (channel && `<#${channel}>`) ??
  (user && `<@${user}>`) ??
  elements
    .map(richText)
    .join('')
    .replace(/\n?$/, type === 'rich_text' ? '' : '\n');

const textOf = (blocks) =>
  blocks
    .flatMap((block) => {
      if (block.type === 'rich_text') return evenSpaces(richText(block));
      return block.type === 'header'
        ? block.text.text
        : block.type === 'context'
          ? block.elements[0].text
          : [];
    })
    .join('\n');

export class SlackClient extends Client {
  constructor(readonly fake) {
    super();
  }

  see(message) {
    if (!message.blocks?.length) return { text: message.text, actions: {}, raw: message };
    const controls = message.blocks
      .filter(({ type }) => type === 'actions')
      .flatMap(({ elements }) => elements);
    const choices = controls.flatMap((control) => control.options ?? control);
    return {
      text: textOf(message.blocks),
      actions: Object.fromEntries(choices.map(({ text, value }) => [text.text, value])),
      raw: message,
    };
  }

  mention(user: string) {
    return `<@U${user}>`;
  }

  notified({ raw }: Seen) {
    return raw.text.match(/<@\w+>/g) ?? [];
  }

  directMessages(user = 'ada') {
    return this.fake.messages
      .filter(({ channel, isPrivate }) => channel === `DU${user}` && !isPrivate)
      .map((message) => this.see(message));
  }

  closeDirectMessages(user = 'ada') {
    this.fake.closedChannels.set(`DU${user}`, 'messages_tab_disabled');
  }

  pressDirect(seen: Seen, label: string) {
    const record = this.pressRequest(seen, label, {});
    record.payload.channel.id = seen.raw.channel;
    return this.send(record);
  }

  publicMessages(channel) {
    return this.fake.messages.filter((message) => message.channel === `C${channel}` && !message.isPrivate);
  }

  closeChannel(channel, why: 'forbidden' | 'deleted') {
    if (why === 'deleted') this.fake.closedChannels.set(`C${channel}`, 'channel_not_found');
    else this.fake.absentFrom.set(`C${channel}`, 'public');
  }

  modalText({ blocks }) {
    return textOf(blocks);
  }

  submitRequest({ modal, responses, channel }, value, { user = 'ada', guild = '1' }) {
    const { block_id: block, element } = modal.blocks.find(({ type }) => type === 'input');
    const view = { ...modal, state: { values: { [block]: { [element.action_id]: { value } } } } };
    const fields = {
      type: 'view_submission',
      user: { id: `U${user}`, name: user },
      team: { id: `T${guild}` },
      view,
    };
    const record = this.fake.request('interactive', fields, channel);
    // A submission has no response URL, so the bot replies through that of the click that opened the modal.
    record.payload.response_url = undefined;
    return Object.assign(record, { responses });
  }

  /** Sends the bot a direct message, or with a channel, mentions it there. Returns what it then posts. */
  async say(
    text,
    { user = 'ada', channel = undefined, thread = undefined, sendersTeam = 'T1', ...fields } = {},
  ) {
    const where = channel
      ? { type: 'app_mention', channel: `C${channel}` }
      : { type: 'message', channel_type: 'im', channel: `DU${user}` };
    const event = {
      ...where,
      user: `U${user}`,
      text: `${channel ? '<@UBOT> ' : ''}${escapeForSlack(text)}`,
      ts: this.fake.stamp(),
      thread_ts: thread,
      ...fields,
    };
    const earlier = this.fake.messages.length;
    await this.fake.sendEvent('T1', event, undefined, sendersTeam);
    const message = await eventually('an answer', () => this.fake.messages[earlier]);
    return { ...this.see(message), isPrivate: message.isPrivate, event };
  }

  /** Opens the Home tab, or presses a button in it. Returns what it then shows. */
  async home(label = undefined, user = 'ada') {
    const before = this.fake.homes.get(`U${user}`);
    await (label ? this.fake.deliver(this.homePressRequest(label, user)) : this.openHome(user));
    return this.homeAfter(before, user);
  }

  /** As on Slack, the event carries the view that was last published. */
  openHome(user = 'ada') {
    const view = this.fake.homes.get(`U${user}`);
    return this.fake.sendEvent('T1', {
      type: 'app_home_opened',
      tab: 'home',
      user: `U${user}`,
      channel: `DU${user}`,
      view,
    });
  }

  async homeAfter(before, user = 'ada') {
    await eventually('the Home tab', () => this.fake.homes.get(`U${user}`) !== before);
    return this.see(this.fake.homes.get(`U${user}`));
  }

  /** Builds a click in the Home tab, which has a view but no channel, message or response URL. */
  homePressRequest(label, user = 'ada') {
    const view = this.fake.homes.get(`U${user}`);
    const record = this.pressRequest(this.see({ ...view, channel: 'C' }), label, { user });
    Object.assign(record.payload, {
      view,
      container: { type: 'view' },
      channel: undefined,
      response_url: undefined,
    });
    return record;
  }

  fileSentWith(_seen, user = 'ada') {
    return this.fake.files.findLast(({ channel }) => channel === `DU${user}`).content;
  }

  commandRequest(
    commandLine,
    { user = 'ada', name: userName = user, channel = '11', guild = '1', admin = false },
  ) {
    if (admin) this.fake.admins.add(`U${user}`);
    const [name] = commandLine.split(' ');
    const isClaimed = ['dow', 'yearshare', 'challenge', 'leaderboard'].includes(name);
    const fields = {
      command: isClaimed ? `/${name}` : '/dow',
      text: escapeForSlack(isClaimed ? commandLine.slice(name.length + 1) : commandLine),
      user_id: `U${user}`,
      user_name: userName,
      team_id: `T${guild}`,
      channel_id: `C${channel}`,
    };
    return this.fake.request('slash_commands', fields, fields.channel_id);
  }

  pressRequest(
    { raw, actions },
    label,
    {
      user = 'ada',
      name = user,
      guild = '1',
      channel = raw.channel.slice(1),
      at = undefined,
      admin = false,
      team = guild,
    },
  ) {
    if (admin) this.fake.admins.add(`U${user}`);
    const value = actions[label];
    const control = raw.blocks
      .flatMap(({ type, elements }) => (type === 'actions' ? elements : []))
      .find((candidate) => (candidate.options ?? [candidate]).some((option) => option.value === value));
    const action = control?.options
      ? { type: 'static_select', selected_option: { value } }
      : { type: 'button', value };
    const fields = {
      type: 'block_actions',
      user: { id: `U${user}`, username: name, team_id: `T${team}` },
      team: { id: `T${guild}` },
      channel: { id: `C${channel}` },
      container: {
        type: 'message',
        message_ts: raw.ts,
        channel_id: `C${channel}`,
        is_ephemeral: raw.isPrivate,
        thread_ts: raw.thread_ts,
      },
      actions: [
        {
          ...action,
          action_id: control?.action_id ?? 'control:0:0',
          block_id: 'b',
          action_ts: this.fake.stamp(at),
        },
      ],
    };
    return this.fake.request('interactive', fields, `C${channel}`, raw);
  }
}
