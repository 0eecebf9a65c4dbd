import { once } from 'node:events';
import { createInterface, type Interface } from 'node:readline';
import { Writable } from 'node:stream';
import { SetupError } from '../../support/setup-error.ts';

const STOPPED = 'Setup was stopped, and nothing was changed.';

/** Asks the host questions, at a terminal or through a pipe. */
export class Questions {
  /** Rejects at Ctrl-C. */
  readonly interrupted: Promise<never>;
  readonly #input: Interface;
  readonly #lines: AsyncIterator<string>;
  #isHidden = false;

  constructor() {
    // At a terminal it is readline that echoes each key, so a secret is hidden by dropping what it writes.
    const echo = new Writable({
      write: (text, _encoding, done) => {
        if (!this.#isHidden) process.stdout.write(text);
        done();
      },
    });
    const terminal = process.stdin.isTTY === true;
    this.#input = createInterface({ input: process.stdin, output: echo, terminal, historySize: 0 });
    this.interrupted = once(this.#input, 'SIGINT').then(() => Promise.reject(new SetupError(STOPPED)));
    this.#lines = this.#input[Symbol.asyncIterator]();
  }

  async ask(question: string): Promise<string> {
    this.#input.setPrompt(`${question} `);
    process.stdout.write(`${question} `);
    const { value, done } = await this.#lines.next();
    if (done || this.#isHidden || !this.#input.terminal) process.stdout.write('\n');
    if (done) throw new SetupError(STOPPED);
    return value.trim();
  }

  askSecret(question: string): Promise<string> {
    this.#isHidden = true;
    return this.ask(`${question} (it won’t show):`).finally(() => {
      this.#isHidden = false;
    });
  }

  /** An empty answer is a no. Any that is neither is asked for again. */
  async confirm(question: string): Promise<boolean> {
    const answer = await this.ask(`${question} [y/N]`);
    return /^(no?)?$/i.test(answer) ? false : /^y(es)?$/i.test(answer) || this.confirm(question);
  }

  close(): void {
    this.#input.close();
  }
}
