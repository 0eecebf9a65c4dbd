import type { ShownBlock } from '../../chat/translate.ts';
import type { Language } from '../../wording/language.ts';
import type { Span } from '../../wording/span.ts';
import type { Message } from '../../wording/words.ts';
import { say } from '../../wording/words.ts';

/** The player at the start, who is the terminal's admin. Their id is made from this, in any language. */
export const OWNER = 'You';
export const OWNER_NAME: Message = say('You');

/** A mention shows the player's id, so the owner's is replaced by their name. */
export function withOwnerNamed(block: ShownBlock, language: Language): ShownBlock {
  const named = (span: Span): Span =>
    typeof span !== 'string' && span.kind === 'mention' && span.id === OWNER.toLowerCase()
      ? { ...span, text: `@${language.text(OWNER_NAME)}` }
      : span;
  return block.kind === 'line' ? { ...block, text: block.text.map(named) } : block;
}
