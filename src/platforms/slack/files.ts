import { nativeId } from '../../chat/ids.ts';
import { refusalReply } from '../../chat/refusal.ts';
import { inLanguage, line, type Reply } from '../../chat/reply.ts';
import { reasonOf } from '../../support/setup-error.ts';
import { say, untranslated } from '../../wording/words.ts';
import { sendPatiently } from '../patience.ts';
import { deliveryError } from './channels.ts';
import type { SlackRequest } from './request.ts';

/** A private reply cannot carry a file, so the file goes by direct message. */
export async function sendFileByDm(reply: Reply, request: SlackRequest): Promise<Reply> {
  if (!reply.file) return reply;
  try {
    const { name: filename, text: content } = reply.file;
    const upload = async (): Promise<unknown> => {
      const client = await request.client();
      const { channel } = await client.conversations.open({ users: nativeId(request.user.id) });
      if (!channel?.id) throw new Error('no conversation was opened');
      return client.filesUploadV2({ channel_id: channel.id, filename, content });
    };
    await sendPatiently(upload, { classify: deliveryError, mayRepeat: false });
    return { ...reply, blocks: [...reply.blocks, line(say('The file is in my direct message to you.'))] };
  } catch (error) {
    const refusal = refusalReply(
      say('I couldn’t send you the file ({reason}).', { reason: untranslated(reasonOf(error)) }),
      say('Try again, or check that the app has the files:write and im:write scopes.'),
    );
    return inLanguage(reply.language, refusal);
  }
}
