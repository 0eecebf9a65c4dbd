import { setTimeout as sleep } from 'node:timers/promises';

/** Polls `find` until it returns a truthy value, and returns that value. */
export async function eventually<Found>(
  what: string,
  find: () => Found | Promise<Found>,
  timeoutMs = 30_000,
) {
  // Most waits are over in a millisecond or two, so the pauses start short.
  for (
    let tries = 0, giveUpAt = Date.now() + timeoutMs;
    Date.now() < giveUpAt;
    await sleep(++tries < 10 ? 1 : 5)
  ) {
    const found = await find();
    if (found) return found;
  }
  throw new Error(`Still waiting for ${what}`);
}

export function gate() {
  let open: () => void;
  const opened = new Promise<void>((resolve) => {
    open = resolve;
  });
  return { opened, open };
}
