import { setImmediate as nextTurn } from 'node:timers/promises';
import { at } from '../engine/arithmetic.ts';

interface Batch<Item, Result> {
  readonly items: Item[];
  readonly results: Promise<Result[]>;
}

/** Runs one batch at a time for each key. Whatever arrives meanwhile joins the next. */
export class Batcher<Item, Result> {
  readonly #process: (key: string, items: Item[]) => Promise<Result[]>;
  readonly #gathering = new Map<string, Batch<Item, Result>>();
  readonly #latest = new Map<string, Promise<unknown>>();

  constructor(process: (key: string, items: Item[]) => Promise<Result[]>) {
    this.#process = process;
  }

  async add(key: string, item: Item): Promise<Result> {
    const batch = this.#gathering.get(key) ?? this.#begin(key);
    const index = batch.items.push(item) - 1;
    return at(await batch.results, index);
  }

  /** Resolves once all that has been added so far is processed. */
  async drain(key: string): Promise<void> {
    await this.#latest.get(key);
  }

  #begin(key: string): Batch<Item, Result> {
    const items: Item[] = [];
    const results = Promise.all([this.#latest.get(key), nextTurn()]).then(() => {
      this.#gathering.delete(key);
      return this.#process(key, items);
    });
    const forget = (): void => {
      if (this.#latest.get(key) === settled) this.#latest.delete(key);
    };
    const settled = results.then(forget, forget);
    this.#latest.set(key, settled);
    this.#gathering.set(key, { items, results });
    return { items, results };
  }
}
