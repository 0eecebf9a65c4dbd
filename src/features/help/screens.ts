import { action, TERMS_BUTTON } from '../../chat/action.ts';
import { type Command, exampleLines, type Form, hasSubcommands } from '../../chat/command.ts';
import { isRequired } from '../../chat/option.ts';
import {
  type Block,
  type Button,
  button,
  details,
  gap,
  heading,
  headline,
  line,
  link,
  list,
  type Menu,
  menu,
  note,
  paragraphs,
  type Reply,
  type Span,
  strong,
  typed,
} from '../../chat/reply.ts';
import { LEARN_BUTTON } from '../../quiz/menus.ts';

export const TAGLINE = 'Work out any date’s weekday in your head';

/** The commands, grouped by what people come for. `more` holds the rest. */
export interface Contents {
  readonly groups: Readonly<Record<string, readonly Command[]>>;
  readonly more: readonly Command[];
}

export function commandsIn({ groups, more }: Contents): Command[] {
  return [...Object.values(groups).flat(), ...more];
}

function names(commands: readonly Command[]): Span[] {
  return commands.flatMap(({ name }) => [' ', typed(name)]).slice(1);
}

export function startButtons(isInServer: boolean): Button[] {
  return [LEARN_BUTTON, ...(isInServer ? [button('Start a game', action('challenge'))] : [])];
}

function commandMenu(contents: Contents): Menu {
  const choices = commandsIn(contents).map(({ name }) => button(`About ${name}`, action('help', name)));
  return menu('More about a command', choices);
}

function supportLine(contact: string): Block {
  const isLink = /^https:\/\/[\w./?=&%#@:~-]+$/.test(contact) && URL.canParse(contact);
  return line(
    'Need a person? Contact ',
    isLink ? link(new URL(contact).host, contact) : { kind: 'verbatim', text: contact },
  );
}

export function overviewScreen(contents: Contents, isInServer: boolean, contact: string | undefined): Reply {
  const groups = Object.entries(contents.groups).flatMap(([title, commands]) => [
    heading(title),
    line(...names(commands)),
    gap,
  ]);
  return {
    blocks: [
      headline(TAGLINE),
      details,
      ...groups,
      note('Also ', ...names(contents.more)),
      ...(contact ? [supportLine(contact)] : []),
    ],
    tone: 'invitation',
    controls: [startButtons(isInServer), [commandMenu(contents)]],
    placement: 'in-place',
  };
}

function formBlocks(form: Form): Block[] {
  const options = Object.entries(form.options).map(([name, option]) => [
    strong(name),
    `${isRequired(option) ? '' : ' (optional)'}: ${option.description}`,
  ]);
  return [
    ...exampleLines(form).map((example) => line(typed(example))),
    ...(options.length > 0 ? [gap, list(options)] : []),
  ];
}

export function commandScreen(contents: Contents, topic: Command): Reply {
  const forms = topic.forms.flatMap((form) => [
    gap,
    ...(hasSubcommands(topic) ? [heading(form.description)] : []),
    ...formBlocks(form),
  ]);
  return {
    blocks: [headline(topic.description), details, ...forms.slice(1)],
    controls: [[commandMenu(contents)], [button('All commands', action('help')), TERMS_BUTTON]],
    placement: 'in-place',
  };
}

/** Each definition uses only the terms above it. */
const TERMS = {
  Doomsday:
    'The weekday that 4/4, 6/6, 8/8, 10/10 and 12/12 all share in a year. Each month has such dates, also called doomsdays, so any date is a short count away.',
  Anchor: 'The doomsday of a century’s year 00. For the 2000s it is Tuesday.',
  'Year share, or positive share':
    'How many days a year’s doomsday comes after the anchor. 2024’s is 2, so its doomsday is Thursday.',
  'Drop sevens': 'Whole weeks change nothing, so 12 days on is the same as 5.',
  'Negative share':
    'The share counted backward: 2 days on is 5 days back. To flip one into the other, take it from 7.',
  Method: 'A recipe for the share, such as Odd+11. All give the same answer.',
  System:
    'A way from the share to the weekday. Doomsday is one. First Sunday and the additive systems add memorised codes for the century and the month instead.',
  Julian: 'The calendar before today’s Gregorian one, which began in 1582.',
};

export const TERMS_SCREEN: Reply = {
  blocks: [
    headline('Glossary'),
    details,
    ...paragraphs(Object.entries(TERMS).map(([term, meaning]) => line(strong(`${term}:`), ` ${meaning}`))),
  ],
  controls: [startButtons(false)],
};
