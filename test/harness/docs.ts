import { readFileSync } from 'node:fs';

export function readDoc(path: string) {
  return readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');
}
