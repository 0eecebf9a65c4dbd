import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { TEST_BUILD } from '../test/harness/build.ts';

/** A bug for each thing that the audit recounts, as a change to the built bot's text. */
const BUGS = {
  'row.ref("excluded.points")': 'row.ref("tallies.points")',
  'row("tallies.correctMs", "+", row.ref("excluded.correctMs"))': 'row.ref("excluded.correctMs")',
  'mu: ref("excluded.mu")': 'mu: ref("records.mu")',
  'correct: correct + Number(isRight)': 'correct: correct + 1',
  'streak: streakBefore': 'streak: 1 + streakBefore',
  '- Math.min(1, misses.length)': '+ 1',
};

/** Makes a copy of the bot with those bugs, and returns the command that runs it. */
export function sabotagedBot() {
  // The copy goes under node_modules, so that its imports of packages still resolve.
  const folder = fileURLToPath(new URL('../node_modules/.cache/sabotaged/', import.meta.url));
  rmSync(folder, { recursive: true, force: true });
  cpSync(TEST_BUILD, folder, { recursive: true });
  const files = readdirSync(folder)
    .filter((name) => name.endsWith('.js'))
    .map((name) => folder + name);
  for (const [sound, broken] of Object.entries(BUGS)) {
    const file = files.find((path) => readFileSync(path, 'utf8').includes(sound));
    if (!file) throw new Error(`The bot no longer has “${sound}” to break`);
    writeFileSync(file, readFileSync(file, 'utf8').replace(sound, broken));
  }
  return [process.execPath, `${folder}main.js`];
}
