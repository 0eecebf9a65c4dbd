import { languageName, type Message, say } from '../../wording/words.ts';
import { quoted } from '../notation.ts';
import { senseOf, speaks, type Token } from './meaning.ts';
import type { DateReading } from './phrase.ts';

/** The kinds of word that name a date, rather than join its parts. */
const DECISIVE: readonly Token['kind'][] = ['month', 'weekday', 'relativeDay', 'holiday', 'era'];

/** A word that was read in a language other than the user's, such as "ma", and means something else elsewhere. */
export interface FalseFriend {
  /** Whether one of its other meanings is in the user's own language. */
  readonly hasOwnMeaning: boolean;
  readonly remark: Message;
}

/** Finds the first such word that a reading hangs on. `words` holds every meaning of each word. */
export function falseFriendIn(
  tokens: readonly Token[],
  { statedWeekday }: DateReading,
  words: readonly Token[][],
  locale: string | undefined,
): FalseFriend | undefined {
  for (const token of tokens) {
    const { kind, language, text } = token;
    const isOnlyStated = kind === 'weekday' && statedWeekday !== undefined;
    if (!language || !DECISIVE.includes(kind) || isOnlyStated) continue;
    const meanings =
      words.find((word) => word.includes(token))?.filter((other) => DECISIVE.includes(other.kind)) ?? [];
    const agrees = (other: Token): boolean => senseOf(other) === senseOf(token);
    const own = meanings.filter((other) => speaks(locale, other.language));
    if (own.some(agrees) || meanings.every((other) => agrees(other) || other.language === language)) continue;
    return {
      hasOwnMeaning: own.length > 0,
      remark: say('I took {text} to be {language}.', {
        text: quoted(text),
        language: languageName(language),
      }),
    };
  }
  return undefined;
}
