import { ADDITIVE_SYSTEMS } from './additive.ts';
import { doomsday } from './doomsday.ts';
import { firstSunday } from './first-sunday.ts';
import type { System } from './system.ts';

export const SYSTEMS: readonly System[] = [doomsday, firstSunday, ...ADDITIVE_SYSTEMS];

export const DEFAULT_SYSTEM: System = doomsday;
