import { action } from '../../chat/action.ts';
import type { Obstacle } from '../../chat/refusal.ts';
import type { Block, Menu } from '../../chat/reply.ts';
import {
  button,
  channelName,
  details,
  headline,
  line,
  list,
  menu,
  note,
  type Reply,
} from '../../chat/reply.ts';
import { methodMenu, systemMenu } from '../../quiz/menus.ts';
import type { Profile } from '../../quiz/profile.ts';
import type { ReminderRow } from '../../store/tables.ts';
import { hourName, localClock } from '../../support/local-time.ts';
import type { LanguageCode } from '../../wording/languages.ts';
import { LANGUAGE_CODES, LANGUAGES } from '../../wording/languages.ts';
import type { Message } from '../../wording/words.ts';
import { say, sentences, typed, untranslated } from '../../wording/words.ts';
import { STOP_REMINDERS } from '../reminders/screens.ts';
import type { ServerSettings } from './rules.ts';

export const ORDERS = {
  'day-first': { label: say('Day first'), meaning: say('<b>Date order</b>: day first, so 04/07 is 4 July') },
  'month-first': {
    label: say('Month first'),
    meaning: say('<b>Date order</b>: month first, so 04/07 is 7 April'),
  },
  both: {
    label: say('Both orders'),
    meaning: say('<b>Date order</b>: both, so 04/07 gets two readings'),
  },
};

const SAVED = line('✅ ', say('Saved'));

function zoneWithTime(timeZone: string, now: number): Message {
  return say('<b>Time zone</b>: {zone}, where it is {time}', {
    zone: untranslated(timeZone),
    time: localClock(now, timeZone),
  });
}

/** How the bot and other players may reach a user. */
interface Contact {
  readonly reminder: ReminderRow | undefined;
  readonly takesDuels: boolean;
  readonly language: LanguageCode | null | undefined;
}

function languageLine(chosen: LanguageCode | null | undefined, ifUnset: Message): Message {
  return chosen ? say('<b>Language</b>: {name}', { name: untranslated(LANGUAGES[chosen].name) }) : ifUnset;
}

/** The globe and each language's own name can be found by someone who cannot read the rest. */
function languageMenu(chosen: LanguageCode | null | undefined): Menu {
  const others = LANGUAGE_CODES.filter((code) => code !== chosen).map((code) =>
    button(untranslated(LANGUAGES[code].name), action('settings language', code)),
  );
  const automatic = chosen ? [button(say('As in my app'), action('settings language', 'auto'))] : [];
  return menu(say('🌐 Language'), [...others, ...automatic]);
}

export function ownSettings(
  profile: Profile,
  { reminder, takesDuels, language }: Contact,
  isChange: boolean,
  now: number,
): Reply {
  const { method, system, timeZone } = profile;
  const order = profile.order ?? 'both';
  const duelsButton = takesDuels
    ? button(say('Turn duels off'), action('settings duels', 'off'))
    : button(say('Turn duels on'), action('settings duels', 'on'));
  const otherOrders = Object.entries(ORDERS)
    .filter(([id]) => id !== order)
    .map(([id, { label }]) => button(label, action('settings me', undefined, undefined, id)));
  return {
    blocks: [
      ...(isChange ? [SAVED] : []),
      headline(say('Your settings')),
      details,
      list([
        languageLine(language, say('<b>Language</b>: as in your app')),
        say('<b>Method</b> for the year: {method}', { method: method.name }),
        say('<b>System</b> for the rest of the date: {system}', { system: system.name }),
        ORDERS[order].meaning,
        zoneWithTime(timeZone, now),
        reminder
          ? say('<b>Reminder</b>: at {time} ({zone}), if you haven’t played that day', {
              time: hourName(reminder.hour),
              zone: untranslated(reminder.timeZone),
            })
          : say('<b>Reminder</b>: off. For one at 19:00: {command}', {
              command: typed('settings me reminder:19'),
            }),
        takesDuels ? say('<b>Duel invitations</b>: on') : say('<b>Duel invitations</b>: off'),
      ]),
      note(
        say('To change the zone: {command}', {
          command: typed('settings me timezone:', say('Europe/London')),
        }),
      ),
    ],
    controls: [
      [methodMenu(say('Change method'), method, ({ id }) => action('settings me', id))],
      [systemMenu(say('Change system'), system, ({ id }) => action('settings me', undefined, id))],
      [languageMenu(language)],
      [...otherOrders, duelsButton, ...(reminder ? [STOP_REMINDERS] : [])],
    ],
    placement: 'in-place',
    data: {
      method: method.id,
      system: system.id,
      order,
      timeZone,
      reminder: reminder?.hour ?? null,
      duels: takesDuels,
      language: language ?? null,
    },
  };
}

function problemLine(stored: string, isStillOn: boolean): Block {
  const { problem, advice }: Partial<Obstacle> = stored.startsWith('{')
    ? JSON.parse(stored)
    : { advice: untranslated(stored) };
  return line(
    '⚠️ ',
    sentences(isStillOn ? say('The last post failed.') : say('I turned the post off.'), problem, advice),
  );
}

export function serverSettings(settings: ServerSettings, isChange: boolean, now: number): Reply {
  const { timeZone, dailyChannelId: channelId, dailyHour, dailyProblem } = settings;
  return {
    blocks: [
      ...(isChange ? [SAVED] : []),
      headline(say('Settings for everyone here')),
      details,
      list([
        languageLine(
          settings.language,
          say('<b>Language</b>: that of whoever starts a game. To set one: {command}', {
            command: typed('settings server language:', say('en')),
          }),
        ),
        zoneWithTime(timeZone, now),
        channelId
          ? say('<b>Daily post</b>: at {time} in {channel}', {
              time: hourName(dailyHour),
              channel: channelName(channelId),
            })
          : say('<b>Daily post</b>: off. To have it here: {command}', {
              command: typed('settings server hour:9'),
            }),
      ]),
      note(say('Days, weeks and streaks begin at midnight in that zone.')),
      ...(dailyProblem ? [problemLine(dailyProblem, channelId !== null)] : []),
    ],
    data: { timeZone, dailyHour: channelId ? dailyHour : null, language: settings.language },
  };
}
