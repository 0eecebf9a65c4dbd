import { type CalendarDate, splitYear } from './calendar.ts';
import { DEFAULT_METHOD } from './methods/index.ts';
import type { Method } from './methods/method.ts';
import { DEFAULT_SYSTEM } from './systems/index.ts';
import type { System } from './systems/system.ts';
import { type Step, Worksheet } from './worksheet.ts';
import { workShare } from './year-share.ts';

export interface Technique {
  readonly method: Method;
  readonly system: System;
}

export interface DateWorking {
  readonly year: readonly Step[];
  readonly century: readonly Step[];
  readonly month: readonly Step[];
  readonly day: readonly Step[];
  /** Sunday is 0. */
  readonly weekday: number;
}

export function workDate(date: CalendarDate, { method, system }: Technique): DateWorking {
  const { steps, finish, share } = workShare(method, splitYear(date.year).twoDigitYear, system.sign);
  const [century, month, day] = [new Worksheet(), new Worksheet(), new Worksheet()];
  const yearResult = system.century(date, share, century);
  const weekday = system.day(date, yearResult, system.month(date, yearResult, month), day);
  return { year: [...steps, ...finish], century: century.steps, month: month.steps, day: day.steps, weekday };
}

export function weekdayOf(date: CalendarDate): number {
  return workDate(date, { method: DEFAULT_METHOD, system: DEFAULT_SYSTEM }).weekday;
}
