import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { LANGUAGE_CODES } from '../src/wording/languages.ts';
import { typedNames } from '../test/harness/catalogues.ts';
import { messagesInSource } from '../test/harness/messages.ts';

// Puts each catalogue in step with the source: a new message gets an empty translation, and a stale one is dropped.

const sources = [...new Set(messagesInSource().map(({ source }) => source))];
for (const code of LANGUAGE_CODES.filter((other) => other !== 'en')) {
  const file = new URL(`../src/wording/languages/${code}.json`, import.meta.url);
  const before = new Map(Object.entries(existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {}));
  const catalogue = Object.fromEntries(sources.map((source) => [source, before.get(source) ?? '']));
  writeFileSync(file, `${JSON.stringify(catalogue, null, 2)}\n`);
  for (const [source, translation] of before)
    if (!Object.hasOwn(catalogue, source))
      console.log(`${code}: dropped “${source}”, which was “${translation}”`);
  console.log(`${code}: ${Object.values(catalogue).filter((text) => !text).length} to translate`);
}
const names = new URL('../src/wording/typed-names.json', import.meta.url);
writeFileSync(names, JSON.stringify(typedNames(), null, 2));
