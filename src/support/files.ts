import { chownSync, existsSync, mkdirSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';

/**
 * Gives a file that root has made to the owner of `like`, which is its folder unless named. Otherwise one command
 * run with sudo would lock the bot's own user out.
 */
export function handOver(path: string, like = dirname(path)): void {
  if (process.getuid?.() !== 0) return;
  const { uid, gid } = statSync(like);
  try {
    chownSync(path, uid, gid);
  } catch {
    // Some file systems have no owners.
  }
}

/** Makes a folder, and any above it, that only its owner can open. */
export function makePrivateFolder(folder: string): void {
  const path = resolve(folder);
  if (existsSync(path)) return;
  makePrivateFolder(dirname(path));
  mkdirSync(path, { recursive: true, mode: 0o700 });
  handOver(path);
}

/** Changes when another file takes this path. It is undefined while none has it. */
export function fileIdentity(path: string): bigint | undefined {
  return statSync(path, { bigint: true, throwIfNoEntry: false })?.ino;
}
