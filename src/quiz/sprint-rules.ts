import type { Calendar } from '../engine/calendar.ts';
import type { YearRange } from '../engine/reading/year-range.ts';
import type { SprintRow } from '../store/tables.ts';
import { PRACTICE_YEARS } from './skills.ts';

export type SprintFormat = 'minute' | 'twenty';

export interface SprintRules {
  readonly format: SprintFormat;
  readonly years: YearRange;
  readonly calendar: Calendar;
}

/** The record for twenty dates is kept for the current century. */
const USUAL_YEARS: Record<SprintFormat, YearRange> = {
  minute: PRACTICE_YEARS,
  twenty: { firstYear: 2000, lastYear: 2099 },
};

/** Fills in what the player did not choose. The keys keep one order, since the stored JSON is compared. */
export function sprintRules({
  format = 'minute',
  years = USUAL_YEARS[format],
  calendar = 'gregorian',
}: Partial<SprintRules>): SprintRules {
  return { format, years: { firstYear: years.firstYear, lastYear: years.lastYear }, calendar };
}

/** The `rules` column, which is null for the usual minute. */
export function storedRules(rules: SprintRules): string | null {
  const text = JSON.stringify(rules);
  return text === JSON.stringify(sprintRules({})) ? null : text;
}

export function sprintRulesOf({ rules }: Pick<SprintRow, 'rules'>): SprintRules {
  return sprintRules(JSON.parse(rules ?? '{}'));
}

/** Whether the years and the calendar are the format's own. Only then does it set a personal best. */
export function isStandard(rules: SprintRules): boolean {
  return storedRules(rules) === storedRules(sprintRules({ format: rules.format }));
}
