import { styleText } from 'node:util';
import { HEAT_MARKS, plainText, printable, type Speller, type Styling } from '../../chat/plain-text.ts';
import { line, type Reply, type Tone } from '../../chat/reply.ts';

export interface TerminalStyle {
  readonly json: boolean;
  readonly colour: boolean;
  /** False for a single command, after which nothing can be pressed. */
  readonly interactive: boolean;
}

const spellForChat: Speller = (commandLine) => `/${commandLine}`;

/** Quotes a command that has characters which a shell would interpret. */
const spellForShell: Speller = (commandLine) =>
  `yearshare-bot ${/[()*]/.test(commandLine) ? `"${commandLine}"` : commandLine}`;

type Format = Parameters<typeof styleText>[0];

const TONES: Record<Tone, Format> = {
  plain: 'cyan',
  invitation: 'magenta',
  success: 'green',
  mistake: 'red',
  victory: 'yellow',
};

/** The caller has decided that there is colour, so Node is told not to ask the stream again. */
function paint(format: Format, text: string): string {
  return text && styleText(format, text, { validateStream: false });
}

function colours({ tone = 'plain', refused }: Reply): Styling {
  return {
    span(text, span) {
      if (typeof span === 'string') return refused ? paint('red', text) : text;
      return paint(span.kind === 'command' ? 'cyan' : 'bold', text);
    },
    block(text, { kind }) {
      if (kind === 'headline') return paint('bold', paint(TONES[tone], text));
      return kind === 'note' ? paint('dim', text) : text;
    },
    heatMarks: {
      fast: paint('green', HEAT_MARKS.fast),
      fair: paint('yellow', HEAT_MARKS.fair),
      slow: paint('magenta', HEAT_MARKS.slow),
      missed: paint('red', HEAT_MARKS.missed),
      unseen: paint('gray', HEAT_MARKS.unseen),
    },
  };
}

export function renderTerminal(reply: Reply, style: TerminalStyle): string {
  const spell = style.interactive ? spellForChat : spellForShell;
  const controls = (reply.controls ?? []).flat();
  const blocks = reply.prompt ? [...reply.blocks, line(`${reply.prompt.label}, on one line:`)] : reply.blocks;
  if (style.json) {
    const text = plainText(blocks, spell);
    const buttons = controls.map(({ label }) => label);
    return JSON.stringify({ text, buttons, error: reply.refused ? text : undefined, data: reply.data ?? {} });
  }
  const fileLines = reply.file?.text.split('\n').map(printable) ?? [];
  const text = [plainText(blocks, spell, style.colour ? colours(reply) : undefined), ...fileLines].join('\n');
  if (!style.interactive) return text;
  const labels = controls.map(({ kind, label }) => `[${label}${kind === 'menu' ? ' ▾' : ''}]`);
  return labels.length > 0 ? `${text}\n${labels.join(' ')}\n` : `${text}\n`;
}
