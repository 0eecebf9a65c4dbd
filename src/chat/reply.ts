import { nativeId } from './ids.ts';

/** A plain string is always shown as it is: each renderer escapes it. */
export type Span =
  | string
  | { readonly kind: 'strong'; readonly text: string }
  /** A command as typed, without its slash. Each platform spells it its own way. */
  | { readonly kind: 'command'; readonly text: string }
  /** The text is the channel's id on its own platform. */
  | { readonly kind: 'channel'; readonly text: string }
  | { readonly kind: 'link'; readonly text: string; readonly url: string }
  /** A time of day, shown by the reader's own clock. */
  | { readonly kind: 'time'; readonly instant: number };

export type Text = Span | readonly Span[];

export type Block =
  | { readonly kind: 'line' | 'note'; readonly text: Text }
  | { readonly kind: 'list'; readonly items: readonly Text[] }
  | { readonly kind: 'table'; readonly rows: readonly (readonly string[])[] }
  | { readonly kind: 'gap' };

export interface Button {
  readonly kind: 'button';
  readonly label: string;
  /** Made by `action()`. It holds all that the press needs, so it outlives a restart. */
  readonly action: string;
  readonly style?: 'primary' | 'danger' | undefined;
}

export interface Menu {
  readonly kind: 'menu';
  readonly label: string;
  readonly choices: readonly Button[];
}

export type Control = Button | Menu;

/** A line of values over time. The reply's words must say the same, for where it cannot be shown. */
export interface Chart {
  readonly title: string;
  readonly xLabel: string;
  readonly yLabel: string;
  /** At most 20, which is Slack's limit. */
  readonly points: readonly { readonly label: string; readonly value: number }[];
}

/** Asks for a line of text, with the reply's blocks in view. Only a press can be answered with one. */
export interface Prompt {
  readonly title: string;
  readonly label: string;
  /** The text is added to this as its last value. */
  readonly action: string;
  /** What to say if it is too late for the platform to open it. */
  readonly ifLate: Reply;
}

export const MAX_PROMPT_LENGTH = 1000;

export interface Reply {
  readonly blocks: readonly Block[];
  /** Rows of controls. */
  readonly controls?: readonly (readonly Control[])[] | undefined;
  /**
   * By default a reply is a new private message. `in-place` replaces the pressed message where that is
   * private, and `channel` is for everyone.
   */
  readonly placement?: 'in-place' | 'channel' | undefined;
  readonly refused?: true;
  readonly chart?: Chart | undefined;
  readonly prompt?: Prompt;
  /** For the asker alone. */
  readonly file?: { readonly name: string; readonly text: string };
  /** The facts behind the words, for `--json`. */
  readonly data?: object | undefined;
}

export const gap: Block = { kind: 'gap' };

export function strong(text: string): Span {
  return { kind: 'strong', text };
}

export function typed(commandLine: string): Span {
  return { kind: 'command', text: commandLine };
}

export function channelName(channelId: string): Span {
  return { kind: 'channel', text: nativeId(channelId) };
}

/** Only for the bot's own addresses: neither part may hold a user's text. */
export function link(text: string, url: string): Span {
  return { kind: 'link', text, url };
}

export function clockTime(instant: number): Span {
  return { kind: 'time', instant };
}

export function line(...text: Span[]): Block {
  return { kind: 'line', text };
}

export function heading(text: string): Block {
  return line(strong(text));
}

export function note(...text: Span[]): Block {
  return { kind: 'note', text };
}

export function list(items: readonly Text[]): Block {
  return { kind: 'list', items };
}

export function table(rows: readonly (readonly string[])[]): Block {
  return { kind: 'table', rows };
}

export function button(label: string, action: string, style?: Button['style']): Button {
  return { kind: 'button', label, action, style };
}

export function menu(label: string, choices: readonly Button[]): Menu {
  return { kind: 'menu', label, choices };
}

/** Discord takes no more in a row, and Slack folds the rest out of sight. */
const MAX_CONTROLS_IN_ROW = 5;

/** A reply's rows of controls. One that is too long is split evenly, so seven weekdays become four and three. */
export function rowsOf({ controls = [] }: Reply): Control[][] {
  return controls.flatMap((row) => {
    const count = Math.ceil(row.length / MAX_CONTROLS_IN_ROW);
    const size = Math.ceil(row.length / count);
    return Array.from({ length: count }, (_, index) => row.slice(index * size, (index + 1) * size));
  });
}

export function spansOf(text: Text): readonly Span[] {
  return typeof text === 'string' || 'kind' in text ? [text] : text;
}
