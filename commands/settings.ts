import * as z from 'zod';
import { type Command, commandGroup, press, subcommand } from '../src/chat/command.ts';
import { confirmationPresses } from '../src/chat/confirmation.ts';
import type { DescribedOption } from '../src/chat/option.ts';
import { asSuggestion, choice, keyOf, numberIn, optional, reject, wholeNumber } from '../src/chat/option.ts';
import type { DateOrder } from '../src/engine/dates/phrase.ts';
import { quoted } from '../src/engine/notation.ts';
import { tidy } from '../src/engine/reading/tidy.ts';
import { REMOVAL, RESET } from '../src/features/boards/admin-screens.ts';
import { askToRemove, askToReset, removePlayer, resetBoards } from '../src/features/boards/handlers.ts';
import { pressReminder } from '../src/features/reminders/handlers.ts';
import { readHour } from '../src/features/reminders/rules.ts';
import { changeRoles } from '../src/features/roles/handlers.ts';
import { changeOwnSettings, changeServerSettings } from '../src/features/settings/handlers.ts';
import type { LanguageChoice } from '../src/features/settings/rules.ts';
import { DEFAULT_DAILY_HOUR } from '../src/features/settings/rules.ts';
import { ORDERS } from '../src/features/settings/screens.ts';
import type { Flag } from '../src/store/tables.ts';
import { cityFor, findTimeZone } from '../src/support/time-zones.ts';
import { LANGUAGE_CODES, LANGUAGES } from '../src/wording/languages.ts';
import { typedWordsFor } from '../src/wording/typed-words.ts';
import type { Message } from '../src/wording/words.ts';
import { say, untranslated } from '../src/wording/words.ts';
import { methodOption, onOrOff, systemOption } from './options.ts';

const orderOption = choice<DateOrder | 'both'>(
  say('How to read 04/07/2024: day-first, month-first or both'),
  [
    {
      id: 'day-first',
      name: ORDERS['day-first'].label,
      aliases: ['dmy', 'dd/mm', 'dd/mm/yyyy'],
      value: 'day-first',
    },
    {
      id: 'month-first',
      name: ORDERS['month-first'].label,
      aliases: ['mdy', 'mm/dd', 'mm/dd/yyyy'],
      value: 'month-first',
    },
    { id: 'both', name: ORDERS.both.label, value: 'both' },
  ],
);

const timeZoneOption: DescribedOption<string> = {
  description: say('A zone or its city, such as Europe/London or New York'),
  aliases: ['tz', 'zone', 'time-zone'],
  schema: z.string().transform((text, context) => {
    const zone = findTimeZone(tidy(text));
    if (zone) return zone;
    const meant = cityFor(text);
    const values = { text: quoted(text) };
    if (!meant)
      return reject(context, {
        problem: () => say('I don’t know the time zone {text}.', values),
        advice: say('Give its name or city, as in Europe/London or New York.'),
      });
    return reject(context, {
      problem: () => say('{text} isn’t the name of one zone.', values),
      advice: say('Did you mean the time in {city}?', { city: untranslated(meant) }),
      meant,
    });
  }),
  recognises: (phrase) => (findTimeZone(phrase) ?? cityFor(phrase)) !== undefined,
  suggest: (text) =>
    [...new Set([findTimeZone(cityFor(text) ?? text), 'UTC', ...Intl.supportedValuesOf('timeZone')])]
      .filter(
        (zone, index): zone is string =>
          zone !== undefined && (index === 0 || keyOf(zone).includes(keyOf(text))),
      )
      .map(asSuggestion),
};

/** Discord sends an id, Slack sends <#C123|name>, and "here" works anywhere. */
const CHANNEL = /^(?:here|(\d{2,})|<#(\w+)(?:\|[^>]*)?>)$/i;

const channelOption: DescribedOption<string> = {
  description: say('Where to post the daily'),
  isChannel: true,
  schema: z.string().transform((text, context) => {
    const found = CHANNEL.exec(text);
    if (found) return found.slice(1).find(Boolean) ?? 'here';
    return reject(context, {
      problem: () =>
        say('Pick the channel from the list that appears when you type #, or write channel:here.'),
    });
  }),
  recognises: (phrase) => CHANNEL.test(phrase) && !/^\d+$/.test(phrase),
};

const OFF_WORDS = ['off', 'no', 'stop', 'none', ...typedWordsFor('off')].map(keyOf);

const reminderOption: DescribedOption<number | 'off'> = {
  description: say('The hour for a reminder on days when you haven’t played, from 0 to 23, or off'),
  schema: z.string().transform((text, context) => {
    const wanted = OFF_WORDS.includes(keyOf(text)) ? 'off' : readHour(tidy(text));
    if (wanted !== undefined) return wanted;
    return reject(context, {
      problem: () =>
        say('I need a whole hour from 0 to 23 for the reminder, or off, not {text}.', { text: quoted(text) }),
    });
  }),
  recognises: (phrase) => /^\d+ ?([ap]m|uhr|時)$/i.test(phrase),
  suggest: (typed) => ['19', '8', '12', 'off'].filter((value) => value.startsWith(typed)).map(asSuggestion),
};

/** A bare “off” could mean more than one setting, so this needs its name. */
function switchOption(description: Message): DescribedOption<Flag> {
  return { ...onOrOff('on', description), recognises: undefined, keys: undefined };
}

const duelsOption = switchOption(say('Choose off so that nobody can invite you to a duel'));

function languageOption(description: Message): DescribedOption<LanguageChoice> {
  const languages = LANGUAGE_CODES.map((code) => ({
    id: code,
    name: untranslated(LANGUAGES[code].name),
    aliases: [code.split('-')[0] ?? code, ...LANGUAGES[code].discord, LANGUAGES[code].englishName],
    value: code,
  }));
  return choice<LanguageChoice>(description, [...languages, { id: 'auto', value: 'auto' }]);
}

const ownLanguageOption = languageOption(say('The language of my replies to you, or auto'));

const me = subcommand({
  name: 'me',
  description: say('Set your language, method, time zone, reminder and more'),
  options: {
    method: optional(methodOption),
    system: optional(systemOption),
    order: optional(orderOption),
    timezone: optional(timeZoneOption),
    reminder: optional(reminderOption),
    duels: optional(duelsOption),
    language: optional(ownLanguageOption),
  },
  examples: [
    '',
    'parity3 timezone:Europe/London',
    'language:de',
    'reminder:19',
    'first-sunday order:day-first',
  ],
  run: changeOwnSettings,
});

const server = subcommand({
  name: 'server',
  description: say('For admins: set the language, the time zone and the daily post'),
  options: {
    timezone: optional(timeZoneOption),
    channel: optional(channelOption),
    hour: optional(
      wholeNumber(
        say('When to post the daily, from 0 to 23. Default {hour}', { hour: DEFAULT_DAILY_HOUR }),
        0,
        23,
      ),
    ),
    daily: optional(choice<'off'>(say('Choose off to stop the daily post'), [{ id: 'off', value: 'off' }])),
    language: optional(languageOption(say('The language of games and posts here, or auto'))),
  },
  examples: ['timezone:Europe/London', 'hour:8', 'daily:off'],
  run: changeServerSettings,
});

const reset = subcommand({
  name: 'reset',
  description: say('For admins: empty the leaderboards here'),
  options: {},
  examples: [''],
  run: (_values, context) => askToReset(context),
});

const remove = subcommand({
  name: 'remove',
  description: say('For admins: take one player off the leaderboards here'),
  options: {
    player: optional({
      description: say('Part of their name, or a mention. Leave it out to choose from a list'),
      schema: z.string(),
      ownsWord: () => true,
    }),
  },
  examples: ['', 'player:Sam'],
  run: ({ player }, context) => askToRemove(player, context),
});

const roles = subcommand({
  name: 'roles',
  description: say('For admins, on Discord: show each player’s rank as a role'),
  options: { show: optional(switchOption(say('Choose on or off'))) },
  examples: ['', 'show:on'],
  run: changeRoles,
});

export const settings: Command = commandGroup({
  name: 'settings',
  description: say('Change your settings, or everyone’s'),
  subcommands: [me, server, reset, remove, roles],
  presses: [
    press('remind', { hour: { ...numberIn(0, 23), isContext: true } }, ({ hour }, context) =>
      pressReminder(hour, context),
    ),
    press('remind-off', {}, (_values, context) => pressReminder('off', context)),
    press('language', { language: ownLanguageOption }, changeOwnSettings),
    press('duels', { duels: duelsOption }, changeOwnSettings),
    ...confirmationPresses(RESET, resetBoards),
    ...confirmationPresses(REMOVAL, removePlayer),
  ],
});
