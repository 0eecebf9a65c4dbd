import { type CalendarDate, splitYear } from '../calendar.ts';
import { DEFAULT_METHOD } from '../methods/index.ts';
import type { Method } from '../methods/method.ts';
import { workShare } from '../methods/year-share.ts';
import type { Slip } from '../slip.ts';
import { type Step, Worksheet } from '../worksheet.ts';
import { DEFAULT_SYSTEM } from './index.ts';
import type { System } from './system.ts';
import type { Facts } from './teaching.ts';

export interface Technique {
  readonly method: Method;
  readonly system: System;
}

export const STAGES = ['year', 'century', 'month', 'day'] as const;
export type Stage = (typeof STAGES)[number];

/** The steps of each stage. The first step of `century` and of `month` is the fact to recall from memory. */
export interface DateWorking extends Readonly<Record<Stage, readonly Step[]>> {
  /** Sunday is 0. */
  readonly weekday: number;
}

export function workDate(date: CalendarDate, { method, system }: Technique, slip?: Slip): DateWorking {
  const { steps, finish, share } = workShare(method, splitYear(date.year).twoDigitYear, system.sign, slip);
  const [century, month, day] = [new Worksheet(slip), new Worksheet(slip), new Worksheet(slip)];
  const yearResult = system.century(date, share, century);
  const weekday = system.day(date, yearResult, system.month(date, yearResult, month), day);
  return { year: [...steps, ...finish], century: century.steps, month: month.steps, day: day.steps, weekday };
}

export function weekdayOf(date: CalendarDate): number {
  return workDate(date, { method: DEFAULT_METHOD, system: DEFAULT_SYSTEM }).weekday;
}

export function factsOf(date: CalendarDate, working: DateWorking): Facts {
  const valueAt = (stage: Stage, index: number): number => working[stage].at(index)?.value ?? 0;
  return {
    date,
    share: valueAt('year', -1),
    centuryValue: valueAt('century', 0),
    yearResult: valueAt('century', -1),
    monthValue: valueAt('month', 0),
    monthResult: valueAt('month', -1),
    weekday: working.weekday,
  };
}

/** The day of a date's month that the system counts from, if it has one. */
export function startingDayIn(date: CalendarDate, technique: Technique): number | undefined {
  return technique.system.startingDay?.(factsOf(date, workDate(date, technique)).monthResult);
}
