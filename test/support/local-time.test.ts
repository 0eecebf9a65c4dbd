import { expect, test } from 'vitest';
import { nextTimeAt } from '../../src/support/local-time.ts';
import { findTimeZone } from '../../src/support/time-zones.ts';

test.each([
  ['europe/london', 'Europe/London'],
  ['New York', 'America/New_York'],
  ['kolkata', 'Asia/Kolkata'],
  ['GMT+5:30', 'UTC+5:30'],
  ['utc', 'UTC'],
  ['IST', undefined],
  ['UTC+99', undefined],
  ['Mars/Olympus', undefined],
])('reads the time zone %s', (text, zone) => {
  expect(findTimeZone(text)).toBe(zone);
});

test.each([
  ['is skipped', 2, '2026-03-08T05:00:00Z', '2026-03-08T07:00:00.000Z'],
  ['happens twice', 1, '2026-11-01T05:00:00Z', '2026-11-02T06:00:00.000Z'],
])('an hour that %s still comes once a day', (_case, hour, from, expected) => {
  expect(new Date(nextTimeAt(hour, Date.parse(from), 'America/New_York')).toISOString()).toBe(expected);
});
