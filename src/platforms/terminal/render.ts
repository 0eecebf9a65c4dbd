import { styleText } from 'node:util';
import { plainText, printable, type Speller } from '../../chat/plain-text.ts';
import { line, type Reply, type Span } from '../../chat/reply.ts';

export interface TerminalStyle {
  readonly json: boolean;
  readonly colour: boolean;
  /** False for a single command, after which nothing can be pressed. */
  readonly interactive: boolean;
}

const spellForChat: Speller = (commandLine) => `/${commandLine}`;

/** Quotes what a shell would otherwise take for its own. */
const spellForShell: Speller = (commandLine) =>
  `yearshare-bot ${/[()*]/.test(commandLine) ? `"${commandLine}"` : commandLine}`;

function colour(text: string, span: Span): string {
  return typeof span === 'string' || text === ''
    ? text
    : styleText(span.kind === 'strong' ? 'bold' : 'cyan', text);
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
  const text = [plainText(blocks, spell, style.colour ? colour : undefined), ...fileLines].join('\n');
  if (!style.interactive) return text;
  const labels = controls.map(({ kind, label }) => `[${label}${kind === 'menu' ? ' ▾' : ''}]`);
  return labels.length > 0 ? `${text}\n${labels.join(' ')}\n` : `${text}\n`;
}
