import type { Message } from '../../wording/words.ts';
import { say, untranslated } from '../../wording/words.ts';
import { Fraction } from '../fraction.ts';
import { InputError } from '../input-error.ts';
import { quoted } from '../notation.ts';
import { tidy } from './tidy.ts';

const MAX_LENGTH = 120;
const MAX_DEPTH = 10;

export type Variable = 'y' | 't' | 'u' | 'q' | 'r';
export type Operator = '+' | '-' | '*' | '/' | 'div' | 'mod';

export type Expression =
  | { kind: 'number'; value: Fraction }
  | { kind: 'variable'; name: Variable }
  | { kind: 'negate' | 'floor' | 'abs'; operand: Expression }
  | { kind: 'binary'; operator: Operator; left: Expression; right: Expression };

export interface Formula {
  readonly expression: Expression;
  readonly usesDivisor: boolean;
  readonly usesDigits: boolean;
}

const SPELLINGS: Record<string, string> = { '×': '*', '·': '*', '÷': '/', '%': 'mod', '//': 'div' };
const CLOSERS: Record<string, string> = { '(': ')', '⌊': '⌋', '[': ']' };
const NUMBER = String.raw`\d+(?:\.\d+)?`;
const KEYWORD = 'floor|abs|mod|div';
/** A run of letters ends where a keyword starts, so "ymod7" is y mod 7. */
const LETTERS = String.raw`\p{L}+?(?=${KEYWORD}|\P{L}|$)`;
const TOKEN = new RegExp(String.raw`${NUMBER}|${KEYWORD}|//|${LETTERS}|\S`, 'gu');
const ALLOWED_TOKEN = new RegExp(String.raw`^(${NUMBER}|${KEYWORD}|//|[ytuqr]|[-+*/%×·÷()[\]⌊⌋])$`);

function tokenize(text: string): string[] {
  return (text.toLowerCase().match(TOKEN) ?? []).map((token) => {
    if (ALLOWED_TOKEN.test(token)) return SPELLINGS[token] ?? token;
    throw new InputError(say('A formula can’t use {token}.', { token: quoted(token) }), {
      advice: say('It takes y, t, u, q, r, numbers, + − * /, mod, floor( ) and abs( ).'),
    });
  });
}

function isVariable(token: string): token is Variable {
  return /^[ytuqr]$/.test(token);
}

function isFunction(token: string): token is 'floor' | 'abs' {
  return token === 'floor' || token === 'abs';
}

class Parser {
  readonly #tokens: readonly string[];
  #position = 0;

  constructor(tokens: readonly string[]) {
    this.#tokens = tokens;
  }

  whole(): Expression {
    const expression = this.#sum(0);
    if (this.#next !== '') throw this.#expected(say('an operator such as +'));
    return expression;
  }

  get #next(): string {
    return this.#tokens[this.#position] ?? '';
  }

  #take<Token extends string>(...wanted: Token[]): Token | undefined {
    const token = wanted.find((candidate) => candidate === this.#next);
    if (token) this.#position++;
    return token;
  }

  #expected(needed: Message): InputError {
    return new InputError(
      this.#next === ''
        ? say('The formula ends where it needs {needed}.', { needed })
        : say('The formula has {found} where it needs {needed}.', { found: quoted(this.#next), needed }),
    );
  }

  #sum(depth: number): Expression {
    let left = this.#product(depth);
    for (let operator = this.#take('+', '-'); operator; operator = this.#take('+', '-')) {
      left = { kind: 'binary', operator, left, right: this.#product(depth) };
    }
    return left;
  }

  #product(depth: number): Expression {
    let left = this.#factor(depth);
    for (;;) {
      const sideBySide = isVariable(this.#next) || isFunction(this.#next) || this.#next in CLOSERS;
      const operator = sideBySide ? '*' : this.#take('*', '/', 'div', 'mod');
      if (!operator) return left;
      left = { kind: 'binary', operator, left, right: this.#factor(depth) };
    }
  }

  #factor(depth: number): Expression {
    if (depth > MAX_DEPTH)
      throw new InputError(say('The formula nests more than {most} levels deep.', { most: MAX_DEPTH }));
    if (this.#take('-')) return { kind: 'negate', operand: this.#factor(depth + 1) };
    if (this.#take('+')) return this.#factor(depth + 1);
    const token = this.#next;
    const closer = CLOSERS[token];
    if (!closer && !isFunction(token) && !isVariable(token) && !/^\d/.test(token)) {
      throw this.#expected(say('a number or a letter'));
    }
    this.#position++;
    if (closer) {
      const operand = this.#sum(depth + 1);
      if (!this.#take(closer)) throw this.#expected(say('a closing {closer}', { closer }));
      // Square brackets are the older way to write a floor.
      return token === '(' ? operand : { kind: 'floor', operand };
    }
    if (isFunction(token)) {
      if (this.#next !== '(') throw this.#expected(say('( after {name}', { name: untranslated(token) }));
      return { kind: token, operand: this.#factor(depth) };
    }
    if (isVariable(token)) return { kind: 'variable', name: token };
    const [whole = '', decimals = ''] = token.split('.');
    return { kind: 'number', value: new Fraction(BigInt(whole + decimals), 10n ** BigInt(decimals.length)) };
  }
}

export function parseFormula(typed: string): Formula {
  const text = tidy(typed).replace(/["'`]/g, '');
  if (text.length > MAX_LENGTH) {
    throw new InputError(
      say('The formula has {length} characters, and the most is {most}.', {
        length: text.length,
        most: MAX_LENGTH,
      }),
    );
  }
  const tokens = tokenize(text);
  return {
    expression: new Parser(tokens).whole(),
    usesDivisor: tokens.includes('q') || tokens.includes('r'),
    usesDigits: tokens.includes('t') || tokens.includes('u'),
  };
}
