import { execFileSync, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  closeSync,
  openSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
  writeSync,
} from 'node:fs';
import { join } from 'node:path';
import Libsql from 'libsql';
import { onTestFinished } from 'vitest';
import { scratchFolder } from './bot-process.ts';

/** An empty folder that lasts for one test. */
export function testFolder() {
  const folder = scratchFolder();
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** A disk of 32 MB that lasts for one test, which is skipped if this user may not mount one. */
export function smallDisk({ skip }) {
  const folder = testFolder();
  const { status } = spawnSync('mount', ['-t', 'tmpfs', '-o', 'size=32m,mode=700', 'tmpfs', folder]);
  if (status !== 0) skip('This user may not mount a tmpfs');
  onTestFinished(() => void execFileSync('umount', ['--lazy', folder]));
  const filler = join(folder, 'filler');
  return {
    folder,
    fill() {
      try {
        writeFileSync(filler, Buffer.alloc(32 * 1024 * 1024));
      } catch (error) {
        if (error.code !== 'ENOSPC') throw error;
      }
    },
    free: () => rmSync(filler),
  };
}

export function overwrite(path: string, offset: number, length: number) {
  const file = openSync(path, 'r+');
  writeSync(file, Buffer.alloc(length, 0x77), 0, length, offset);
  closeSync(file);
}

/** Overwrites the first page of a table or an index, in a SQLite file that no bot has open. */
export function damage(path: string, name: string) {
  const file = new Libsql(path);
  const { rootpage: page, page_size: size } = file
    .prepare('select rootpage, page_size from sqlite_schema, pragma_page_size where name = ?')
    .all(name)[0];
  file.close();
  overwrite(path, (page - 1) * size, size);
}

/** A hash of every file under a folder, by its name. */
export function fingerprint(folder: string) {
  const files = readdirSync(folder, { recursive: true }).filter((name) =>
    statSync(join(folder, name)).isFile(),
  );
  const hashOf = (name) =>
    createHash('sha256')
      .update(readFileSync(join(folder, name)))
      .digest('hex');
  return Object.fromEntries(files.map((name) => [name, hashOf(name)]));
}
