import { broken, distinct, within } from './discord-rules.ts';

const KNOWN_BLOCKS = ['rich_text', 'actions'];

function richTextIsWhole({ type, elements, text }) {
  if (type === 'channel') return true;
  return type === 'text' ? within(text, 4000) : elements?.length > 0 && elements.every(richTextIsWhole);
}

export function messageProblems({ text, blocks = [] }) {
  const rows = blocks.filter(({ type }) => type === 'actions').map(({ elements }) => elements);
  const buttons = rows.flat().filter(({ type }) => type === 'button');
  const menus = rows.flat().filter(({ type }) => type === 'static_select');
  return broken({
    'text is 1 to 4000': within(text, 4000),
    'text holds no mention or link': !/[<>]/.test(text),
    'at most 50 blocks': blocks.length <= 50,
    'blocks are of known types': blocks.every(({ type }) => KNOWN_BLOCKS.includes(type)),
    'rich text is plain text, with no empty part': blocks
      .filter(({ type }) => type === 'rich_text')
      .every(richTextIsWhole),
    '1 to 25 in an actions block': rows.every((row) => row.length >= 1 && row.length <= 25),
    'action ids are unique in their block': rows.every((row) =>
      distinct(row.map((control) => control.action_id)),
    ),
    'action ids are 1 to 255': rows.flat().every((control) => within(control.action_id, 255)),
    'button text is 1 to 75, and its value 1 to 2000': buttons.every(
      (control) => within(control.text.text, 75) && within(control.value, 2000),
    ),
    'a menu has 1 to 100 options of 75, with values of 150': menus.every(
      ({ options }) =>
        options.length >= 1 &&
        options.length <= 100 &&
        options.every((option) => within(option.text.text, 75) && within(option.value, 150)),
    ),
  });
}
