import type { NamedPlayer } from '../store/members.ts';
import { nativeId } from './ids.ts';

/** A plain string is always shown as it is: each renderer escapes it. */
export type Span =
  | string
  | { readonly kind: 'strong'; readonly text: string }
  /** A number that must line up with those above and below it. */
  | { readonly kind: 'figure'; readonly text: string }
  /** A command as typed, without its slash. Each platform spells it its own way. */
  | { readonly kind: 'command'; readonly text: string }
  /** The text is the channel's id on its own platform. */
  | { readonly kind: 'channel'; readonly text: string }
  | { readonly kind: 'link'; readonly text: string; readonly url: string }
  /** The host's own words, such as an email address, which must copy exactly. Never a user's. */
  | { readonly kind: 'verbatim'; readonly text: string }
  /** A time of day, shown by the reader's own clock. */
  | { readonly kind: 'time'; readonly instant: number }
  /** Counts down to the instant where a platform can. Elsewhere it is the text, such as "in 30 seconds". */
  | { readonly kind: 'deadline'; readonly instant: number; readonly text: string };

export type Text = Span | readonly Span[];

export interface Rank {
  readonly place: number;
  readonly player: NamedPlayer;
  readonly score: string;
  /** Extra text after the name. Keep it to a few characters, so that the row fits a phone. */
  readonly detail?: string | undefined;
  /** Whether this is the asker's row. */
  readonly isOwn?: boolean;
}

export type Heat = 'fast' | 'fair' | 'slow' | 'missed' | 'unseen';

/** Ten rows of ten cells, numbered from 00 to 99. */
export interface HeatMap {
  readonly kind: 'heatmap';
  readonly title: string;
  readonly cells: readonly Heat[];
  readonly legend: Readonly<Record<Heat, string>>;
}

/** A line of values over time. */
export interface Trend {
  readonly kind: 'trend';
  readonly title: string;
  readonly xLabel: string;
  readonly yLabel: string;
  /** The trend in words, such as "from 9 s to 3 s". */
  readonly summary: string;
  /** At most 20, which is Slack's limit. */
  readonly points: readonly { readonly label: string; readonly value: number }[];
}

export type Block =
  /** The main point, shown largest. */
  | { readonly kind: 'headline'; readonly text: string }
  | { readonly kind: 'line' | 'note'; readonly text: Text }
  | { readonly kind: 'list'; readonly items: readonly Text[] }
  | { readonly kind: 'table'; readonly rows: readonly (readonly string[])[] }
  | { readonly kind: 'ranking'; readonly ranks: readonly Rank[] }
  | HeatMap
  | Trend
  | { readonly kind: 'gap' }
  /** The blocks after this are detail. Some users hide Discord's embeds, so a question never goes there. */
  | { readonly kind: 'details' };

/** Sets a reply's colour. A refusal is marked by `refused` instead. */
export type Tone = 'plain' | 'invitation' | 'success' | 'mistake' | 'victory';

export interface Button {
  readonly kind: 'button';
  readonly label: string;
  /** Made by `action()`. It holds all that the press needs, so it outlives a restart. */
  readonly action: string;
  readonly style?: 'primary' | 'danger' | undefined;
}

/** Discord's limit, which is the tighter of the two platforms'. */
export const MAX_MENU_CHOICES = 25;

export interface Menu {
  readonly kind: 'menu';
  readonly label: string;
  readonly choices: readonly Button[];
}

export type Control = Button | Menu;

/** Asks for a line of text, with the reply's blocks in view. Only a press can be answered with one. */
export interface Prompt {
  readonly title: string;
  readonly label: string;
  /** The entered text is added to this action as its last value. */
  readonly action: string;
  /** The reply to give instead if it is too late for the platform to open the prompt. */
  readonly ifLate: Reply;
}

export const MAX_PROMPT_LENGTH = 1000;

export interface Reply {
  readonly blocks: readonly Block[];
  readonly tone?: Tone | undefined;
  readonly controls?: readonly (readonly Control[])[] | undefined;
  /**
   * By default a reply is a new private message. `in-place` replaces the pressed message where that is
   * private, and `channel` is for everyone.
   */
  readonly placement?: 'in-place' | 'channel' | undefined;
  /** Set on a look-up that the channel must not see while a question is open. */
  readonly isPrivateForNow?: boolean;
  readonly refused?: true;
  /** Marks the Home tab's first screen, which needs no button to lead back to it. */
  readonly isHome?: true;
  /** Marks an edit that only removes outdated content. The terminal, which cannot edit, does not print it. */
  readonly isCleanup?: true;
  readonly prompt?: Prompt;
  /** An attachment, sent only to the asker. */
  readonly file?: { readonly name: string; readonly text: string };
  /** The facts behind the words, for `--json`. */
  readonly data?: object | undefined;
}

export const gap: Block = { kind: 'gap' };
export const details: Block = { kind: 'details' };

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

export function deadline(from: number, seconds: number): Span {
  return { kind: 'deadline', instant: from + seconds * 1000, text: `in ${seconds} seconds` };
}

export function headline(text: string): Block {
  return { kind: 'headline', text };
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

export function ranking(ranks: readonly Rank[]): Block {
  return { kind: 'ranking', ranks };
}

export function button(label: string, action: string, style?: Button['style']): Button {
  return { kind: 'button', label, action, style };
}

export function menu(label: string, choices: readonly Button[]): Menu {
  return { kind: 'menu', label, choices };
}

export function spansOf(text: Text): readonly Span[] {
  return typeof text === 'string' || 'kind' in text ? [text] : text;
}

export function paragraphs(blocks: readonly Block[]): Block[] {
  return blocks.flatMap((block) => [gap, block]).slice(1);
}
