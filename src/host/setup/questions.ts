import { createInterface, type Interface } from 'node:readline';
import { Writable } from 'node:stream';
import { SetupError } from '../../support/setup-error.ts';

/** Asks the host questions, at a terminal or through a pipe. */
export class Questions {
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
    this.#input.on('SIGINT', () => this.#input.close());
    this.#lines = this.#input[Symbol.asyncIterator]();
  }

  async ask(question: string): Promise<string> {
    this.#input.setPrompt(`${question} `);
    process.stdout.write(`${question} `);
    const { value, done } = await this.#lines.next();
    if (done || this.#isHidden || !this.#input.terminal) process.stdout.write('\n');
    if (done) throw new SetupError('Setup was stopped, and nothing was changed.');
    return value.trim();
  }

  askSecret(question: string): Promise<string> {
    this.#isHidden = true;
    return this.ask(`${question} (it won’t show):`).finally(() => {
      this.#isHidden = false;
    });
  }

  /** Anything but a yes is a no. */
  async confirm(question: string): Promise<boolean> {
    return /^y(es)?$/i.test(await this.ask(`${question} [y/N]`));
  }

  close(): void {
    this.#input.close();
  }
}
