import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { Message } from 'slack-blocks-to-jsx';
import { drawDiscord } from './discord.js';

function drawSlack(root, { payload, isPrivate, time }, { avatar, isLight }) {
  const { blocks, title } = payload.modal ?? payload;
  const name = title?.text ?? `yearshare-bot${isPrivate ? ' (only you)' : ''}`;
  const props = { blocks, name, logo: avatar, time: new Date(time), theme: isLight ? 'light' : 'dark' };
  props.hooks = { user: () => createElement('span', { className: 'slack_user' }, '@Kenji Watanabe') };
  root.classList.add('slack');
  flushSync(() => createRoot(root).render(createElement(Message, props)));
}

/** Lays out columns of screens, each column under its caption. */
window.drawColumns = async (columns, avatar) => {
  document.body.replaceChildren();
  for (const { caption, platform, width, isLight, screens } of columns) {
    const column = document.body.appendChild(document.createElement('figure'));
    column.style.width = `${width}px`;
    column.appendChild(document.createElement('figcaption')).textContent = caption;
    for (const screen of screens) {
      const root = column.appendChild(document.createElement('div'));
      await (platform === 'discord' ? drawDiscord : drawSlack)(root, screen, { avatar, isLight });
    }
  }
  await document.fonts.ready;
};
