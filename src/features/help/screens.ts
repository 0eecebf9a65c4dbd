import { action, LEARN_BUTTON } from '../../chat/action.ts';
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
  list,
  type Menu,
  menu,
  note,
  paragraphs,
  primary,
  type Reply,
} from '../../chat/reply.ts';
import { GAME_BUTTON } from '../../quiz/menus.ts';
import type { Message, Words } from '../../wording/words.ts';
import { joined, link, say, sentences, typed, untranslated } from '../../wording/words.ts';

export const TAGLINE: Message = say('Work out any date’s weekday in your head');

export const TERMS_BUTTON: Button = button(say('Glossary'), action('help terms'));

/** The commands that people come for, and the rest. */
export interface Contents {
  readonly main: readonly Command[];
  readonly more: readonly Command[];
}

export function commandsIn({ main, more }: Contents): Command[] {
  return [...main, ...more];
}

export function startButtons(canPlay: boolean): Button[] {
  return [primary(LEARN_BUTTON), ...(canPlay ? [GAME_BUTTON] : [])];
}

function commandMenu(contents: Contents): Menu {
  const choices = commandsIn(contents).map(({ name }) =>
    button(say('About {command}', { command: untranslated(name) }), action('help', name)),
  );
  return menu(say('More about a command'), choices);
}

function supportLine(address: string): Block {
  const isLink = /^https:\/\/[\w./?=&%#@:~-]+$/.test(address) && URL.canParse(address);
  const contact: Words = isLink
    ? link(untranslated(new URL(address).host), address)
    : { kind: 'verbatim', text: address };
  return line(say('Need a person? Contact {contact}', { contact }));
}

export function overviewScreen(contents: Contents, canPlay: boolean, contact: string | undefined): Reply {
  const others = joined(
    ' ',
    contents.more.map(({ name }) => typed(name)),
  );
  return {
    blocks: [
      headline(TAGLINE),
      details,
      ...contents.main.map(({ name, description }) => line(sentences(typed(name), description))),
      gap,
      note(say('Also {others}', { others })),
      ...(contact ? [supportLine(contact)] : []),
    ],
    tone: 'invitation',
    controls: [startButtons(canPlay), [commandMenu(contents)], [TERMS_BUTTON]],
    placement: 'in-place',
  };
}

function formBlocks(form: Form): Block[] {
  const options = Object.entries(form.options).map(([name, option]) => {
    const values = { option: untranslated(name), description: option.description };
    return isRequired(option)
      ? say('<b>{option}</b>: {description}', values)
      : say('<b>{option}</b> (optional): {description}', values);
  });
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
    controls: [[commandMenu(contents)], [button(say('All commands'), action('help'))]],
    placement: 'in-place',
  };
}

/** Each definition uses only the terms above it. */
const TERMS = [
  say(
    '<b>Easy dates:</b> 4/4, 6/6, 8/8, 10/10, 12/12, and one in each month that is left. In any year, they all fall on one weekday.',
  ),
  say('<b>Doomsday:</b> that weekday. 2024’s was Thursday.'),
  say(
    '<b>Start day:</b> the doomsday of a century’s year 00. The 2000s start from Tuesday. Books call it the anchor.',
  ),
  say('<b>Share:</b> how many days a year’s doomsday comes after the start day. 2024’s is 2.'),
  say('<b>Negative share:</b> 7 minus the share.'),
  say('<b>Method:</b> a shortcut to the share, such as Odd+11. All give the same answer.'),
  say(
    '<b>System:</b> a way from the share to the weekday. The Doomsday rule counts from easy dates. The others add up codes.',
  ),
  say('<b>Julian:</b> the old calendar, replaced from 1582 on.'),
];

export const TERMS_SCREEN: Reply = {
  blocks: [headline(TERMS_BUTTON.label), details, ...paragraphs(TERMS.map((term) => line(term)))],
  controls: [startButtons(false)],
};
