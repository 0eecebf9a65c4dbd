import * as z from 'zod';
import { action } from '../src/chat/action.ts';
import { type Command, commandGroup, subcommand } from '../src/chat/command.ts';
import { confirmation } from '../src/chat/confirmation.ts';
import { type Context, spaceOf } from '../src/chat/context.ts';
import { platformOf } from '../src/chat/ids.ts';
import { choice, keyOf, type Option, optional, wholeNumber } from '../src/chat/option.ts';
import { Refusal } from '../src/chat/refusal.ts';
import { button, channelName, heading, line, list, strong, typed } from '../src/chat/reply.ts';
import { InputError } from '../src/engine/input-error.ts';
import { quoted, twoDigits } from '../src/engine/notation.ts';
import type { DateOrder } from '../src/engine/reading/date.ts';
import { tidy } from '../src/engine/reading/tidy.ts';
import { SYSTEMS } from '../src/engine/systems/index.ts';
import { resetBoards } from '../src/features/boards/queries.ts';
import { announceDaily } from '../src/features/daily/handlers.ts';
import { methodMenu } from '../src/quiz/method-menu.ts';
import { preferencesFrom } from '../src/quiz/profile.ts';
import { lockSpace, updateSpace } from '../src/store/spaces.ts';
import type { SpaceRow } from '../src/store/tables.ts';
import { findUser, saveUser } from '../src/store/users.ts';
import { findTimeZone, localClock, nextTimeAt } from '../src/support/local-time.ts';
import { methodOption, systemOption } from './options.ts';

const DEFAULT_DAILY_HOUR = 9;

const ORDER_MEANINGS = {
  'day-first': 'day first, so 04/07 is 4 July',
  'month-first': 'month first, so 04/07 is 7 April',
  both: 'not set, so 04/07 gets both readings',
};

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
    context.addIssue(
      `I don’t know the time zone ${quoted(text)}. Give its name or city, as in Europe/London or New York.`,
    );
    return z.NEVER;
  }),
  recognises: (phrase) => findTimeZone(phrase) !== undefined,
  suggest: (text) =>
    [...new Set([findTimeZone(text), 'UTC', ...Intl.supportedValuesOf('timeZone')])]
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

function zoneWithTime(timeZone: string, { now }: Context): string {
  return `${timeZone}, where it is ${localClock(now(), timeZone)}`;
}

async function spaceOfAdmin(context: Context): Promise<string> {
  const spaceId = spaceOf(context);
  if ((await context.role()) !== 'admin') {
    throw new Refusal('Only an admin can change that. Your own settings are under ', typed('settings me'));
  }
  return spaceId;
}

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
  async run(values, context) {
    const isChange = Object.values(values).some(Boolean);
    const row = await context.database.use(async (db) => {
      const dateOrder = values.order === 'both' ? null : values.order;
      const changes = {
        method: values.method?.id,
        system: values.system?.id,
        dateOrder,
        timeZone: values.timezone,
      };
      if (isChange) await saveUser(db, context.user.id, changes);
      return findUser(db, context.user.id);
    });
    const { method, system, order = 'both', timeZone } = preferencesFrom(row);
    const orders = { 'day-first': 'Day first', 'month-first': 'Month first', both: 'Both orders' };
    return {
      blocks: [
        heading(isChange ? 'Saved. Your settings' : 'Your settings'),
        list([
          [strong('Method'), `: ${method.name}`],
          [strong('System'), `: ${system.name}`],
          [strong('Date order'), `: ${ORDER_MEANINGS[order]}`],
          [strong('Time zone'), `: ${zoneWithTime(timeZone, context)}`],
        ]),
        line('To change the zone: ', typed('settings me timezone:Europe/London')),
      ],
      controls: [
        [methodMenu('Change method', method, ({ id }) => action('settings me', id))],
        [
          ...SYSTEMS.filter((other) => other !== system).map(({ id, name }) =>
            button(`Use ${name}`, action('settings me', undefined, id)),
          ),
          ...Object.entries(orders)
            .filter(([id]) => id !== order)
            .map(([id, label]) => button(label, action('settings me', undefined, undefined, id))),
        ],
      ],
      placement: 'in-place',
      data: { method: method.id, system: system.id, order, timeZone },
    };
  },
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
      choice('daily setting', 'Choose off to stop the daily post', [{ id: 'off', value: 'off' }]),
    ),
  },
  examples: ['timezone:Europe/London', 'hour:8', 'daily:off'],
  async run({ timezone, channel, hour, daily }, context) {
    const isChange = [timezone, channel, hour, daily].some((value) => value !== undefined);
    const spaceId = isChange ? await spaceOfAdmin(context) : spaceOf(context);
    if (daily && (channel || hour !== undefined)) {
      throw new InputError('Either turn the daily post off, or give it a channel and hour.', 'daily:off');
    }
    const before = await context.database.use((db) => lockSpace(db, spaceId));
    // An hour with no channel yet means this channel.
    const isHere = channel === 'here' || (!channel && hour !== undefined && before.dailyChannelId === null);
    const newChannelId = isHere ? context.channelId : channel && `${platformOf(spaceId)}:${channel}`;
    if (newChannelId) await announceDaily(newChannelId, context);

    const timeZone = timezone ?? before.timeZone;
    const channelId = daily ? null : (newChannelId ?? before.dailyChannelId);
    const dailyHour = hour ?? before.dailyHour ?? DEFAULT_DAILY_HOUR;
    const dailyDueAt = channelId ? nextTimeAt(dailyHour, context.now(), timeZone) : null;
    const after: Partial<SpaceRow> = { timeZone, dailyChannelId: channelId, dailyHour, dailyDueAt };
    if (isChange) await context.database.use((db) => updateSpace(db, spaceId, after));
    return {
      blocks: [
        heading(isChange ? 'Saved. Server settings' : 'Server settings'),
        list([
          [
            strong('Time zone'),
            `: ${zoneWithTime(timeZone, context)}. Days, weeks and streaks turn over by it.`,
          ],
          channelId
            ? [strong('Daily post'), `: at ${twoDigits(dailyHour)}:00 in `, channelName(channelId)]
            : [strong('Daily post'), ': off. To have it here: ', typed('settings server hour:9')],
        ]),
      ],
      data: { timeZone, dailyHour: channelId ? dailyHour : null },
    };
  },
});

const resetting = confirmation('settings reset', 'Reset the boards', async (context) => {
  const spaceId = await spaceOfAdmin(context);
  await context.database.transaction(async (db) => {
    await lockSpace(db, spaceId);
    await resetBoards(db, spaceId);
  });
  return 'This server’s boards are empty again.';
});

const reset = subcommand({
  name: 'reset',
  description: 'For admins: empty this server’s leaderboards',
  options: {},
  examples: [''],
  async run(_values, context) {
    await spaceOfAdmin(context);
    const warning =
      'Empty every board in this server, with its ratings and challenge bests? Streaks, settings and everyone’s own practice stay.';
    return resetting.ask(warning, context);
  },
});

export const settings: Command = commandGroup({
  name: 'settings',
  description: 'Choose your method, date order and time zone, or the server’s daily post',
  subcommands: [me, server, reset],
  presses: resetting.presses,
});
