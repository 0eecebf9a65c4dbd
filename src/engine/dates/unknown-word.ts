import { type Message, say, untranslated } from '../../wording/words.ts';
import { MONTHS, WEEKDAYS } from '../calendar.ts';
import { InputError } from '../input-error.ts';
import { quoted } from '../notation.ts';
import { didYouMean, nearMiss } from '../reading/near-miss.ts';
import { fold } from '../reading/tidy.ts';
import { speaks } from './meaning.ts';
import { VOCABULARIES } from './words/index.ts';

function monthsIn(locale = 'en'): string[] {
  const format = new Intl.DateTimeFormat(locale, { month: 'long', calendar: 'gregory' });
  return MONTHS.map((_name, month) => format.format(new Date(2001, month, 15)));
}

/** Phrases such as "next Friday" are read only in English and the languages that have a vocabulary. */
function adviceFor(locale = 'en'): Message | undefined {
  const hasPhrases = ['en', ...VOCABULARIES.map(({ language }) => language)].some((code) =>
    speaks(locale, code),
  );
  return hasPhrases
    ? undefined
    : say('In your language I read whole dates, and counts in digits. Say other phrases in English.');
}

export function unknownWord(word: string, locale: string | undefined): InputError {
  if (/^[mdclxvi]{3,}$/i.test(word))
    return new InputError(say('I can’t read the Roman numerals {text}.', { text: quoted(word) }), {
      advice: say('Write the year in digits.'),
    });
  if (/^月?[〇零一二三四五六七八九十]/.test(word))
    return new InputError(say('I can’t read the Chinese numerals in {text}.', { text: quoted(word) }), {
      advice: say('Write them in digits.'),
    });
  const names = [
    ...monthsIn(locale),
    ...MONTHS,
    ...WEEKDAYS,
    'today',
    'tomorrow',
    'yesterday',
    'Christmas',
    'Easter',
  ];
  const withSameInitial = names.map(fold).filter((name) => name[0] === fold(word)[0]);
  const meant = nearMiss(fold(word), withSameInitial);
  const name = names.find((candidate) => fold(candidate) === meant);
  return new InputError(say('I can’t read {text} as part of a date.', { text: quoted(word) }), {
    advice: name ? didYouMean(untranslated(name)) : adviceFor(locale),
  });
}
