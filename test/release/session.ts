import { renderTerminal } from '../../src/platforms/terminal/render.ts';
import { TerminalSession } from '../../src/platforms/terminal/session.ts';

/** Every field of a value, as "data.rows[].name: string". */
function fieldsOf(value, path = '') {
  if (Array.isArray(value)) return value.flatMap((item) => fieldsOf(item, `${path}[]`));
  if (value === null) return [`${path}: null`];
  if (typeof value !== 'object') return [`${path}: ${typeof value}`];
  return Object.entries(value).flatMap(([key, item]) => fieldsOf(item, path ? `${path}.${key}` : key));
}

/** Types a recorded line in the terminal. A number lets that many milliseconds pass instead. */
export async function playLine(line, { session, scheduler, skip }) {
  if (typeof line === 'string') await session.enter(line);
  for (let passed = 0; typeof line === 'number' && passed < line; passed += 1000) {
    skip(1000);
    await scheduler.settle();
  }
  await scheduler.settle();
}

/** Plays each line, and gives the `--json` fields of what it prints. */
export async function jsonFields({ router, services, scheduler }, skip, lines) {
  let printed = [];
  const session = new TerminalSession(router, (reply) => {
    printed.push(
      JSON.parse(
        renderTerminal(reply, { json: true, colour: false, interactive: true, catalogue: router.catalogue }),
      ),
    );
  });
  services.outbox.add('terminal', () => session);
  const results = [];
  for (const line of lines) {
    printed = [];
    await playLine(line, { session, scheduler, skip });
    results.push([line, [...new Set(printed.flatMap((reply) => fieldsOf(reply)))]]);
  }
  return results;
}
