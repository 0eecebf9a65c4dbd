import type { NamedPlayer } from '../store/members.ts';
import type { LanguageCode } from '../wording/languages.ts';
import type { Message, Words } from '../wording/words.ts';
import { strong } from '../wording/words.ts';
import { nativeId } from './ids.ts';

// A screen fills these types with `Words`. `translate` turns those into styled spans (`Rich`) and strings (`Plain`).

export interface Rank<Plain = Words> {
  readonly place: number;
  readonly player: NamedPlayer;
  readonly score: Plain;
  /** Extra text after the name. Keep it to a few characters, so that the row fits a phone. */
  readonly detail?: Plain | undefined;
  /** Whether this is the asker's row. */
  readonly isOwn?: boolean;
}

export type Heat = 'fast' | 'fair' | 'slow' | 'missed' | 'unseen';

/** Ten rows of ten cells, numbered from 00 to 99. */
export interface HeatMap<Plain = Words> {
  readonly kind: 'heatmap';
  readonly title: Plain;
  readonly cells: readonly Heat[];
  readonly legend: Readonly<Record<Heat, Plain>>;
}

/** A line of values over time. */
export interface Trend<Plain = Words> {
  readonly kind: 'trend';
  readonly title: Plain;
  readonly xLabel: Plain;
  readonly yLabel: Plain;
  /** The trend in words, such as "From 9 s to 3 s." */
  readonly summary: Plain;
  /** At most 20, which is Slack's limit. */
  readonly points: readonly { readonly label: string; readonly value: number }[];
}

/** A month as on a wall calendar, with the way from a known date to the one that was asked. */
export interface DrawnMonth<Plain = Words> {
  readonly kind: 'month';
  readonly title: Plain;
  /** The columns' headings, from Sunday until `translate` gives them the language's order. While the question is open, most are blank. */
  readonly headings: readonly Plain[];
  /** The same headings, as narrow as they can be while the path's two ends are named. */
  readonly narrowHeadings: readonly Plain[];
  /** The column of the 1st. */
  readonly firstColumn: number;
  readonly length: number;
  /** The known date, each jump of a week, and the date that was asked. */
  readonly path: readonly number[];
  /** For someone who cannot see the picture. */
  readonly description: Plain;
}

export type Graphic<Plain = Words> = HeatMap<Plain> | Trend<Plain> | DrawnMonth<Plain>;

export type Block<Rich = Words, Plain = Words> =
  /** The main point, shown largest. */
  | { readonly kind: 'headline'; readonly text: Plain }
  | { readonly kind: 'line' | 'note'; readonly text: Rich }
  | { readonly kind: 'refusal'; readonly problem: Rich; readonly advice: Rich }
  /** Only Discord can count down. Elsewhere the fixed wording gives a time of day, which stays true. */
  | { readonly kind: 'timer'; readonly counting: Rich; readonly fixed: Rich }
  | { readonly kind: 'list'; readonly items: readonly Rich[] }
  | { readonly kind: 'table'; readonly rows: readonly (readonly Plain[])[] }
  | { readonly kind: 'ranking'; readonly ranks: readonly Rank<Plain>[] }
  | Graphic<Plain>
  | { readonly kind: 'gap' }
  /** The blocks after this are detail. Some users hide Discord's embeds, so a question never goes there. */
  | { readonly kind: 'details' };

/** Sets a reply's colour. A refusal is marked by `refused` instead. */
export type Tone = 'plain' | 'invitation' | 'success' | 'mistake' | 'victory';

export interface Button<Plain = Words> {
  readonly kind: 'button';
  readonly label: Plain;
  /** Made by `action()`. It holds all that the press needs, so it outlives a restart. */
  readonly action: string;
  readonly style?: 'primary' | 'danger' | undefined;
}

/** Discord's limit, which is the tighter of the two platforms'. */
export const MAX_MENU_CHOICES = 25;

export interface Menu<Plain = Words> {
  readonly kind: 'menu';
  readonly label: Plain;
  readonly choices: readonly Button<Plain>[];
}

export type Control<Plain = Words> = Button<Plain> | Menu<Plain>;

/** Asks for a line of text, with the reply's blocks in view. Only a press can be answered with one. */
export interface Prompt {
  readonly title: Message;
  readonly label: Message;
  /** The entered text is added to this action as its last value. */
  readonly action: string;
  /** The reply to give instead if it is too late for the platform to open the prompt. */
  readonly ifLate: Reply;
}

export const MAX_PROMPT_LENGTH = 1000;

export type Finished = 'lesson' | 'set' | 'workout review' | 'workout drill' | 'sprint' | 'daily' | 'duel';
/** An `arrival` gets a welcome, whatever is `Finished` gets a next step, and an `overview` gets both. */
export type Moment = 'arrival' | 'overview' | Finished;

export interface Reply {
  readonly blocks: readonly Block[];
  /** The router sets its reader's, unless a screen has set its own. Unset, it is English. */
  readonly language?: LanguageCode | undefined;
  readonly tone?: Tone | undefined;
  readonly controls?: readonly (readonly Control[])[] | undefined;
  /**
   * By default a reply is a new private message. `in-place` replaces the pressed message where that is
   * private, and `channel` is for everyone.
   */
  readonly placement?: 'in-place' | 'channel' | undefined;
  /** Set on a look-up that the channel must not see while a question is open. */
  readonly isPrivateForNow?: boolean;
  readonly moment?: Moment | undefined;
  readonly refused?: true;
  /** Set where pictures and charts are turned off, or have been refused. */
  readonly graphicsAsText?: true;
  /** Marks the Home tab's first screen, which needs no button to lead back to it. */
  readonly isHome?: true;
  /** Marks an edit that only removes outdated content. The terminal, which cannot edit, does not print it. */
  readonly isCleanup?: true;
  /** A second message, which is placed in the channel. Only a press can be answered with one. */
  readonly announcement?: Reply | undefined;
  readonly prompt?: Prompt;
  /** An attachment, sent only to the asker. */
  readonly file?: { readonly name: string; readonly text: string };
  /** The facts behind the words, for `--json`. Any text in them is English. */
  readonly data?: object | undefined;
}

export const gap = { kind: 'gap' } as const;
export const details = { kind: 'details' } as const;

export function channelName(channelId: string): Words {
  return { kind: 'channel', text: nativeId(channelId) };
}

/** Notifies this user, and nobody else. */
export function mention(userId: string): Words {
  return { kind: 'mention', text: `@${nativeId(userId)}`, id: nativeId(userId) };
}

/** A deadline, for a timer's two wordings. */
export function timeAt(instant: number): { time: Words } {
  return { time: { kind: 'time', instant } };
}

export function timer(counting: Message, fixed: Message): Block {
  return { kind: 'timer', counting: ['⏱️ ', counting], fixed: ['⏱️ ', fixed] };
}

export function headline(...text: Words[]): Block {
  return { kind: 'headline', text };
}

export function line(...text: Words[]): Block {
  return { kind: 'line', text };
}

export function heading(...text: Words[]): Block {
  return line(strong(text));
}

export function note(...text: Words[]): Block {
  return { kind: 'note', text };
}

export function list(items: readonly Words[]): Block {
  return { kind: 'list', items };
}

export function table(rows: readonly (readonly Words[])[]): Block {
  return { kind: 'table', rows };
}

export function ranking(ranks: readonly Rank[]): Block {
  return { kind: 'ranking', ranks };
}

export function button(label: Words, action: string, style?: Button['style']): Button {
  return { kind: 'button', label, action, style };
}

export function primary(control: Button): Button {
  return { ...control, style: 'primary' };
}

export function menu(label: Message, choices: readonly Button[]): Menu {
  return { kind: 'menu', label, choices };
}

export function paragraphs(blocks: readonly Block[]): Block[] {
  return blocks.flatMap((block) => [gap, block]).slice(1);
}

/** Adds lines at the end of a reply's main part, before any detail. */
export function withLines(reply: Reply, lines: readonly Block[]): Reply {
  const end = reply.blocks.findIndex(({ kind }) => kind === 'details');
  return { ...reply, blocks: reply.blocks.toSpliced(end < 0 ? reply.blocks.length : end, 0, ...lines) };
}

export function inLanguage(language: LanguageCode | null | undefined, reply: Reply): Reply {
  const { prompt } = reply;
  const own = { ...reply, language: language ?? undefined };
  return prompt ? { ...own, prompt: { ...prompt, ifLate: inLanguage(language, prompt.ifLate) } } : own;
}
