import { fold, tidy } from '../reading/tidy.ts';
import { ENGLISH } from './english.ts';
import { foreignWords } from './languages.ts';
import { type Definition, type Meaning, senseOf } from './meaning.ts';
import { endsOffset } from './offsets.ts';
import { withPickedWords } from './picked-words.ts';

/** These scripts put no spaces between words, so each of their letters is a piece of its own. */
const UNSPACED_LETTER = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}]`;
const INNER_APOSTROPHE = String.raw`(?<=\p{L})'(?=\p{L})`;
const WORD = String.raw`(?:(?!${UNSPACED_LETTER})[\p{L}\p{M}]|${INNER_APOSTROPHE})+`;
const SEPARATORS = String.raw`\s,./\\\-_*~\x60'"()[\]|?!;:。、،°¿¡「」・`;
const PIECE = new RegExp(String.raw`\d+|${UNSPACED_LETTER}|${WORD}|[^${SEPARATORS}]`, 'gu');

/** The numbers, words and signs of a text, without the punctuation between them. */
export function piecesOf(text: string): RegExpExecArray[] {
  return [...text.matchAll(PIECE)];
}

/** Drops case, apostrophes, a leading zero, and the "d’" that Catalan and French join to a month. */
function keyFor(piece: string): string {
  return piece.toLowerCase().replace(/^d'|^0(?=\d)|'/g, '');
}

/** A dictionary from a word, or several such as "good friday", to all of its meanings. */
export class Lexicon {
  readonly #exact = new Map<string, Meaning[]>();
  readonly #unaccented = new Map<string, Meaning[]>();
  /** Every prefix of an entry, so that `find` can stop early in a long text. */
  readonly #prefixes = new Set<string>();
  readonly #pieces = new Set<string>();

  constructor(definitions: readonly Definition[]) {
    const seen = new Set<string>();
    for (const [words, meaning] of definitions) {
      const identity = `${words} ${senseOf(meaning)} ${meaning.language}`;
      if (seen.has(identity)) continue;
      seen.add(identity);
      const pieces = piecesOf(tidy(words)).map(([piece]) => keyFor(piece));
      const [key, plain] = [pieces.join(' '), pieces.map(fold)];
      this.#exact.set(key, [...(this.#exact.get(key) ?? []), meaning]);
      this.#unaccented.set(fold(key), [...(this.#unaccented.get(fold(key)) ?? []), meaning]);
      for (const [index, piece] of plain.entries()) {
        this.#pieces.add(piece);
        this.#prefixes.add(plain.slice(0, index + 1).join(' '));
      }
    }
  }

  knows(piece: string): boolean {
    return this.#pieces.has(fold(keyFor(piece)));
  }

  /** Finds the longest entry that these pieces start with. Accents are optional, but an exact match wins. */
  find(pieces: readonly string[]): { length: number; meanings: readonly Meaning[] } | undefined {
    let found: ReturnType<Lexicon['find']>;
    let key = '';
    for (const [index, piece] of pieces.entries()) {
      key = `${key} ${keyFor(piece)}`.trim();
      const plain = fold(key);
      if (!this.#prefixes.has(plain)) break;
      const loose = this.#unaccented.get(plain)?.filter(({ language }) => language || key === plain);
      const meanings = (key !== plain && this.#exact.get(key)) || loose;
      if (meanings?.length) found = { length: index + 1, meanings };
    }
    return found;
  }
}

let english: Lexicon | undefined;
let everyLanguage: Lexicon | undefined;

export function englishLexicon(): Lexicon {
  english ??= new Lexicon(ENGLISH);
  return english;
}

/** Built on first use, because collecting every language's words from `Intl` would slow the bot's start. */
export function fullLexicon(): Lexicon {
  everyLanguage ??= new Lexicon([...ENGLISH, ...withPickedWords(foreignWords())]);
  return everyLanguage;
}

/** Whether one word of a command could belong to a date. */
export function isDateWord(word: string): boolean {
  if (/^\W*\d/.test(word) || word.startsWith('<t:')) return true;
  return piecesOf(word).every(
    ([piece]) =>
      !/\p{L}/u.test(piece) ||
      englishLexicon().knows(piece) ||
      fullLexicon().knows(piece) ||
      endsOffset(piece),
  );
}

const JOINING_KINDS: readonly Meaning['kind'][] = ['filler', 'numberWord', 'and', 'at', 'in', 'onThe'];

/** Whether a text that starts with this word is likely a date. A foreign word such as "dos" only joins a date's parts. */
export function opensDate(word: string): boolean {
  if (englishLexicon().knows(word)) return true;
  const { meanings = [] } = fullLexicon().find(piecesOf(word).map(([piece]) => piece)) ?? {};
  return meanings.some(({ kind }) => !JOINING_KINDS.includes(kind));
}
