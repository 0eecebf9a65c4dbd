import { platformOf } from '../../chat/ids.ts';
import type { DateOrder } from '../../engine/dates/phrase.ts';
import { InputError } from '../../engine/input-error.ts';
import type { Method } from '../../engine/methods/method.ts';
import type { System } from '../../engine/systems/system.ts';
import type { Flag, SpaceRow } from '../../store/tables.ts';
import type { LanguageCode } from '../../wording/languages.ts';
import { say } from '../../wording/words.ts';
import { nextPostAt } from '../daily/rules.ts';

export const DEFAULT_DAILY_HOUR = 9;

/** `auto` clears the setting. */
export type LanguageChoice = LanguageCode | 'auto';

export function storedLanguage(choice: LanguageChoice): LanguageCode | null {
  return choice === 'auto' ? null : choice;
}

export interface OwnChanges {
  readonly method?: Method;
  readonly system?: System;
  readonly order?: DateOrder | 'both';
  readonly timezone?: string;
  readonly reminder?: number | 'off';
  readonly duels?: Flag;
  readonly language?: LanguageChoice;
}

export interface ServerChanges {
  readonly timezone?: string;
  /** The channel's id on its own platform, or "here". */
  readonly channel?: string;
  readonly hour?: number;
  readonly daily?: 'off';
  readonly language?: LanguageChoice;
}

export type ServerSettings = Pick<
  SpaceRow,
  'timeZone' | 'language' | 'dailyChannelId' | 'dailyDueAt' | 'dailyMessageId' | 'dailyProblem'
> & {
  readonly dailyHour: number;
};

/** The daily post's new channel, if any. Giving an hour when no channel is set chooses the current channel. */
export function newDailyChannel(
  { channel, hour, daily }: ServerChanges,
  before: SpaceRow,
  here: string,
): string | undefined {
  if (daily && (channel || hour !== undefined)) {
    throw new InputError(say('Either turn the daily post off, or give it a channel and hour.'), {
      retry: 'daily:off',
    });
  }
  const isHere = channel === 'here' || (!channel && hour !== undefined && before.dailyChannelId === null);
  return isHere ? here : channel && `${platformOf(here)}:${channel}`;
}

export function settingsAfter(
  changes: ServerChanges,
  before: SpaceRow,
  newChannelId: string | undefined,
  now: number,
): ServerSettings {
  const timeZone = changes.timezone ?? before.timeZone;
  const dailyChannelId = changes.daily ? null : (newChannelId ?? before.dailyChannelId);
  const dailyHour = changes.hour ?? before.dailyHour ?? DEFAULT_DAILY_HOUR;
  const schedule = { timeZone, dailyChannelId, dailyHour };
  const nextAt = nextPostAt(schedule, now);
  return {
    ...schedule,
    language: changes.language ? storedLanguage(changes.language) : before.language,
    // A post that awaits a retry keeps its time. The job then checks that the post is still owed.
    dailyDueAt: nextAt === null ? null : Math.min(nextAt, before.dailyDueAt ?? nextAt),
    dailyMessageId: dailyChannelId === before.dailyChannelId ? before.dailyMessageId : null,
    dailyProblem: newChannelId || changes.daily ? null : before.dailyProblem,
  };
}
