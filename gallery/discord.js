import '@skyra/discord-components-core';
import { parse } from 'discord-markdown-parser';

// Glue from a Discord payload to the outside renderer's web components. It runs in the browser.

function make(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes))
    if (value) node.setAttribute(name, value === true ? '' : value);
  node.append(...children.flat(9).filter((child) => child !== undefined));
  return node;
}

const WRAPPERS = {
  // The renderer's own element for bold puts a space on each side, which Discord does not.
  strong: 'strong',
  em: 'discord-italic',
  underline: 'discord-underlined',
  subtext: 'discord-subscript',
};

function nodesOf(content, look) {
  if (typeof content === 'string') return content;
  return content.map((node) => {
    const inner = () => nodesOf(node.content, look);
    if (node.type in WRAPPERS) return make(WRAPPERS[node.type], {}, inner());
    switch (node.type) {
      case 'heading':
        return make('discord-header', { level: node.level }, inner());
      case 'inlineCode':
      case 'codeBlock':
        return make(
          'discord-code',
          { multiline: node.type === 'codeBlock', embed: look.isEmbed },
          node.content,
        );
      case 'slashCommand':
        return make('discord-mention', { type: 'slash' }, node.fullName ?? node.name);
      case 'user':
        return make('discord-mention', { type: 'user' }, 'Kenji Watanabe');
      case 'channel':
        return make('discord-mention', { type: 'channel' }, 'games');
      case 'timestamp':
        return make(
          'discord-time',
          {},
          new Intl.RelativeTimeFormat('en').format(Math.round(node.timestamp - look.time / 1000), 'second'),
        );
      case 'link':
        return make('discord-link', { href: '#' }, inner());
      case 'twemoji':
        return node.name;
      default:
        return node.content ? inner() : undefined;
    }
  });
}

/** The parser knows no lists, so the text goes to it a line or a code block at a time. */
function markdown(text, look) {
  return (text.match(/```[\s\S]*?```|^.*$/gm) ?? []).map((part) => {
    const isItem = part.startsWith('- ');
    const nodes = nodesOf(parse(isItem ? part.slice(2) : part, 'extended'), look);
    return isItem ? make('div', { class: 'item' }, nodes) : make('div', { class: 'line' }, nodes);
  });
}

function control({ type, style, label, placeholder }) {
  if (type === 3) return make('discord-string-select-menu', { placeholder });
  return make(
    'discord-button',
    { type: { 1: 'primary', 3: 'success', 4: 'destructive' }[style] ?? 'secondary' },
    label,
  );
}

/** The renderer has no phone layout: these are the client's own measures, without which rows wrap falsely. */
const PHONE_FIXES = {
  'discord-message':
    ':host { padding-right: 12px !important } .discord-message-content, .discord-message-body { min-width: 0 }',
  'discord-button': ':host > *:first-child { box-sizing: border-box !important }',
  'discord-code':
    ':host([multiline]) { display: block; margin: 4px 0 } :host([multiline]) code { box-sizing: border-box; width: 100% !important }',
  'discord-string-select-menu':
    ':host, label, .discord-string-select-menu { max-width: 100%; box-sizing: border-box; min-width: 0 !important }',
  'discord-embed': '.discord-embed-image { max-width: 100% !important; max-height: 300px }',
  'discord-embed-description': ':host { white-space: normal !important }',
};

export async function drawDiscord(root, { payload, file, isPrivate, time }, { avatar, isLight }) {
  const { modal, embeds = [], components = [] } = payload;
  const content = modal ? modal.components.at(-1).content : payload.content;
  const embed = ({ color, description = '', image }) =>
    make(
      'discord-embed',
      {
        slot: 'embeds',
        color: `#${color.toString(16).padStart(6, '0')}`,
        image: image && `data:image/png;base64,${file.base64}`,
      },
      make(
        'discord-embed-description',
        { slot: 'description' },
        markdown(description, { time, isEmbed: true }),
      ),
    );
  const isAttached = file && !embeds.some(({ image }) => image);
  const picture =
    isAttached && file.name.endsWith('.png')
      ? make('img', { slot: 'attachments', class: 'attached', src: `data:image/png;base64,${file.base64}` })
      : undefined;
  const download =
    isAttached && !picture
      ? make('discord-file-attachment', {
          slot: 'attachments',
          name: file.name,
          bytes: Math.ceil(file.size / 1024),
          'bytes-unit': 'KB',
        })
      : undefined;
  const rows = components.map((row) => make('discord-action-row', {}, row.components.map(control)));
  const who = {
    author: modal?.title ?? 'yearshare-bot',
    avatar,
    bot: !modal,
    ephemeral: isPrivate,
    timestamp: '12:00',
  };
  const message = make(
    'discord-message',
    who,
    markdown(content ?? '', { time }),
    embeds.map(embed),
    picture,
    download,
    make('discord-attachments', { slot: 'components' }, rows),
  );
  root.append(make('discord-messages', { 'light-theme': isLight }, message));
  for (const [tag, css] of Object.entries(PHONE_FIXES)) {
    for (const node of root.querySelectorAll(tag)) {
      await node.updateComplete;
      node.shadowRoot.append(make('style', {}, css));
    }
  }
}
