import { type Context, refuseIfExpired } from '../../chat/context.ts';
import { Refusal } from '../../chat/refusal.ts';
import type { Reply } from '../../chat/reply.ts';
import { range } from '../../engine/arithmetic.ts';
import { isoDate } from '../../engine/calendar.ts';
import { InputError } from '../../engine/input-error.ts';
import type { YearRange } from '../../engine/reading/year-range.ts';
import type { System } from '../../engine/systems/system.ts';
import { weekdayOf } from '../../engine/systems/weekday.ts';
import { latestSprints } from '../../quiz/history.ts';
import { profileOf } from '../../quiz/profile.ts';
import { drawDate } from '../../quiz/question.ts';
import { restartIfStopped, watchDelivery } from '../../quiz/question-clock.ts';
import type { SprintRules } from '../../quiz/sprint-rules.ts';
import { sprintRules, storedRules } from '../../quiz/sprint-rules.ts';
import { extendStreak } from '../../quiz/streak.ts';
import { timeSince } from '../../quiz/timing.ts';
import { saveMember } from '../../store/members.ts';
import { lockSpace } from '../../store/spaces.ts';
import type { SprintRow, Tx } from '../../store/tables.ts';
import { localDate } from '../../support/local-time.ts';
import { newId } from '../../support/random.ts';
import { say } from '../../wording/words.ts';
import { updateRank } from '../ranks/handlers.ts';
import { beginSprint, lockSprint, saveSprint, sprintClock, sprintRecord } from './queries.ts';
import { historyScreen, sprintResult } from './result-screens.ts';
import {
  answersOn,
  datesOn,
  hasTimeLeft,
  isPlayedOut,
  markSheet,
  SHEET_SIZES,
  sheetSize,
  TWENTY,
  timeLimitOf,
  withAnswers,
} from './rules.ts';
import {
  anotherSprint,
  noWeekdayIn,
  sheetClosed,
  sheetScreen,
  sprintInvitation,
  tapScreen,
} from './screens.ts';
import { type Answer, placeAnswers, readGroups } from './typed-answers.ts';

const HISTORY_SHOWN = 15;

/** A sprint as it was asked for. */
export interface SprintOptions extends Partial<Omit<SprintRules, 'years'>> {
  readonly dates?: number | undefined;
  readonly years?: YearRange | 'this year' | undefined;
}

function rulesFor({ years, format, calendar }: SprintOptions, now: number, timeZone: string): SprintRules {
  const { year } = localDate(now, timeZone);
  return sprintRules({
    format,
    calendar,
    years: years === 'this year' ? { firstYear: year, lastYear: year } : years,
  });
}

export async function offerSprint(options: SprintOptions, context: Context): Promise<Reply> {
  if (options.format === 'twenty' && (options.dates ?? TWENTY.dates) !== TWENTY.dates)
    throw new InputError(say('That format always has twenty dates.'), { retry: 'format:twenty' });
  const { system, timeZone } = await profileOf(context);
  const record = await context.database.use((db) => sprintRecord(db, context.user.id));
  const rules = rulesFor(options, context.now(), timeZone);
  return sprintInvitation(options.dates, rules, record, system, context.spaceId !== undefined);
}

export async function showSprints(context: Context): Promise<Reply> {
  const { timeZone } = await profileOf(context);
  const sprints = await context.database.use((db) => latestSprints(db, context.user.id, HISTORY_SHOWN));
  return historyScreen(sprints, timeZone);
}

async function begin(options: SprintOptions, answers: '' | null, context: Context): Promise<SprintRow> {
  const { user, click, now, random } = context;
  const rules = rulesFor(options, now(), (await profileOf(context)).timeZone);
  // Only the usual minute goes on a board.
  const spaceId = storedRules(rules) === null ? context.spaceId : undefined;
  return context.database.transaction(async (tx) => {
    const usualSize = async (): Promise<number> =>
      answers === null ? sheetSize((await sprintRecord(tx, user.id)).mostRight) : SHEET_SIZES.max;
    const count = rules.format === 'twenty' ? TWENTY.dates : (options.dates ?? (await usualSize()));
    const dates = range(1, count).map(() => drawDate(rules.years, rules.calendar, random));
    if (spaceId) {
      await lockSpace(tx, spaceId);
      await saveMember(tx, spaceId, user);
    }
    const sprint = {
      id: newId(),
      userId: user.id,
      spaceId: spaceId ?? null,
      dates: dates.map(isoDate).join(' '),
      startedAt: now(),
      startStamp: click?.stamp ?? null,
      elapsedMs: null,
      score: null,
      answers,
      correct: null,
      answeredMs: null,
      lookUps: 0,
      rules: storedRules(rules),
    };
    await beginSprint(tx, sprint);
    return sprint;
  });
}

async function loadSprint(tx: Tx, id: string, context: Context): Promise<SprintRow | undefined> {
  await restartIfStopped(tx, context, sprintClock(id));
  return lockSprint(tx, id, context.user.id);
}

function showDate(sprint: SprintRow, context: Context): Reply {
  watchDelivery(context, sprintClock(sprint.id));
  return tapScreen(sprint);
}

export async function startSheet(options: SprintOptions, context: Context): Promise<Reply> {
  const [sprint, { system }] = await Promise.all([begin(options, null, context), profileOf(context)]);
  return sheetScreen(sprint, options.dates, system);
}

export async function startTapping(options: SprintOptions, context: Context): Promise<Reply> {
  await refuseIfExpired(context);
  return showDate(await begin(options, '', context), context);
}

/** Shows a sprint again after a look-up: its date as a new message, or its sheet. */
export async function resumeSprint(id: string, context: Context): Promise<Reply> {
  const { system } = await profileOf(context);
  const sprint = await context.database.transaction((tx) => loadSprint(tx, id, context));
  if (!sprint || !hasTimeLeft(sprint, context.now()))
    throw new Refusal(say('That sprint is over.'), anotherSprint());
  if (sprint.answers === null) return sheetScreen(sprint, undefined, system);
  return { ...showDate(sprint, context), placement: undefined };
}

/** Locks the sprint, applies `change` with the time elapsed, saves it, and shows the next date or the result. */
async function withSprint(
  id: string,
  context: Context,
  change: (sprint: SprintRow, elapsedMs: number, system: System) => SprintRow,
): Promise<Reply> {
  const { user, spaceId, click } = context;
  const receivedAt = context.now();
  const profile = await profileOf(context);
  return context.database.transaction(async (tx) => {
    const found = await loadSprint(tx, id, context);
    if (!found) throw sheetClosed();
    // An unknown time counts as too late, since extra time would raise the score.
    const sprint = change(
      found,
      timeSince(found, click, receivedAt) ?? timeLimitOf(found) + 1,
      profile.system,
    );
    await saveSprint(tx, sprint);
    if (sprint.answers && !found.answers) await extendStreak(tx, user.id, receivedAt, profile.timeZone);
    if (sprint.elapsedMs === null) return showDate(sprint, context);
    const { best, bestTwentyMs } = await sprintRecord(tx, user.id, id);
    const rank = await updateRank(tx, context);
    const facts = {
      best,
      bestTwentyMs,
      rank,
      isInServer: spaceId !== undefined,
      wasTapped: found.answers !== null,
    };
    return sprintResult(markSheet(sprint), facts, profile);
  });
}

export function submitSprint(id: string, text: string, context: Context): Promise<Reply> {
  return withSprint(id, context, (sprint, elapsedMs, system) => {
    const groups = readGroups(text, system.sunday);
    if (sprint.elapsedMs !== null || sprint.answers !== null) throw sheetClosed();
    if (groups.flat().every((answer) => answer === undefined)) throw noWeekdayIn(text, system);
    const answers = placeAnswers(groups, datesOn(sprint).map(weekdayOf));
    return { ...withAnswers(sprint, answers, elapsedMs), elapsedMs };
  });
}

/** Handles a tap on a weekday. With no answer, or when time is up, it ends the sprint. */
export function tapSprint(id: string, position: number, answer: Answer, context: Context): Promise<Reply> {
  return withSprint(id, context, (sprint, elapsedMs) => {
    if (sprint.answers === null) throw sheetClosed();
    if (sprint.elapsedMs !== null) return sprint;
    if (answer === undefined || elapsedMs > timeLimitOf(sprint)) return { ...sprint, elapsedMs };
    // Only the current date can be answered, so that a double tap is one answer.
    if (position !== sprint.answers.length) return sprint;
    const marked = withAnswers(sprint, [...answersOn(sprint), answer], elapsedMs);
    return isPlayedOut(marked) ? { ...marked, elapsedMs } : marked;
  });
}
