import { styleText } from 'node:util';
import type { Catalogue } from '../../chat/catalogue.ts';
import type { DayRole } from '../../chat/graphics.ts';
import { HEAT_MARKS, plainText, printable, type Speller, type Styling } from '../../chat/plain-text.ts';
import { line, type Reply, type Tone } from '../../chat/reply.ts';
import { translate } from '../../chat/translate.ts';
import type { Language } from '../../wording/language.ts';
import { languageFor } from '../../wording/languages.ts';
import { say } from '../../wording/words.ts';
import type { Identified } from './button-ids.ts';
import { withIds } from './button-ids.ts';
import { withOwnerNamed } from './owner.ts';

export interface TerminalStyle {
  readonly json: boolean;
  readonly colour: boolean;
  /** False for a single command, after which nothing can be pressed. */
  readonly interactive: boolean;
  readonly catalogue: Catalogue;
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

const DAYS: Partial<Record<DayRole, Format>> = {
  start: 'cyanBright',
  'same weekday': 'cyan',
  jump: 'green',
  target: 'inverse',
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
    day: (text, role) => (DAYS[role] ? paint(DAYS[role], text) : text),
    heatMarks: {
      fast: paint('green', HEAT_MARKS.fast),
      fair: paint('yellow', HEAT_MARKS.fair),
      slow: paint('magenta', HEAT_MARKS.slow),
      missed: paint('red', HEAT_MARKS.missed),
      unseen: paint('gray', HEAT_MARKS.unseen),
    },
  };
}

function controlData({ id, label, choices }: Identified): object {
  return { id, label, choices: choices?.map(controlData) };
}

export function renderTerminal(
  reply: Reply,
  style: TerminalStyle,
  language: Language = languageFor(reply.language),
): string {
  const spell = style.interactive ? spellForChat : spellForShell;
  const asking = reply.prompt ? [line(say('{label}, on one line:', { label: reply.prompt.label }))] : [];
  const shown = translate({ ...reply, blocks: [...reply.blocks, ...asking] }, language);
  const [blocks, controls] = [
    shown.blocks.map((block) => withOwnerNamed(block, language)),
    shown.controls.flat(),
  ];
  if (style.json) {
    const text = plainText(blocks, spell);
    return JSON.stringify({
      text,
      buttons: controls.map(({ label }) => label),
      controls: withIds(controls, style.catalogue).map(controlData),
      error: reply.refused ? text : undefined,
      data: reply.data ?? {},
    });
  }
  const fileLines = reply.file?.text.split('\n').map(printable) ?? [];
  const text = [plainText(blocks, spell, style.colour ? colours(reply) : undefined), ...fileLines].join('\n');
  if (!style.interactive) return text;
  const labels = controls.map(({ kind, label }) => `[${label}${kind === 'menu' ? ' ▾' : ''}]`);
  return labels.length > 0 ? `${text}\n${labels.join(' ')}\n` : `${text}\n`;
}
