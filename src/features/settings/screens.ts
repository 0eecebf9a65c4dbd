import { action, TERMS_BUTTON } from '../../chat/action.ts';
import {
  button,
  channelName,
  details,
  headline,
  line,
  list,
  note,
  type Reply,
  strong,
  typed,
} from '../../chat/reply.ts';
import { twoDigits } from '../../engine/notation.ts';
import { methodMenu, systemControls } from '../../quiz/menus.ts';
import type { Profile } from '../../quiz/profile.ts';
import { localClock } from '../../support/local-time.ts';
import type { ServerSettings } from './rules.ts';

const ORDERS = {
  'day-first': { label: 'Day first', meaning: 'day first, so 04/07 is 4 July' },
  'month-first': { label: 'Month first', meaning: 'month first, so 04/07 is 7 April' },
  both: { label: 'Both orders', meaning: 'not set, so 04/07 gets both readings' },
};

function zoneWithTime(timeZone: string, now: number): string {
  return `${timeZone}, where it is ${localClock(now, timeZone)}`;
}

export function ownSettings(profile: Profile, isChange: boolean, now: number): Reply {
  const { method, system, timeZone } = profile;
  const order = profile.order ?? 'both';
  const systems = systemControls(system, ({ id, name }) =>
    button(`Use ${name}`, action('settings me', undefined, id)),
  );
  const otherOrders = Object.entries(ORDERS)
    .filter(([id]) => id !== order)
    .map(([id, { label }]) => button(label, action('settings me', undefined, undefined, id)));
  return {
    blocks: [
      ...(isChange ? [line('✅ Saved')] : []),
      headline('Your settings'),
      details,
      list([
        [strong('Method'), `: ${method.name}`],
        [strong('System'), `: ${system.name}`],
        [strong('Date order'), `: ${ORDERS[order].meaning}`],
        [strong('Time zone'), `: ${zoneWithTime(timeZone, now)}`],
      ]),
      note('To change the zone: ', typed('settings me timezone:Europe/London')),
    ],
    controls: [
      [methodMenu('Change method', method, ({ id }) => action('settings me', id))],
      [systems.more],
      systems.buttons,
      [...otherOrders, TERMS_BUTTON],
    ],
    placement: 'in-place',
    data: { method: method.id, system: system.id, order, timeZone },
  };
}

export function serverSettings(settings: ServerSettings, isChange: boolean, now: number): Reply {
  const { timeZone, dailyChannelId: channelId, dailyHour, dailyProblem } = settings;
  return {
    blocks: [
      ...(isChange ? [line('✅ Saved')] : []),
      headline('Server settings'),
      details,
      list([
        [strong('Time zone'), `: ${zoneWithTime(timeZone, now)}. Days, weeks and streaks turn over by it.`],
        channelId
          ? [strong('Daily post'), `: at ${twoDigits(dailyHour)}:00 in `, channelName(channelId)]
          : [strong('Daily post'), ': off. To have it here: ', typed('settings server hour:9')],
      ]),
      ...(dailyProblem
        ? [line(channelId ? '⚠️ The last post failed. ' : '⚠️ I turned the post off. ', dailyProblem)]
        : []),
    ],
    data: { timeZone, dailyHour: channelId ? dailyHour : null },
  };
}
