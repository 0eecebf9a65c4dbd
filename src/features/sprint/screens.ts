import { action, TERMS_BUTTON } from '../../chat/action.ts';
import { seconds } from '../../chat/figures.ts';
import { Refusal } from '../../chat/refusal.ts';
import {
  type Block,
  button,
  clockTime,
  details,
  headline,
  line,
  list,
  note,
  type Reply,
  table,
  typed,
} from '../../chat/reply.ts';
import { at } from '../../engine/arithmetic.ts';
import { type CalendarDate, formatDate, isoDate, monthName, weekdayName } from '../../engine/calendar.ts';
import { counted, quoted } from '../../engine/notation.ts';
import { weekdayOf } from '../../engine/systems/weekday.ts';
import { diagnosisBlocks } from '../../quiz/diagnosis.ts';
import type { Profile } from '../../quiz/profile.ts';
import { PRACTICE_YEARS, problemOf, SKILLS } from '../../quiz/skills.ts';
import type { SprintRow } from '../../store/tables.ts';
import { datesOn, type Entry, type MarkedSheet, SPRINT_GRACE_MS, SPRINT_MS } from './rules.ts';

const DATES_IN_A_GROUP = 5;

const HOW_TO_ANSWER =
  'Type a digit for each date, in order: Sunday is 0 and Saturday is 6. A dash skips one.';

export function sprintInvitation(dates: number | undefined, best: number, isInServer: boolean): Reply {
  return {
    blocks: [
      headline('⚡ One-minute sprint'),
      line(
        `Name the weekday of as many dates as you can, from ${PRACTICE_YEARS.firstYear} to ${PRACTICE_YEARS.lastYear}.`,
      ),
      details,
      list([
        `${HOW_TO_ANSWER} So 4 0 - 2 is Thursday, Sunday, a blank and Tuesday.`,
        'Each right answer is a point. One mistake or blank is forgiven, and nothing counts from the second on.',
        `Send your answers within ${SPRINT_MS / 1000} seconds of pressing Start. There are ${SPRINT_GRACE_MS / 1000} more of grace.`,
      ]),
      ...(best > 0 ? [line(`Your best is ${best}.`)] : []),
      ...(isInServer ? [note('Your best score goes on the sprint board here.')] : []),
    ],
    tone: 'invitation',
    controls: [[button('Start', action('sprint start', dates), 'primary')]],
  };
}

function sheetBlock(dates: readonly CalendarDate[]): Block {
  const rows = dates.flatMap(({ day, month, year }, index) => {
    const row = [`${index + 1}.`, `${day} ${monthName(month).slice(0, 3)} ${year}`];
    return index > 0 && index % DATES_IN_A_GROUP === 0 ? [[], row] : [row];
  });
  return table(rows);
}

export function sheetScreen(sprint: SprintRow, size: number | undefined): Reply {
  const dates = datesOn(sprint);
  return {
    blocks: [
      line('Your minute ends ', clockTime(sprint.startedAt + SPRINT_MS), `. ${HOW_TO_ANSWER}`),
      sheetBlock(dates),
    ],
    prompt: {
      title: 'One-minute sprint',
      label: 'Your answers',
      action: action('sprint submit', sprint.id),
      ifLate: {
        blocks: [
          line('The sheet was slow to open, so your minute hasn’t started. Press Start for a fresh one.'),
        ],
        controls: [[button('Start', action('sprint start', size), 'primary')]],
        placement: 'in-place',
      },
    },
    data: { dates: dates.map(isoDate) },
  };
}

export function noWeekdayIn(answers: string): Refusal {
  return new Refusal(
    `I found no weekday in ${quoted(answers)}. ${HOW_TO_ANSWER} For a new sheet: `,
    typed('sprint'),
  );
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

export function sprintResult(sheet: MarkedSheet, best: number, profile: Profile, isInServer: boolean): Reply {
  const { score, misses, dates, entries, elapsedMs, isInTime } = sheet;
  const standing =
    score > best ? '🏆 A new personal best!' : best > 0 ? `Your best is ${best}.` : 'Go again to set a best.';
  return {
    blocks: [
      note('Sprint'),
      headline(`${counted(score, 'point')} in ${seconds(elapsedMs)}`),
      line(
        isInTime
          ? standing
          : `That is past the minute and its ${SPRINT_GRACE_MS / 1000} s of grace, so it doesn’t count.`,
      ),
      ...(misses.length > 0 ? [details] : []),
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
        ...(isInServer ? [button('Leaderboard', action('leaderboard', 'sprint'))] : []),
        ...(misses.length > 0 ? [TERMS_BUTTON] : []),
      ],
    ],
    tone: isInTime && score > best ? 'victory' : 'mistake',
    data: { score, elapsedMs, counted: isInTime },
  };
}
