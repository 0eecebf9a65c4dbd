import * as z from 'zod';
import { type Command, commandGroup, subcommand } from '../src/chat/command.ts';
import { confirmationPresses } from '../src/chat/confirmation.ts';
import { choice, keyOf, type Option, optional, wholeNumber } from '../src/chat/option.ts';
import type { DateOrder } from '../src/engine/dates/phrase.ts';
import { quoted } from '../src/engine/notation.ts';
import { tidy } from '../src/engine/reading/tidy.ts';
import { REMOVAL, RESET } from '../src/features/boards/admin-screens.ts';
import { askToRemove, askToReset, removePlayer, resetBoards } from '../src/features/boards/handlers.ts';
import { changeOwnSettings, changeServerSettings } from '../src/features/settings/handlers.ts';
import { DEFAULT_DAILY_HOUR } from '../src/features/settings/rules.ts';
import { cityFor, findTimeZone } from '../src/support/time-zones.ts';
import { methodOption, systemOption } from './options.ts';

const orderOption = choice<DateOrder | 'both'>(
  'date order',
  'How to read 04/07/2024: day-first, month-first or both',
  [
    { id: 'day-first', aliases: ['dmy', 'dd/mm', 'dd/mm/yyyy'], value: 'day-first' },
    { id: 'month-first', aliases: ['mdy', 'mm/dd', 'mm/dd/yyyy'], value: 'month-first' },
    { id: 'both', value: 'both' },
  ],
);

const timeZoneOption: Option<string> = {
  description: 'A zone or its city, such as Europe/London or New York',
  aliases: ['tz', 'zone', 'time-zone'],
  schema: z.string().transform((text, context) => {
    const zone = findTimeZone(tidy(text));
    if (zone) return zone;
    const meant = cityFor(text);
    const message = meant
      ? `${quoted(text)} isn’t the name of one zone. Did you mean the time in ${meant}?`
      : `I don’t know the time zone ${quoted(text)}. Give its name or city, as in Europe/London or New York.`;
    context.addIssue({ code: 'custom', message, params: { meant } });
    return z.NEVER;
  }),
  recognises: (phrase) => (findTimeZone(phrase) ?? cityFor(phrase)) !== undefined,
  suggest: (text) =>
    [...new Set([findTimeZone(cityFor(text) ?? text), 'UTC', ...Intl.supportedValuesOf('timeZone')])]
      .filter(
        (zone, index): zone is string =>
          zone !== undefined && (index === 0 || keyOf(zone).includes(keyOf(text))),
      )
      .map((zone) => ({ label: zone, value: zone })),
};

/** Discord sends an id, Slack sends <#C123|name>, and "here" works anywhere. */
const CHANNEL = /^(?:here|(\d{2,})|<#(\w+)(?:\|[^>]*)?>)$/i;

const channelOption: Option<string> = {
  description: 'Where to post the daily',
  isChannel: true,
  schema: z
    .string()
    .regex(CHANNEL, 'Pick the channel from the list that appears when you type #, or write channel:here.')
    .transform((text) => CHANNEL.exec(text)?.slice(1).find(Boolean) ?? 'here'),
  recognises: (phrase) => CHANNEL.test(phrase) && !/^\d+$/.test(phrase),
};

const me = subcommand({
  name: 'me',
  description: 'Set your method, system, date order and time zone',
  options: {
    method: optional(methodOption),
    system: optional(systemOption),
    order: optional(orderOption),
    timezone: optional(timeZoneOption),
  },
  examples: ['', 'parity3 timezone:Europe/London', 'first-sunday order:day-first'],
  run: changeOwnSettings,
});

const server = subcommand({
  name: 'server',
  description: 'For admins: set the server’s time zone and its daily post',
  options: {
    timezone: optional(timeZoneOption),
    channel: optional(channelOption),
    hour: optional(
      wholeNumber('The hour', `When to post the daily, from 0 to 23. Default ${DEFAULT_DAILY_HOUR}`, 0, 23),
    ),
    daily: optional(
      choice<'off'>('daily setting', 'Choose off to stop the daily post', [{ id: 'off', value: 'off' }]),
    ),
  },
  examples: ['timezone:Europe/London', 'hour:8', 'daily:off'],
  run: changeServerSettings,
});

const reset = subcommand({
  name: 'reset',
  description: 'For admins: empty this server’s leaderboards',
  options: {},
  examples: [''],
  run: (_values, context) => askToReset(context),
});

const remove = subcommand({
  name: 'remove',
  description: 'For admins: take one player off this server’s leaderboards',
  options: {
    player: optional({
      description: 'Part of their name, or a mention. Leave it out to choose from a list',
      schema: z.string(),
      ownsWord: () => true,
    }),
  },
  examples: ['', 'player:Sam'],
  run: ({ player }, context) => askToRemove(player, context),
});

export const settings: Command = commandGroup({
  name: 'settings',
  description: 'Choose your method, date order and time zone, or manage the daily post and the boards',
  subcommands: [me, server, reset, remove],
  presses: [...confirmationPresses(RESET, resetBoards), ...confirmationPresses(REMOVAL, removePlayer)],
});
