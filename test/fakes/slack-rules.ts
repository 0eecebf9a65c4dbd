import { broken, distinct, within } from './discord-rules.ts';

const KNOWN_BLOCKS = [
  'rich_text',
  'header',
  'context',
  'divider',
  'actions',
  'data_visualization',
  'input',
  'table',
];

function richTextIsWhole({ type, elements, text, url }) {
  if (type === 'link') return URL.canParse(url);
  if (type === 'channel' || type === 'user' || type === 'date') return true;
  return type === 'text' ? within(text, 4000) : elements?.length > 0 && elements.every(richTextIsWhole);
}

export function messageProblems({ text, blocks = [] }) {
  const rows = blocks.filter(({ type }) => type === 'actions').map(({ elements }) => elements);
  const buttons = rows.flat().filter(({ type }) => type === 'button');
  const menus = rows.flat().filter(({ type }) => type === 'static_select');
  return broken({
    'text is 1 to 4000': within(text, 4000),
    'text holds no link, and no mention but those of the blocks': !/[<>]/.test(
      text?.replace(/<@(\w+)>/g, (mention, id) =>
        JSON.stringify(blocks).includes(`"user_id":"${id}"`) ? '' : mention,
      ),
    ),
    'a chart has a title of 50, and 1 to 20 points on its own axis': blocks
      .filter(({ type }) => type === 'data_visualization')
      .every(
        ({
          title,
          chart: {
            series: [{ data }],
            axis_config: { categories },
          },
        }) =>
          within(title, 50) &&
          data.length >= 1 &&
          data.length <= 20 &&
          distinct(categories) &&
          data.every(({ label }) => within(label, 20) && categories.includes(label)),
      ),
    'a header is 1 to 150, and a context 1 to 10 texts of 3000, none of them parsed': blocks.every(
      (block) => {
        const isLiteral = (part, max) =>
          part.type === 'plain_text' && part.emoji === false && within(part.text, max);
        if (block.type === 'header') return isLiteral(block.text, 150);
        return (
          block.type !== 'context' ||
          (block.elements.length <= 10 && block.elements.every((part) => isLiteral(part, 3000)))
        );
      },
    ),
    'at most one table, of 100 rows and 20 columns, with no empty cell': blocks
      .filter(({ type }) => type === 'table')
      .every(
        ({ rows }, index) =>
          index === 0 &&
          rows.length <= 100 &&
          rows.every((row) => row.length <= 20 && row.every(richTextIsWhole)),
      ),
    'at most 50 blocks': blocks.length <= 50,
    'blocks are of known types': blocks.every(({ type }) => KNOWN_BLOCKS.includes(type)),
    'rich text is plain text, with no empty part': blocks
      .filter(({ type }) => type === 'rich_text')
      .every(richTextIsWhole),
    // Slack accepts 25 elements in an actions block, but hides all after the fifth.
    '1 to 5 in an actions block': rows.every((row) => row.length >= 1 && row.length <= 5),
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

export function modalProblems({ title, submit, blocks, private_metadata: metadata = '' }) {
  return [
    ...messageProblems({ text: title.text, blocks }),
    ...broken({
      'a modal’s title and submit are 1 to 24':
        within(title.text, 24) && (!submit || within(submit.text, 24)),
      'a modal with an input has a submit': Boolean(submit) || blocks.every(({ type }) => type !== 'input'),
      'its metadata is at most 3000': metadata.length <= 3000,
    }),
  ];
}

/**
 * Estimates a text's size in Slack, which stores each emoji as its shortcode. Assumes an average shortcode.
 */
export function storedBytes(text: string) {
  return Buffer.byteLength(text.replace(/\p{Extended_Pictographic}/gu, ':second_place_medal:'));
}
