import { execSync } from 'node:child_process';

/** The end-to-end tests run the built bin, so it must match the source. */
export function setup() {
  execSync('npm run --silent build', { stdio: 'inherit' });
}
