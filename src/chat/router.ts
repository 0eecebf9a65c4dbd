import type { Logger } from 'pino';
import { InputError } from '../engine/input-error.ts';
import { StorageError } from '../store/faults.ts';
import type { LanguageCode } from '../wording/languages.ts';
import { say, typed } from '../wording/words.ts';
import { readAction } from './action.ts';
import { Catalogue } from './catalogue.ts';
import type { Command, Handler } from './command.ts';
import { type Context, type Request, refuseIfExpired, type Services } from './context.ts';
import type { Arrival } from './delivery.ts';
import { withExample } from './examples.ts';
import { platformOf } from './ids.ts';
import { channelLanguage, platformLanguage, readerLanguage } from './languages.ts';
import { type Given, parseOptions, sortOptions } from './read-options.ts';
import { Refusal, refusalReply } from './refusal.ts';
import type { Moment } from './reply.ts';
import { inLanguage, MAX_PROMPT_LENGTH, type Reply } from './reply.ts';
import { shareLookUp } from './sharing.ts';
import type { Throttle } from './throttle.ts';

export const MAX_TEXT_LENGTH = 200;

/** The reply to a fault that is not the user's. */
export const APOLOGY: Reply = refusalReply(
  say('Something went wrong on my side.'),
  say('Please try again in a moment.'),
);

export const NO_DATABASE: Reply = refusalReply(
  say('I can’t reach my database just now.'),
  say('Please try again shortly. Look-ups such as {command} still work.', { command: typed('dow today') }),
);

/** Whether the reply is for a fault of the bot's own. */
export function isFailure({ blocks }: Reply): boolean {
  return blocks === APOLOGY.blocks || blocks === NO_DATABASE.blocks;
}

function refuseLongText(text: string, most: number): void {
  if ([...text].length > most)
    throw new InputError(say('That is too long: I read {most, number} characters at most.', { most }));
}

function staleControl(): Refusal {
  return new Refusal(
    say('That button no longer works.'),
    say('Run the command again, or see {command}', { command: typed('help') }),
  );
}

interface RouterOptions {
  readonly throttle?: Throttle | undefined;
  /** Adds to a reply that has a `moment`. */
  readonly onMoment?: (reply: Reply, moment: Moment, context: Context) => Promise<Reply>;
}

/** Turns requests into replies. It is the one error boundary: its methods never reject. */
export class Router {
  readonly catalogue: Catalogue;
  readonly #services: Services;
  readonly #log: Logger;
  readonly #options: RouterOptions;

  constructor(commands: readonly Command[], services: Services, log: Logger, options: RouterOptions = {}) {
    this.catalogue = new Catalogue(commands);
    this.#services = services;
    this.#log = log;
    this.#options = options;
  }

  /** Runs a typed command, with any options that the platform has already named. */
  run(commandLine: string, request: Request, named: Given = {}): Promise<Reply> {
    return this.#guard(request, async (found) => {
      const { form, text } = this.catalogue.resolve(commandLine);
      found(form);
      try {
        for (const part of [text, ...Object.values(named)]) refuseLongText(part, MAX_TEXT_LENGTH);
        const values = parseOptions(form.options, sortOptions(form.options, text, named));
        if (request.mayBeLate && !form.shareable) await refuseIfExpired(request);
        return await form.run(values, { ...this.#services, ...request });
      } catch (error) {
        throw error instanceof InputError ? withExample(error, form) : error;
      }
    });
  }

  /** Runs a control's action. `entered` is the text that was typed at a prompt. */
  press(action: string, request: Request, entered?: string): Promise<Reply> {
    return this.#guard(request, async (found) => {
      const { path, values, shared } = readAction(action);
      if (entered !== undefined) {
        refuseLongText(entered, MAX_PROMPT_LENGTH);
        values.push(entered);
      }
      const handler = this.catalogue.handler(path);
      if (!handler || (shared && !handler.shareable)) throw staleControl();
      found(handler);
      if (request.mayBeLate && !handler.runsIfLate) await refuseIfExpired(request);
      const context = { ...this.#services, ...request, isSharing: shared };
      const reply = await handler.run(pressedValues(handler, values), context);
      return shared && !reply.refused ? shareLookUp(reply, action, context) : reply;
    });
  }

  /** The language to answer in. With the database down or slow, it is the platform's. */
  async languageOf(request: Request, find = readerLanguage): Promise<LanguageCode> {
    const finding = this.#services.database.useIfAvailable((db) => find(db, request));
    // The handler meets the same fault, and reports it.
    return (await finding.catch(() => undefined)) ?? platformLanguage(request) ?? 'en';
  }

  async #guard(
    request: Request,
    work: (found: (handler: Handler) => void) => Promise<Reply>,
  ): Promise<Reply> {
    const startedAt = performance.now();
    if (request.spaceId) {
      this.#services.events.emit('used', request.spaceId, request.user.id);
      this.#services.renames.note(request.spaceId, request.user);
    }
    let command = 'none';
    let reply: Reply;
    let language: Promise<LanguageCode> | undefined;
    try {
      this.#options.throttle?.(request);
      const working = work(({ path }) => {
        command = path;
      });
      // Reading the options can be slow the first time, and must not use up the wait for the language.
      language = this.languageOf(request);
      reply = await working;
      if (reply.moment) reply = await this.#addToMoment(reply, reply.moment, request);
    } catch (error) {
      reply = this.#replyTo(error, command);
    }
    if (reply.placement === 'channel' && !reply.language)
      language = this.languageOf(request, channelLanguage);
    reply = inLanguage(reply.language ?? (await language) ?? platformLanguage(request), reply);
    const outcome = isFailure(reply) ? 'failed' : reply.refused ? 'refused' : 'answered';
    const handled = { platform: platformOf(request.user.id), command, ms: performance.now() - startedAt };
    const count = (arrival: Arrival): boolean =>
      this.#services.events.emit('request', {
        ...handled,
        outcome: arrival === 'arrived' ? outcome : 'undelivered',
      });
    if (request.delivery) request.delivery.whenOver(count);
    else count('arrived');
    return reply;
  }

  /** What was done is stored by now, so a failure here must not turn its reply into an apology. */
  async #addToMoment(reply: Reply, moment: Moment, request: Request): Promise<Reply> {
    try {
      return (await this.#options.onMoment?.(reply, moment, { ...this.#services, ...request })) ?? reply;
    } catch (error) {
      this.#log.error({ err: error }, 'A next step could not be added');
      return reply;
    }
  }

  #replyTo(error: unknown, command: string): Reply {
    if (error instanceof Refusal || error instanceof InputError)
      return refusalReply(error.problem, error.advice);
    this.#log.error({ err: error, command }, 'A command failed');
    return error instanceof StorageError ? NO_DATABASE : APOLOGY;
  }
}

function pressedValues({ options }: Handler, values: readonly string[]): Record<string, unknown> {
  const given = Object.keys(options).flatMap((name, index) => (values[index] ? [[name, values[index]]] : []));
  try {
    return parseOptions(options, Object.fromEntries(given));
  } catch (error) {
    throw error instanceof InputError ? staleControl() : error;
  }
}
