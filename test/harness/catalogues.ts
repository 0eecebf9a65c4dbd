import { IntlMessageFormat } from 'intl-messageformat';
import { COMMANDS } from '../../commands/index.ts';
import { keyOf } from '../../src/chat/option.ts';
import { LANGUAGE_CODES, readLanguage } from '../../src/wording/languages.ts';

const [ARGUMENT, NUMBER, SELECT, PLURAL, POUND, TAG] = [1, 2, 5, 6, 7, 8];

/** Every element of a message, each with the plural or select that holds it. */
function elementsOf(elements, parent = undefined) {
  return elements.flatMap((element) => [
    { ...element, parent },
    ...elementsOf(element.children ?? [], parent),
    ...Object.values(element.options ?? {}).flatMap(({ value }) => elementsOf(value, element)),
  ]);
}

const parse = (text: string, locale: string) => elementsOf(new IntlMessageFormat(text, locale).getAst());
const namesOf = (elements, ...types) =>
  new Set(elements.filter(({ type }) => types.includes(type)).map(({ value }) => value));
const listed = (names) => [...names].sort().join();

/** The forms that a number which the bot could show can take. Those for millions are left out. */
function formsNeeded(locale: string, type: 'cardinal' | 'ordinal') {
  const rules = new Intl.PluralRules(locale, { type });
  return new Set([...Array(112).keys(), 1.5].map((number) => rules.select(number)));
}

/** What is wrong with one translation. */
export function translationProblems(
  source: string,
  translation: string | undefined,
  locale: string,
): string[] {
  if (!translation) return ['is missing'];
  let own;
  try {
    own = parse(translation, locale);
  } catch (error) {
    return [`is not valid ICU (${error.message})`];
  }
  const english = parse(source, 'en');
  const numbers = namesOf(english, NUMBER, PLURAL);
  const keysIn = (elements, name) =>
    listed(Object.keys(elements.find(({ type, value }) => type === SELECT && value === name)?.options ?? {}));
  const rules = {
    'has other arguments':
      listed(
        new Set(
          [...namesOf(own, ARGUMENT, NUMBER, SELECT, PLURAL)].map((name) =>
            name.replace(/^(weekday|month)Number$/, '$1'),
          ),
        ),
      ) === listed(namesOf(english, ARGUMENT, NUMBER, SELECT, PLURAL)),
    'selects on a weekday’s name, and not on weekdayNumber':
      !namesOf(own, SELECT).has('weekday') || namesOf(english, SELECT).has('weekday'),
    'formats as a number what may not be one': own.every(({ type, value, parent }) =>
      type === POUND ? numbers.has(parent.value) : type !== NUMBER || numbers.has(value),
    ),
    'lacks a plural form': own.every(
      ({ type, pluralType, options }) =>
        type !== PLURAL || [...formsNeeded(locale, pluralType)].every((form) => form in options),
    ),
    'lacks a case of a select': [...namesOf(english, SELECT)].every(
      (name) => keysIn(own, name) === keysIn(english, name),
    ),
    'has a tag other than <b>': [...namesOf(own, TAG)].every((tag) => tag === 'b'),
    'has a straight apostrophe, or a space at an end': !/'|^\s|\s$/.test(translation),
  };
  return Object.keys(rules).filter((rule) => !rules[rule]);
}

/** Every value that has a translated name, with the option that takes it. */
export function namedValues() {
  return COMMANDS.flatMap(({ forms }) => forms).flatMap((form) =>
    Object.entries(form.options).flatMap(([option, { suggest }]) =>
      (suggest?.('') ?? [])
        .map(({ label, value }) => ({ form, option, value, name: [label].flat()[0] }))
        .filter(({ name }) => name.kind === 'message'),
    ),
  );
}

/** What typed-names.json must hold. */
export function typedNames() {
  const languages = LANGUAGE_CODES.map(readLanguage);
  const entries = namedValues().map(({ name }) => {
    const distinct = new Map(
      languages.map((language) => language.text(name)).map((text) => [keyOf(text), text]),
    );
    distinct.delete(keyOf(name.source));
    return [name.source, [...distinct.values()]];
  });
  return Object.fromEntries(entries.filter(([, names]) => names.length > 0));
}
