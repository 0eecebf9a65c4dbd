import { readFileSync, rmSync } from 'node:fs';
import { build } from 'esbuild';

// Node takes longer to find and link these packages' hundreds of files than to run them.
// discord.js stays out: it finds its caches and actions by class names, which bundling changes.
const BUNDLED = [
  '@slack/bolt',
  'dataloader',
  'dotenv',
  'kysely',
  'lru-cache',
  'luxon',
  'p-retry',
  'pino',
  'rate-limiter-flexible',
  'ts-fsrs',
  'undici',
  'zod',
];
const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

rmSync('dist', { recursive: true, force: true });
await build({
  // The second runs in a worker thread, which finds it as #picture.
  entryPoints: { main: 'src/main.ts', picture: 'src/platforms/discord/picture.ts' },
  outdir: 'dist',
  bundle: true,
  // Keeps each SDK and database driver unloaded until it is needed.
  splitting: true,
  // Less to read and keep. Names and short lines stay, for the sake of stack traces.
  minifyWhitespace: true,
  lineLimit: 120,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  // Some of them are CommonJS.
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
  },
  // Otherwise each such pattern is compiled again every time that it is used.
  supported: { 'regexp-unicode-property-escapes': true },
  external: Object.keys(dependencies).filter((name) => !BUNDLED.includes(name)),
});
