import { splitFirstWord } from '../../chat/catalogue.ts';
import type { Channels } from '../../chat/channels.ts';
import type { Request } from '../../chat/context.ts';
import { firstVisible, MAX_NAME_LENGTH } from '../../chat/names.ts';
import { printable } from '../../chat/plain-text.ts';
import type { Obstacle } from '../../chat/refusal.ts';
import { refusalReply } from '../../chat/refusal.ts';
import {
  type Control,
  gap,
  inLanguage,
  line,
  mention,
  note,
  type Prompt,
  type Reply,
} from '../../chat/reply.ts';
import type { Router } from '../../chat/router.ts';
import { translate } from '../../chat/translate.ts';
import { WEEKDAYS } from '../../engine/calendar.ts';
import { weekdayName } from '../../engine/date-names.ts';
import { isDateWord } from '../../engine/dates/lexicon.ts';
import { fold, tidy } from '../../engine/reading/tidy.ts';
import { systemZone } from '../../support/local-time.ts';
import { newId } from '../../support/random.ts';
import { ENGLISH, type Language } from '../../wording/language.ts';
import type { LanguageCode } from '../../wording/languages.ts';
import { languageFor } from '../../wording/languages.ts';
import type { Message } from '../../wording/words.ts';
import { anyOf, say, sentences, untranslated } from '../../wording/words.ts';
import type { Identified } from './button-ids.ts';
import { withIds } from './button-ids.ts';
import { OWNER, OWNER_NAME } from './owner.ts';
import { GLOSSARY, releasedControls } from './released-labels.ts';

export const TERMINAL = { spaceId: 'terminal:local', channelId: 'terminal:chat' };

export const HOW_TO_TYPE: Message = say(
  'Type a [button]’s label to press it. Tab completes, /as NAME switches player, and /quit leaves.',
);

const REMEMBERED_MESSAGES = 100;

interface Posted {
  readonly id: string;
  /** Unset for a message that everyone sees. */
  readonly readerId: string | undefined;
  readonly controls: readonly Identified[];
  /** The same controls with their English labels, which can always be typed. */
  readonly inEnglish: readonly Identified[];
}

interface SessionOptions {
  readonly postingProblem?: Obstacle;
  /** Whether a program, and not a person, reads the replies. */
  readonly isScripted?: boolean;
}

/** "[Another method ▾]" and "another method" are the same press, and so are "Thursday" and "Thu". */
function labelKey(text: string): string {
  const key = text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[[\]▾\u2068\u2069]/g, '')
    .replace('−', '-')
    .replace(/(?<=\p{L})\.$/u, '')
    .replace(/\s+/g, ' ')
    .trim();
  return WEEKDAYS.some((weekday) => weekday.toLowerCase() === key) ? key.slice(0, 3) : key;
}

type Pressable = Control<string> & { readonly id?: string };

function withChoices(control: Pressable): Pressable[] {
  return control.kind === 'menu' ? [control, ...control.choices] : [control];
}

function withNote(reply: Reply, text: Message): Reply {
  return { ...reply, blocks: [...reply.blocks, gap, note(text)] };
}

function openedMenu(menu: Pressable): Reply {
  return {
    blocks: [line(say('{menu}: type one of these.', { menu: untranslated(menu.label) }))],
    controls: [withChoices(menu).slice(1)],
  };
}

/** A year, or a whole question such as "Quel jour tombe Noël ?", cannot be a mistyped label or a late answer. */
function isSurelyDate(text: string): boolean {
  const words = text.split(' ').filter((word) => /\p{L}/u.test(word));
  return /\b\d{4}\b/.test(text) || (words.length > 2 && words.every(isDateWord));
}

function idOf(player: string): string {
  return `terminal:${player.toLowerCase()}`;
}

function isUsableName(name: string): boolean {
  return [...name].length <= MAX_NAME_LENGTH && printable(name) === name;
}

/** Any name is a player, since /as can take it. */
function playerNamed(name: string): { id: string; isBot: boolean } | undefined {
  const isBot = name.toLowerCase() === 'yearshare-bot';
  return firstVisible(name) && isUsableName(name) ? { id: idOf(name), isBot } : undefined;
}

/** A chat with one channel and one keyboard: turns typed lines into commands and presses. */
export class TerminalSession implements Channels {
  /** A restart is a new screen, where nothing has been shown yet. */
  readonly repeatsSafely = true;
  readonly listeningSince = 0;
  readonly #router: Router;
  readonly #locale = new Intl.DateTimeFormat().resolvedOptions().locale;
  readonly #print: (reply: Reply) => void;
  readonly #options: SessionOptions;
  /** The language of the latest message. */
  #language = ENGLISH;
  /** Newest first. */
  #messages: Posted[] = [];
  #player = OWNER;
  #ownerName = OWNER;
  /** The prompt that each player has yet to answer, and whether they have typed a command since. */
  readonly #prompts = new Map<string, Prompt & { readonly isSetAside?: true }>();

  constructor(router: Router, print: (reply: Reply) => void, options: SessionOptions = { isScripted: true }) {
    this.#router = router;
    this.#print = print;
    this.#options = options;
  }

  get prompt(): string {
    return this.#player === OWNER ? '> ' : `${this.#player}> `;
  }

  language(): Promise<LanguageCode> {
    return this.#router.languageOf(this.#request());
  }

  async isInstalled(): Promise<boolean> {
    return true;
  }

  async post(_channelId: string, reply: Reply): Promise<string> {
    return this.#show(reply, undefined);
  }

  async edit(_channelId: string, messageId: string, reply: Reply): Promise<void> {
    if (reply.isCleanup) this.#messages = this.#messages.filter(({ id }) => id !== messageId);
    else this.#show(reply, undefined);
  }

  async sendDirect(userId: string, reply: Reply): Promise<void> {
    this.#show({ ...reply, blocks: [line(mention(userId)), ...reply.blocks] }, userId);
  }

  async enter(text: string): Promise<Reply> {
    if (this.#player === OWNER) this.#ownerName = languageFor(await this.language()).text(OWNER_NAME);
    const answer = await this.#answer(text);
    const reply = answer.language ? answer : inLanguage(await this.language(), answer);
    if (reply.prompt) this.#prompts.set(this.#request().user.id, reply.prompt);
    this.#show(reply, reply.placement === 'channel' ? undefined : this.#request().user.id);
    if (reply.announcement) this.#show(reply.announcement, undefined);
    return reply;
  }

  /** In the shape that readline wants: the candidates, and the part of the line they replace. */
  complete(partialLine: string): [string[], string] {
    const labels = this.#pressable()
      .map(({ control }) => control.label)
      .filter((label) => partialLine && label.toLowerCase().startsWith(partialLine.toLowerCase()))
      .map((label) => partialLine + label.slice(partialLine.length));
    if (labels.length > 0) return [[...new Set(labels)], partialLine];
    return [this.#router.catalogue.completions(partialLine), /\S*$/.exec(partialLine)?.[0] ?? ''];
  }

  #shownName(): string {
    return this.#player === OWNER ? this.#ownerName : this.#player;
  }

  /** The owner is known by their English name and by their translated one. */
  #playerCalled(name: string): string {
    return [OWNER, this.#ownerName].some((owner) => fold(owner) === fold(name)) ? OWNER : name;
  }

  #request(): Request {
    return {
      user: { id: idOf(this.#player), name: this.#shownName() },
      ...TERMINAL,
      lastResortZone: systemZone(),
      locale: this.#locale,
      ...this.#options,
      findUser: async (text) => playerNamed(this.#playerCalled(text.replace(/^@/, ''))),
      role: async () => (this.#player === OWNER ? 'admin' : 'member'),
    };
  }

  /** The controls that this player can see, newest first, so that a repeated label presses the latest. */
  #pressable(withUnshown = false): { control: Pressable; message: Posted }[] {
    const { id } = this.#request().user;
    return this.#messages
      .filter(({ readerId }) => readerId === undefined || readerId === id)
      .flatMap((message) =>
        [
          ...message.controls,
          ...(withUnshown ? [...message.inEnglish, ...releasedControls(message.inEnglish)] : []),
        ]
          .flatMap(withChoices)
          .map((control) => ({ control, message })),
      );
  }

  async #answer(text: string): Promise<Reply> {
    const switched = /^\/?as(?:\s+(.*))?$/is.exec(text);
    if (switched) return this.#switchPlayer(switched[1]);
    if (/^\/?help\s+\/?(as|quit|exit)$/i.test(text)) return { blocks: [line(HOW_TO_TYPE)] };
    const request = this.#request();
    // At a prompt, "4" and "Thu" are answers and not old buttons.
    const prompt = this.#prompts.get(request.user.id);
    if (prompt && !prompt.isSetAside) return this.#promptOrCommand(text);
    // Either half is enough for "Lesson 5: Centuries".
    const meanings = [text, this.#weekdayIn(text) ?? text].map(labelKey);
    const isMeant = ({ id, label }: Pressable): boolean =>
      id === text || [label, ...label.split(/[:：]/)].some((part) => meanings.includes(labelKey(part)));
    const found = this.#pressable(true).find(({ control }) => isMeant(control));
    if (!found)
      return isMeant(GLOSSARY) ? this.#router.press(GLOSSARY.action, request) : this.#promptOrCommand(text);
    const { control, message } = found;
    if (control.kind === 'menu')
      return openedMenu(message.controls.find(({ id }) => id === control.id) ?? control);
    const reply = await this.#router.press(control.action, { ...request, click: { messageId: message.id } });
    // A replaced message takes its buttons with it, so a cancelled deletion cannot be confirmed.
    if (reply.placement === 'in-place' && message.readerId) {
      this.#messages = this.#messages.filter((other) => other !== message);
    }
    // Pressing another button abandons the prompt, so that a later mistyped label is not taken as its answer.
    if (!prompt || reply.prompt) return reply;
    this.#prompts.delete(request.user.id);
    return withNote(reply, say('You have left “{title}” unanswered.', { title: prompt.title }));
  }

  /** A weekday's English name, from its number or its name in the language shown. "Quinta" is enough for "quinta-feira". */
  #weekdayIn(text: string): string | undefined {
    const nameOf = (weekday: number): string => fold(this.#language.text(weekdayName(weekday)));
    return WEEKDAYS.find(
      (_name, weekday) =>
        tidy(text) === `${weekday}` || [nameOf(weekday), nameOf(weekday).split('-')[0]].includes(fold(text)),
    );
  }

  /** A line that is not a command answers the open prompt. The prompt stays open through a command or a refused answer. */
  async #promptOrCommand(text: string): Promise<Reply> {
    const request = this.#request();
    const prompt = this.#prompts.get(request.user.id);
    const { catalogue } = this.#router;
    const [word] = splitFirstWord(text);
    const isCommand = text.startsWith('/') || catalogue.command(word);
    if (prompt && !isCommand) {
      const reply = await this.#router.press(prompt.action, request, text);
      if (!reply.refused || prompt.isSetAside) this.#prompts.delete(request.user.id);
      return reply;
    }
    if (!isCommand && isSurelyDate(text) && !catalogue.meansCommand(word))
      return this.#router.run(`dow ${text}`, request);
    const reply = await this.#router.run(text, request);
    const labels = this.#pressable()[0]?.message.controls.map(({ label }) => untranslated(`[${label}]`));
    if (!isCommand && labels)
      return withNote(reply, say('To press a button, type {labels}.', { labels: anyOf(labels) }));
    if (!prompt || prompt.isSetAside) return reply;
    this.#prompts.set(request.user.id, { ...prompt, isSetAside: true });
    return withNote(
      reply,
      say('“{title}” is still open, and its clock is running. Type your answers to hand it in.', {
        title: prompt.title,
      }),
    );
  }

  #switchPlayer(name: string | undefined): Reply {
    if (!name || !firstVisible(name)) return refusalReply(say('Say who is playing, as in /as Ada'));
    if (!isUsableName(name))
      return refusalReply(
        say('A name is at most {most} characters, with no control characters.', { most: MAX_NAME_LENGTH }),
        say('For example: /as Ada'),
      );
    this.#player = this.#playerCalled(name);
    const role =
      this.#player === OWNER
        ? say('You are the admin again.')
        : say('To be the admin again: /as {owner}', { owner: untranslated(this.#ownerName) });
    return {
      blocks: [
        line(sentences(say('Now playing as {name}.', { name: untranslated(this.#shownName()) }), role)),
      ],
    };
  }

  #show(reply: Reply, readerId: string | undefined): string {
    const id = newId();
    const controlsIn = (language: Language): Identified[] =>
      withIds(translate({ ...reply, blocks: [] }, language).controls.flat(), this.#router.catalogue);
    this.#language = languageFor(reply.language);
    const posted = { id, readerId, controls: controlsIn(this.#language), inEnglish: controlsIn(ENGLISH) };
    if (posted.controls.length > 0)
      this.#messages = [posted, ...this.#messages].slice(0, REMEMBERED_MESSAGES);
    this.#print(reply);
    return id;
  }
}
