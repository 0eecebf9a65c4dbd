import { TerminalSession } from '../../src/platforms/terminal/session.ts';
import { playLine } from './session.ts';

/**
 * Types each step's line in the terminal, then each of the step's button labels (by default, those just
 * printed).
 * Returns the steps, each with the labels that pressed something. Those presses are not carried out.
 */
export async function labelsPressed({ router, services, scheduler }, skip, steps) {
  let printed = [];
  let triedPresses: string[] | undefined;
  const watchedRouter = {
    catalogue: router.catalogue,
    languageOf: (request) => router.languageOf(request),
    run: async (...call) => (triedPresses ? { blocks: [] } : router.run(...call)),
    async press(action, ...rest) {
      if (!triedPresses) return router.press(action, ...rest);
      triedPresses.push(action);
      return { blocks: [] };
    },
  };
  const session = new TerminalSession(watchedRouter, (reply) => printed.push(reply));
  services.outbox.add('terminal', () => session);
  const results = [];
  for (const [line, labels] of steps) {
    printed = [];
    await playLine(line, { session, scheduler, skip });
    const buttons = printed
      .flatMap(({ controls = [] }) => controls.flat())
      .flatMap((one) => one.choices ?? one);
    const working = [];
    for (const label of labels ?? new Set(buttons.map((button) => button.label))) {
      triedPresses = [];
      await session.enter(label);
      if (triedPresses.length > 0) working.push(label);
    }
    triedPresses = undefined;
    results.push([line, working]);
  }
  return results;
}
