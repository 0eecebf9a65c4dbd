import { readFileSync } from 'node:fs';
import { expect } from 'vitest';

export function readDoc(path: string) {
  return readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');
}

/** Checks that a page says this, wherever its lines break. A failure gives the text, and not the whole page. */
export function expectInDoc(path: string, text: string) {
  const isThere = readDoc(path).replaceAll('\n', ' ').includes(text);
  expect(isThere, `${path} should say: ${text}`).toBe(true);
}
