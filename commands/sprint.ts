import * as z from 'zod';
import { action } from '../src/chat/action.ts';
import { type Command, command, press } from '../src/chat/command.ts';
import type { Context } from '../src/chat/context.ts';
import { seconds } from '../src/chat/figures.ts';
import { type Option, optional, wholeNumber } from '../src/chat/option.ts';
import { Refusal } from '../src/chat/refusal.ts';
import {
  type Block,
  button,
  clockTime,
  heading,
  line,
  list,
  note,
  type Reply,
  table,
  typed,
} from '../src/chat/reply.ts';
import { at, range } from '../src/engine/arithmetic.ts';
import { type CalendarDate, formatDate, isoDate, monthName, weekdayName } from '../src/engine/calendar.ts';
import { counted, quoted } from '../src/engine/notation.ts';
import { weekdayOf } from '../src/engine/systems/weekday.ts';
import { extendStreak } from '../src/features/practice/streak.ts';
import { beginSprint, bestSprint, finishSprint, lockSprint } from '../src/features/sprint/queries.ts';
import {
  type Entry,
  mark,
  readEntries,
  SHEET_SIZES,
  SPRINT_GRACE_MS,
  SPRINT_MS,
} from '../src/features/sprint/rules.ts';
import { diagnosisBlocks } from '../src/quiz/diagnosis.ts';
import { type Profile, profileOf } from '../src/quiz/profile.ts';
import { drawPracticeDate, PRACTICE_YEARS, problemOf, SKILLS } from '../src/quiz/skills.ts';
import { timeSince } from '../src/quiz/timing.ts';
import { lockSpace, saveMembers } from '../src/store/spaces.ts';
import { localDay } from '../src/support/local-time.ts';
import { newId } from '../src/support/random.ts';
import { idOption } from './options.ts';

const DATES_IN_A_GROUP = 5;
const HOW_TO_ANSWER =
  'Type a digit for each date, in order: Sunday is 0 and Saturday is 6. A dash skips one.';

const sizeOption = optional(
  wholeNumber(
    'The number of dates',
    'How long a sheet. By default it grows with your best',
    SHEET_SIZES.min,
    SHEET_SIZES.max,
  ),
);
const answersOption: Option<string> = { description: 'The answers as typed', schema: z.string().default('') };

function sheetBlock(dates: readonly CalendarDate[]): Block {
  const rows = dates.flatMap(({ day, month, year }, index) => {
    const row = [`${index + 1}.`, `${day}`, monthName(month).slice(0, 3), `${year}`];
    return index > 0 && index % DATES_IN_A_GROUP === 0 ? [[], row] : [row];
  });
  return table(rows);
}

async function start(size: number | undefined, context: Context): Promise<Reply> {
  const { user, spaceId, click, now, random } = context;
  const id = newId();
  const dates = await context.database.transaction(async (db) => {
    const grown = Math.min(SHEET_SIZES.max, Math.max(SHEET_SIZES.usual, 2 * (await bestSprint(db, user.id))));
    const drawn = range(1, size ?? grown).map(() => drawPracticeDate(random));
    if (spaceId) {
      await lockSpace(db, spaceId);
      await saveMembers(db, [{ spaceId, userId: user.id, name: user.name }]);
    }
    const times = { startedAt: now(), startStamp: click?.stamp ?? null, elapsedMs: null };
    await beginSprint(db, {
      id,
      userId: user.id,
      spaceId: spaceId ?? null,
      dates: drawn.map(isoDate).join(' '),
      score: null,
      ...times,
    });
    return drawn;
  });
  return {
    blocks: [
      line('Your minute ends ', clockTime(now() + SPRINT_MS), `. ${HOW_TO_ANSWER}`),
      sheetBlock(dates),
    ],
    prompt: { title: 'One-minute sprint', label: 'Your answers', action: action('sprint submit', id) },
    data: { dates: dates.map(isoDate) },
  };
}

function missBlocks(
  position: number,
  date: CalendarDate,
  { typed: text, weekday }: Entry,
  profile: Profile,
): Block[] {
  const given =
    weekday === undefined ? `${quoted(text)} counts as a blank` : `you gave ${weekdayName(weekday)}`;
  if (profile.isInPlay(date.year)) return [line(`❌ Date ${position + 1}: ${given}.`)];
  return [
    line(`❌ Date ${position + 1}, ${formatDate(date)}, is a ${weekdayName(weekdayOf(date))}: ${given}.`),
    ...(weekday === undefined ? [] : diagnosisBlocks(problemOf(SKILLS.date, date, profile), weekday)),
  ];
}

async function submit(id: string, answers: string, context: Context): Promise<Reply> {
  const { user, spaceId, click } = context;
  const receivedAt = context.now();
  const profile = await profileOf(context);
  const entries = readEntries(answers);
  return context.database.transaction(async (db) => {
    const sprint = await lockSprint(db, id, user.id);
    if (sprint?.elapsedMs !== null)
      throw new Refusal('That sheet is no longer open. Get a new one with ', typed('sprint'));
    if (entries.every(({ weekday }) => weekday === undefined)) {
      throw new Refusal(
        `I found no weekday in ${quoted(answers)}. ${HOW_TO_ANSWER} For a new sheet: `,
        typed('sprint'),
      );
    }
    const dates = sprint.dates.split(' ').map((iso): CalendarDate => {
      const [year = 0, month = 0, day = 0] = iso.split('-').map(Number);
      return { year, month, day, calendar: 'gregorian' };
    });
    const { score, misses } = mark(entries, dates.map(weekdayOf));
    const elapsedMs = timeSince(sprint, click, receivedAt);
    const isInTime = elapsedMs <= SPRINT_MS + SPRINT_GRACE_MS;
    const best = await bestSprint(db, user.id);
    await finishSprint(db, id, { elapsedMs, score: isInTime ? score : null });
    await extendStreak(db, user.id, localDay(receivedAt, profile.timeZone));

    const standing =
      score > best
        ? '🏆 A new personal best!'
        : best > 0
          ? `Your best is ${best}.`
          : 'Go again to set a best.';
    return {
      blocks: [
        heading(`Sprint: ${counted(score, 'point')} in ${seconds(elapsedMs)}`),
        line(
          isInTime
            ? standing
            : `That is past the minute and its ${SPRINT_GRACE_MS / 1000} s of grace, so it doesn’t count.`,
        ),
        ...misses.flatMap((position) =>
          missBlocks(position, at(dates, position), at(entries, position), profile),
        ),
        ...(misses.length > 1 ? [note('Nothing counts from the second mistake on.')] : []),
        ...(entries.length > dates.length
          ? [note(`You gave ${entries.length} answers for ${dates.length} dates.`)]
          : []),
      ],
      controls: [
        [
          button('Go again', action('sprint start'), 'primary'),
          ...(spaceId ? [button('Leaderboard', action('leaderboard', 'sprint'))] : []),
        ],
      ],
      data: { score, elapsedMs, counted: isInTime },
    };
  });
}

export const sprint: Command = command({
  name: 'sprint',
  description: 'How many dates can you do in a minute?',
  options: { dates: sizeOption },
  examples: ['', 'dates:40'],

  async run({ dates }, { database, user, spaceId }) {
    const best = await database.use((db) => bestSprint(db, user.id));
    return {
      blocks: [
        heading('One-minute sprint'),
        list([
          `Start shows a sheet of dates from ${PRACTICE_YEARS.firstYear} to ${PRACTICE_YEARS.lastYear}. Do as many as you can.`,
          `${HOW_TO_ANSWER} So 4 0 - 2 is Thursday, Sunday, a blank and Tuesday.`,
          'Each right answer is a point. One mistake or blank is forgiven, and nothing counts from the second on.',
          `Send your answers within ${SPRINT_MS / 1000} seconds of pressing Start. There are ${SPRINT_GRACE_MS / 1000} more of grace.`,
        ]),
        ...(best > 0 ? [line(`Your best is ${best}.`)] : []),
        ...(spaceId ? [note('Your best score here goes on this server’s sprint board.')] : []),
      ],
      controls: [[button('Start', action('sprint start', dates), 'primary')]],
    };
  },

  presses: [
    press('start', { dates: sizeOption }, ({ dates }, context) => start(dates, context)),
    press('submit', { sheet: idOption, answers: answersOption }, ({ sheet, answers }, context) =>
      submit(sheet, answers, context),
    ),
  ],
});
