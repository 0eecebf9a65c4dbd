import { setImmediate as nextTurn } from 'node:timers/promises';

interface Batch {
  readonly items: unknown[];
  readonly results: Promise<unknown[]>;
}

/** Runs one batch at a time for each key. Whatever arrives meanwhile joins the next. */
export class Batcher {
  readonly #gathering = new Map<string, Batch>();
  readonly #latest = new Map<string, Promise<unknown>>();

  /** A batch is processed by its first item's function, so all who share a key must give the same one. */
  async add<Item, Result>(
    key: string,
    item: Item,
    process: (items: Item[]) => Promise<Result[]>,
  ): Promise<Result> {
    const batch = this.#gathering.get(key) ?? this.#begin(key, process);
    const index = batch.items.push(item) - 1;
    return (await batch.results)[index] as Result;
  }

  /** Resolves once all that has been added so far is processed. */
  async drain(key: string): Promise<void> {
    await this.#latest.get(key);
  }

  #begin<Item>(key: string, process: (items: Item[]) => Promise<unknown[]>): Batch {
    const items: Item[] = [];
    const results = Promise.all([this.#latest.get(key), nextTurn()]).then(() => {
      this.#gathering.delete(key);
      return process(items);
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
