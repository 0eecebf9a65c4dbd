import { vi } from 'vitest';

/** Waits until `find` gives something, and returns it. */
export function eventually<Found>(what: string, find: () => Found | Promise<Found>) {
  return vi.waitFor(
    async () => {
      const found = await find();
      if (!found) throw new Error(`Still waiting for ${what}`);
      return found;
    },
    { timeout: 30_000, interval: 5 },
  );
}
