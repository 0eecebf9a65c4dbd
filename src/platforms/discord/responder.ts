import {
  InteractionType,
  MessageFlags,
  type REST,
  RESTJSONErrorCodes,
  InteractionResponseType as ResponseType,
  Routes,
} from 'discord.js';
import type { Logger } from 'pino';
import type { FailedAssumption } from '../../chat/assumptions.ts';
import { DeliveryError } from '../../chat/channels.ts';
import type { Services } from '../../chat/context.ts';
import { type Arrival, Delivery } from '../../chat/delivery.ts';
import { hasGraphics, withoutGraphics } from '../../chat/graphics.ts';
import { wordsOnly } from '../../chat/layout.ts';
import type { Speller } from '../../chat/plain-text.ts';
import { refusalReply, TRY_AGAIN } from '../../chat/refusal.ts';
import type { Prompt, Reply } from '../../chat/reply.ts';
import { inLanguage, line } from '../../chat/reply.ts';
import { reasonOf } from '../../support/setup-error.ts';
import { languageFor } from '../../wording/languages.ts';
import { say, untranslated } from '../../wording/words.ts';
import { sendPatiently } from '../patience.ts';
import { isRefusal, passingError } from './api.ts';
import type { Attachment, Attachments } from './attachments.ts';
import { mayEmbed } from './permissions.ts';
import { renderDiscord, renderModal } from './render.ts';
import type { Answerable } from './request.ts';

const { UnknownInteraction, InteractionHasAlreadyBeenAcknowledged } = RESTJSONErrorCodes;
/** An interaction expires after 3 s, so a longer wait for its first response is no use. */
const LONGEST_CALLBACK_WAIT_MS = 2500;

const SEE_CHANNEL: Reply = { blocks: [line(say('Here it comes, for everyone to see.'))] };

/** What every interaction is answered with. `uploads` waits longer than `rest` does. */
export interface ResponderTools {
  readonly rest: REST;
  readonly uploads: REST;
  readonly attachments: Attachments;
  readonly hasPictures: boolean;
  readonly spell: Speller;
  readonly log: Logger;
  readonly services: Pick<Services, 'events' | 'withTimeout'>;
}

/** A reply that Discord itself refuses would be refused again. */
function classify(error: unknown): DeliveryError {
  return isRefusal(error)
    ? new DeliveryError('closed', `${error.code} ${error.message}`, { cause: error })
    : passingError(error);
}

/** Answers one interaction: at once if it can, or else by deferring and then following up. */
export class Responder {
  readonly delivery: Delivery;
  readonly #interaction: Answerable;
  readonly #tools: ResponderTools;
  #deferral: Promise<boolean> | undefined;

  constructor(interaction: Answerable, tools: ResponderTools) {
    this.#interaction = interaction;
    this.#tools = tools;
    this.delivery = new Delivery(tools.services.withTimeout);
  }

  /** Tells Discord that a reply is coming. Returns false if the interaction has expired. */
  defer(): Promise<boolean> {
    const body = this.#isPress
      ? { type: ResponseType.DeferredMessageUpdate }
      : { type: ResponseType.DeferredChannelMessageWithSource, data: { flags: MessageFlags.Ephemeral } };
    this.#deferral ??= this.#callback(body).catch((error: unknown) => {
      this.#tools.log.error({ err: error }, 'A Discord interaction went unanswered');
      return false;
    });
    return this.#deferral;
  }

  /** Defers the press as an update, since only then may its token edit the pressed message. */
  editor(): (reply: Reply) => Promise<void> {
    const { application_id: applicationId, token } = this.#interaction;
    const { rest, spell, log } = this.#tools;
    const deferral = this.defer();
    return async (reply) => {
      if (!(await deferral)) return;
      const body = renderDiscord(reply, spell, mayEmbed(this.#interaction));
      await rest
        .patch(Routes.webhookMessage(applicationId, token), { body, auth: false })
        .catch((error: unknown) => {
          log.debug({ err: error }, 'A live update was dropped');
          // Someone may have deleted the message, which says nothing about Discord.
          if ((error as { code?: unknown }).code !== RESTJSONErrorCodes.UnknownMessage)
            this.#reportIfRefused('live_update', classify(error));
        });
    };
  }

  /** Falls back to the reply's text alone if Discord refuses it, since an apology for an answer that counted would mislead. */
  async deliver(reply: Reply): Promise<Arrival> {
    const { prompt, file } = reply;
    const hasPicture = hasGraphics(reply);
    const { attachments, hasPictures, log } = this.#tools;
    if (hasPicture && !hasPictures) return this.deliver(withoutGraphics(reply));
    if (prompt) return this.#deferral ? this.deliver(prompt.ifLate) : this.#openModal(prompt, reply);
    // Neither drawing nor uploading is sure to end within the deadline.
    if (file || hasPicture) void this.defer();
    if (this.#deferral && !(await this.#deferral)) return 'lost';
    try {
      return await this.#send(reply, await attachments.of(reply));
    } catch (error) {
      // A plainer form helps only if the reply itself, or its upload, was at fault.
      const isPassing = error instanceof DeliveryError && error.fault !== 'closed';
      if (isPassing && (error.isRateLimit || !(file || hasPicture))) throw error;
      log.error({ err: error }, 'Discord did not take a reply');
      if (!file) this.#reportIfRefused(hasPicture ? 'graphic' : 'layout', error);
      if (hasPicture) return this.deliver(withoutGraphics(reply));
      const fileProblem = say('Discord didn’t take the file ({reason}).', {
        reason: untranslated(reasonOf(error)),
      });
      return this.#send(
        file ? inLanguage(reply.language, refusalReply(fileProblem, TRY_AGAIN)) : wordsOnly(reply),
        [],
      );
    }
  }

  get #isPress(): boolean {
    return this.#interaction.type === InteractionType.MessageComponent;
  }

  #reportIfRefused(assumption: FailedAssumption['assumption'], error: unknown): void {
    if (error instanceof DeliveryError && error.fault === 'closed')
      this.#tools.services.events.emit('assumptionFailed', {
        assumption,
        platform: 'discord',
        evidence: error.message,
      });
  }

  async #openModal(prompt: Prompt, { blocks, language }: Reply): Promise<Arrival> {
    const data = renderModal(prompt, blocks, this.#tools.spell, languageFor(language));
    try {
      return (await this.#callback({ type: ResponseType.Modal, data })) ? 'arrived' : 'lost';
    } catch (error) {
      if (!(error instanceof DeliveryError) || error.fault !== 'closed') throw error;
      this.#reportIfRefused('modal', error);
      return this.deliver(prompt.ifLate);
    }
  }

  /** Makes the first response. Returns false if the interaction has expired. */
  #callback(body: object): Promise<boolean> {
    const { id, token } = this.#interaction;
    const send = async (): Promise<boolean> => {
      try {
        await this.#tools.rest.post(Routes.interactionCallback(id, token), { body, auth: false });
        return true;
      } catch (error) {
        const { code } = error as { code?: unknown };
        // A call whose response was lost is repeated, so this error means that the first try got through.
        if (code === InteractionHasAlreadyBeenAcknowledged) return true;
        if (code !== UnknownInteraction) throw error;
        this.#tools.log.warn('A Discord interaction had expired, and went unanswered');
        return false;
      }
    };
    return sendPatiently(send, {
      classify,
      delivery: this.delivery,
      longestWaitMs: LONGEST_CALLBACK_WAIT_MS,
    });
  }

  async #send(reply: Reply, files: Attachment[]): Promise<Arrival> {
    const { application_id: applicationId, token, message: pressed } = this.#interaction;
    const { rest, uploads, spell } = this.#tools;
    const attachments = files.map(({ name, description }, id) => ({
      id: `${id}`,
      filename: name,
      description,
    }));
    const message = { ...renderDiscord(reply, spell), attachments };
    const fresh = { ...message, flags: reply.placement === 'channel' ? undefined : MessageFlags.Ephemeral };
    const isPressedPrivate = Boolean((pressed?.flags ?? 0) & MessageFlags.Ephemeral);
    const replaces = reply.placement === 'in-place' && this.#isPress && isPressedPrivate;
    if (!this.#deferral) {
      const type = replaces ? ResponseType.UpdateMessage : ResponseType.ChannelMessageWithSource;
      return (await this.#callback({ type, data: replaces ? message : fresh })) ? 'arrived' : 'lost';
    }
    const api = files.length > 0 ? uploads : rest;
    const isPublic = reply.placement === 'channel';
    // A deferred command is private, and so is its first follow-up unless the deferral has been answered.
    if (isPublic && !this.#isPress) await this.#send(inLanguage(reply.language, SEE_CHANNEL), []);
    const isEdit = replaces || (!this.#isPress && !isPublic);
    const send = (): Promise<unknown> =>
      isEdit
        ? api.patch(Routes.webhookMessage(applicationId, token), { body: message, files, auth: false })
        : api.post(Routes.webhook(applicationId, token), { body: fresh, files, auth: false });
    await sendPatiently(send, {
      classify,
      delivery: this.delivery,
      mayRepeat: !isPublic,
    });
    return 'arrived';
  }
}
