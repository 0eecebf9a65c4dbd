import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';

// Checks that each import in the source, type imports included, keeps to the layers of docs/architecture.md.

const features = (names) => names.split(' ').map((name) => `src/features/${name}/`);

/** A file belongs to the longest path that it starts with. It may import its own part, and the rows below. */
const LAYERS = [
  ['src/main.ts'],
  ['src/host/'],
  ['src/host/settings/'],
  ['commands/', 'src/platforms/discord/', 'src/platforms/slack/', 'src/platforms/terminal/'],
  ['src/platforms/'],
  features('welcome departures'),
  features('guide'),
  features('boards stats lookup'),
  features('course trial sprint settings privacy'),
  features('duel reminders roles'),
  features('challenge daily practice'),
  features('ranks methods help'),
  ['src/quiz/'],
  ['src/chat/'],
  ['src/store/'],
  ['src/store/migrations/'],
  ['src/support/'],
  ['src/engine/dates/', 'src/engine/formulas/'],
  ['src/engine/systems/'],
  ['src/engine/methods/', 'src/engine/reading/'],
  ['src/engine/'],
  ['src/wording/'],
];

/** What else is forbidden: the importing files, what they may not import, and why. */
const BANS = [
  [/^(?!src\/platforms\/discord\/)/, /^(discord\.js|@discordjs\/)/, 'only an adapter imports its SDK'],
  [/^(?!src\/platforms\/slack\/)/, /^@slack\//, 'only an adapter imports its SDK'],
  [
    /^commands\//,
    /^src\/platforms\/|^src\/store\/(?!tables)|queries\.ts$|^kysely/,
    'a command only calls handlers',
  ],
  [/^src\/engine\//, /^node:/, 'the engine does no I/O'],
];

const IMPORT = /(?:\bfrom |^import |\bimport\()'([^']+)'/gm;

function partOf(path) {
  const [part] = LAYERS.flat()
    .filter((start) => path.startsWith(start))
    .sort((left, right) => right.length - left.length);
  return { part, row: LAYERS.findIndex((parts) => parts.includes(part)) };
}

function problemsIn(file) {
  const own = partOf(file);
  if (!own.part) return [`${file} is in no layer: add its folder to .ci/layers.js`];
  return [...readFileSync(file, 'utf8').matchAll(IMPORT)].flatMap(([, specifier]) => {
    const target = specifier.startsWith('.') ? posix.join(posix.dirname(file), specifier) : specifier;
    const other = partOf(target);
    const isUpward = other.part && other.part !== own.part && other.row <= own.row;
    const ban = BANS.find(([files, targets]) => files.test(file) && targets.test(target));
    const reason = isUpward ? `${other.part} is not below ${own.part}` : ban?.[2];
    return reason ? `${file} may not import ${target}: ${reason}` : [];
  });
}

const problems = ['src', 'commands']
  .flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name.replaceAll('\\', '/')}`),
  )
  .filter((file) => file.endsWith('.ts'))
  .flatMap(problemsIn);
for (const problem of problems) console.error(problem);
process.exitCode = problems.length > 0 ? 1 : 0;
