import { action } from '../../chat/action.ts';
import { type Command, exampleLines, type Form } from '../../chat/command.ts';
import { isRequired } from '../../chat/option.ts';
import {
  type Block,
  button,
  gap,
  heading,
  line,
  list,
  menu,
  note,
  type Reply,
  strong,
  typed,
} from '../../chat/reply.ts';

function overview(commands: readonly Command[]): Block[] {
  return [
    heading('Work out any date’s weekday in your head'),
    line(
      'Each year moves the calendar on by a day, and each leap year by two. How far it has moved within its ',
      'century is the year’s share. Find that, and the weekday is two small sums away.',
    ),
    line('New to it? Start with ', typed('learn')),
    gap,
    ...commands.flatMap(({ description, forms }) => [
      line(...exampleLines(forms[0]).slice(0, 1).map(typed)),
      list([description]),
    ]),
    gap,
    line('For a command’s options and more examples: ', typed('help dow')),
    note('Only you see a look-up, unless you choose Show in channel.'),
  ];
}

function details(form: Form): Block[] {
  const options = Object.entries(form.options).map(([name, option]) => [
    strong(name),
    `${isRequired(option) ? '' : ' (optional)'}: ${option.description}`,
  ]);
  return [
    heading(form.description),
    ...exampleLines(form).map((example) => line(typed(example))),
    ...(options.length > 0 ? [list(options)] : []),
  ];
}

export function helpScreen(commands: readonly Command[], topic: Command | undefined): Reply {
  const choices = commands.map(({ name }) => button(`About ${name}`, action('help', name)));
  return {
    blocks: topic ? topic.forms.flatMap((form) => [gap, ...details(form)]).slice(1) : overview(commands),
    controls: [
      [menu('More about a command', choices)],
      topic ? [button('All commands', action('help'))] : [],
    ],
    placement: 'in-place',
  };
}
