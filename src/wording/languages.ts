import { readFileSync } from 'node:fs';
import { ENGLISH, Language } from './language.ts';

/**
 * The languages that the bot speaks. Each but English has a catalogue in `languages/`, named for its code.
 * `weekStart` is the first column of a drawn month, with Sunday as 0. `dateOrder` is how its speakers mean 04/07.
 */
export const LANGUAGES = {
  en: { name: 'English', englishName: 'English', weekStart: 0, dateOrder: 'both', discord: [] },
  de: { name: 'Deutsch', englishName: 'German', weekStart: 1, dateOrder: 'day-first', discord: ['de'] },
  es: {
    name: 'Español',
    englishName: 'Spanish',
    weekStart: 1,
    dateOrder: 'day-first',
    discord: ['es-ES', 'es-419'],
  },
  fr: { name: 'Français', englishName: 'French', weekStart: 1, dateOrder: 'day-first', discord: ['fr'] },
  ja: { name: '日本語', englishName: 'Japanese', weekStart: 0, dateOrder: 'month-first', discord: ['ja'] },
  'pt-BR': {
    name: 'Português',
    englishName: 'Portuguese',
    weekStart: 0,
    dateOrder: 'day-first',
    discord: ['pt-BR'],
  },
} as const;

export type LanguageCode = keyof typeof LANGUAGES;

export const LANGUAGE_CODES = Object.keys(LANGUAGES) as LanguageCode[];

/** The language for a locale such as "es-419" or "pt_PT", if the bot speaks it. */
export function languageIn(locale: string | null | undefined): LanguageCode | undefined {
  const [wanted] = locale?.toLowerCase().split(/[-_]/) ?? [];
  return LANGUAGE_CODES.find((code) => code.split('-')[0] === wanted);
}

/** Reads a language afresh. Its catalogue maps each English message to its translation. */
export function readLanguage(code: LanguageCode): Language {
  if (code === 'en') return ENGLISH;
  const file = new URL(`./languages/${code}.json`, import.meta.url);
  const catalogue = new Map<string, string>(Object.entries(JSON.parse(readFileSync(file, 'utf8'))));
  return new Language(code, (source) => catalogue.get(source), LANGUAGES[code].weekStart);
}

const loaded = new Map<LanguageCode, Language>();

/** A language is read when it is first used, and then kept. */
export function languageFor(code: LanguageCode = 'en'): Language {
  const language = loaded.get(code) ?? readLanguage(code);
  loaded.set(code, language);
  return language;
}
