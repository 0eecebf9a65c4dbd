import type { webApi } from '@slack/bolt';
import { line, type Reply } from '../../chat/reply.ts';
import { refusalReply } from '../../chat/router.ts';
import { reasonOf } from '../../setup-error.ts';

/** A private reply cannot carry a file, so the file goes by direct message. */
export async function sendFileAside(reply: Reply, client: webApi.WebClient, userId: string): Promise<Reply> {
  if (!reply.file) return reply;
  try {
    const { channel } = await client.conversations.open({ users: userId });
    if (!channel?.id) throw new Error('no conversation was opened');
    await client.filesUploadV2({
      channel_id: channel.id,
      filename: reply.file.name,
      content: reply.file.text,
    });
    return { ...reply, blocks: [...reply.blocks, line('The file is in my direct message to you.')] };
  } catch (error) {
    return refusalReply(
      `I couldn’t send you the file (${reasonOf(error)}). Try again, or check that the app has the files:write and im:write scopes.`,
    );
  }
}
