import { cpSync, rmSync } from 'node:fs';
import { build } from 'esbuild';

// The tests name a folder of their own, so that they never disturb a bot that is running from dist/.
const [outdir = 'dist'] = process.argv.slice(2);

rmSync(outdir, { recursive: true, force: true });
await build({
  entryPoints: { main: 'src/main.ts' },
  outdir,
  // Only the project's own files are joined. Every package is loaded from node_modules.
  bundle: true,
  packages: 'external',
  // Each SDK, each database driver and the canvas stays unloaded until it is needed.
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
});
// A catalogue is read from beside the code, when its language is first used.
cpSync('src/wording/languages', `${outdir}/languages`, { recursive: true });
