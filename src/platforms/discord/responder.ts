import {
  InteractionType,
  MessageFlags,
  type REST,
  RESTJSONErrorCodes,
  InteractionResponseType as ResponseType,
  Routes,
} from 'discord.js';
import type { Logger } from 'pino';
import { isGraphic, withoutGraphics, wordsOnly } from '../../chat/layout.ts';
import type { Speller } from '../../chat/plain-text.ts';
import type { Reply } from '../../chat/reply.ts';
import { refusalReply } from '../../chat/router.ts';
import { reasonOf } from '../../support/setup-error.ts';
import type { Attachment, Attachments } from './attachments.ts';
import { mayEmbed } from './permissions.ts';
import { renderDiscord, renderModal } from './render.ts';
import type { Answerable } from './request.ts';

const { UnknownInteraction, InteractionHasAlreadyBeenAcknowledged } = RESTJSONErrorCodes;

/** What every interaction is answered with. `uploads` waits longer than `rest` does. */
export interface ResponderTools {
  readonly rest: REST;
  readonly uploads: REST;
  readonly attachments: Attachments;
  readonly hasPictures: boolean;
  readonly spell: Speller;
  readonly log: Logger;
}

/** Answers one interaction: at once if it can, or else by deferring and then following up. */
export class Responder {
  readonly #interaction: Answerable;
  readonly #tools: ResponderTools;
  #deferral: Promise<boolean> | undefined;

  constructor(interaction: Answerable, tools: ResponderTools) {
    this.#interaction = interaction;
    this.#tools = tools;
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
        .catch((error: unknown) => log.debug({ err: error }, 'A live update was dropped'));
    };
  }

  /** Falls back to the reply's text alone if Discord refuses it, since an apology for an answer that counted would mislead. */
  async deliver(reply: Reply): Promise<void> {
    const { prompt, file } = reply;
    const hasPicture = reply.blocks.some(isGraphic);
    const { attachments, spell, log } = this.#tools;
    if (hasPicture && !this.#tools.hasPictures) return this.deliver(withoutGraphics(reply));
    if (prompt && this.#deferral) return this.deliver(prompt.ifLate);
    if (prompt) {
      await this.#callback({ type: ResponseType.Modal, data: renderModal(prompt, reply.blocks, spell) });
      return;
    }
    // Neither drawing nor uploading is sure to end within the deadline.
    if (file || hasPicture) void this.defer();
    if (this.#deferral && !(await this.#deferral)) return;
    try {
      await this.#send(reply, await attachments.of(reply));
    } catch (error) {
      log.error({ err: error }, 'Discord did not take a reply');
      if (hasPicture) return this.deliver(withoutGraphics(reply));
      const fileProblem = `Discord didn’t take the file (${reasonOf(error)}). Please try again.`;
      await this.#send(file ? refusalReply(fileProblem) : wordsOnly(reply), []);
    }
  }

  get #isPress(): boolean {
    return this.#interaction.type === InteractionType.MessageComponent;
  }

  async #callback(body: object): Promise<boolean> {
    const { id, token } = this.#interaction;
    try {
      await this.#tools.rest.post(Routes.interactionCallback(id, token), { body, auth: false });
      return true;
    } catch (error) {
      const { code } = error as { code?: unknown };
      // discord.js repeats a call whose response was lost, so this error means that the first try got through.
      if (code === InteractionHasAlreadyBeenAcknowledged) return true;
      if (code !== UnknownInteraction) throw error;
      this.#tools.log.warn('A Discord interaction had expired, and went unanswered');
      return false;
    }
  }

  async #send(reply: Reply, files: Attachment[]): Promise<void> {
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
      await this.#callback({ type, data: replaces ? message : fresh });
      return;
    }
    const api = files.length > 0 ? uploads : rest;
    await (replaces || !this.#isPress
      ? api.patch(Routes.webhookMessage(applicationId, token), { body: message, files, auth: false })
      : api.post(Routes.webhook(applicationId, token), { body: fresh, files, auth: false }));
  }
}
