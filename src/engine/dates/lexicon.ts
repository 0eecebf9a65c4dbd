import { fold, tidy } from '../reading/tidy.ts';
import { ENGLISH } from './english.ts';
import { foreignWords } from './languages.ts';
import type { Definition, Meaning } from './meaning.ts';

/** These are written with no spaces, so each of their letters is a piece. */
const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}`;
const PIECE = new RegExp(
  String.raw`\d+|[${UNSPACED}]|(?:(?![${UNSPACED}])[\p{L}\p{M}]|(?<=\p{L})'(?=\p{L}))+|[^\s,./\\\-_*~\x60'"()[\]|?!;:。、،°]`,
  'gu',
);

/** The numbers, words and signs of a text, without the punctuation between them. */
export function piecesOf(text: string): RegExpExecArray[] {
  return [...text.matchAll(PIECE)];
}

/** Catalan and French run "d’" into a month. */
function keyFor(piece: string): string {
  return piece.toLowerCase().replace(/^d'|^0(?=\d)|'/g, '');
}

/** Words, and runs of words, with all that each can mean. */
export class Lexicon {
  readonly #exact = new Map<string, Meaning[]>();
  readonly #unaccented = new Map<string, Meaning[]>();
  /** Every start of a run, so that a search stops as soon as none can match. */
  readonly #starts = new Set<string>();
  readonly #pieces = new Set<string>();

  constructor(definitions: readonly Definition[]) {
    const seen = new Set<string>();
    for (const [words, meaning] of definitions) {
      const identity = `${words} ${meaning.kind} ${meaning.value} ${meaning.language}`;
      if (seen.has(identity)) continue;
      seen.add(identity);
      const pieces = piecesOf(tidy(words)).map(([piece]) => keyFor(piece));
      const [key, plain] = [pieces.join(' '), pieces.map(fold)];
      this.#exact.set(key, [...(this.#exact.get(key) ?? []), meaning]);
      this.#unaccented.set(fold(key), [...(this.#unaccented.get(fold(key)) ?? []), meaning]);
      for (const [index, piece] of plain.entries()) {
        this.#pieces.add(piece);
        this.#starts.add(plain.slice(0, index + 1).join(' '));
      }
    }
  }

  knows(piece: string): boolean {
    return this.#pieces.has(fold(keyFor(piece)));
  }

  /** The longest run at the start of these pieces. Accents may be left off, but those that are typed count. */
  find(pieces: readonly string[]): { length: number; meanings: readonly Meaning[] } | undefined {
    let found: ReturnType<Lexicon['find']>;
    let key = '';
    for (const [index, piece] of pieces.entries()) {
      key = `${key} ${keyFor(piece)}`.trim();
      const plain = fold(key);
      if (!this.#starts.has(plain)) break;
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

/** It is built on first need, since that is slower than starting the bot should be. */
export function fullLexicon(): Lexicon {
  everyLanguage ??= new Lexicon([...ENGLISH, ...foreignWords()]);
  return everyLanguage;
}

/** Whether one word of a command could belong to a date. */
export function isDateWord(word: string): boolean {
  if (/^\W*\d|^<t:/.test(word)) return true;
  return piecesOf(word).every(
    ([piece]) => !/\p{L}/u.test(piece) || englishLexicon().knows(piece) || fullLexicon().knows(piece),
  );
}
