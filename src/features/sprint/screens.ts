import { action } from '../../chat/action.ts';
import { Refusal } from '../../chat/refusal.ts';
import {
  type Block,
  type Button,
  button,
  clockTime,
  deadline,
  details,
  gap,
  headline,
  line,
  note,
  type Reply,
  strong,
  table,
  typed,
} from '../../chat/reply.ts';
import { at } from '../../engine/arithmetic.ts';
import { type CalendarDate, formatDate, isoDate, monthName } from '../../engine/calendar.ts';
import { quoted } from '../../engine/notation.ts';
import type { System } from '../../engine/systems/system.ts';
import { choiceLabels } from '../../quiz/question.ts';
import { PRACTICE_YEARS } from '../../quiz/skills.ts';
import type { SprintRow } from '../../store/tables.ts';
import type { SprintRecord } from './queries.ts';
import { datesOn, isScoreFinal, SPRINT_GRACE_MS, SPRINT_MS } from './rules.ts';
import { GROUP_SIZE } from './typed-answers.ts';

function howToAnswer({ sunday = 0 }: System): string {
  return `Type a digit for each date, with a space after every five. Sunday is ${sunday} and Saturday is ${sunday + 6}. A dash skips one.`;
}

export const HISTORY_BUTTON: Button = button('History', action('sprint history'));

export function sprintInvitation(
  dates: number | undefined,
  { best }: SprintRecord,
  system: System,
  isInServer: boolean,
): Reply {
  return {
    blocks: [
      headline('⚡ One-minute sprint'),
      line(
        `Name the weekday of as many dates as you can, from ${PRACTICE_YEARS.firstYear} to ${PRACTICE_YEARS.lastYear}.`,
      ),
      line('Each right answer is a point. One mistake is forgiven, and nothing counts from the second on.'),
      details,
      line(strong('Start tapping'), ' shows one date at a time, which suits a phone.'),
      gap,
      line(
        strong('Start'),
        ` opens a whole sheet, for a keyboard. ${howToAnswer(system)} Send it within the minute. Up to ${SPRINT_GRACE_MS / 1000} seconds late, its score is scaled down to fit.`,
      ),
      ...(best > 0 ? [gap, line(`Your best is ${best}.`)] : []),
      ...(isInServer ? [note('Your best score goes on the sprint board here.')] : []),
    ],
    tone: 'invitation',
    controls: [
      [
        button('Start tapping', action('sprint tapping', dates), 'primary'),
        button('Start', action('sprint start', dates)),
        ...(best > 0 ? [HISTORY_BUTTON] : []),
      ],
    ],
  };
}

export function shortDate({ day, month, year }: CalendarDate): string {
  return `${day} ${monthName(month).slice(0, 3)} ${year}`;
}

export function tapScreen(sprint: SprintRow, now: number): Reply {
  const position = sprint.answers?.length ?? 0;
  const date = at(datesOn(sprint), position);
  const secondsLeft = Math.max(0, Math.round((SPRINT_MS - Math.max(0, now - sprint.startedAt)) / 1000));
  const finalScore = `Two misses: your score stays at ${sprint.score}`;
  return {
    blocks: [
      note(isScoreFinal(sprint) ? finalScore : `Sprint, date ${position + 1}`),
      headline(formatDate(date)),
      line('⏱️ Ends ', deadline(now, secondsLeft)),
    ],
    controls: [
      choiceLabels('date').map((label, answer) =>
        button(label, action('sprint tap', sprint.id, position, answer)),
      ),
      [button('Finish', action('sprint tap', sprint.id, position))],
    ],
    placement: 'in-place',
    data: { date: isoDate(date) },
  };
}

export function sheetClosed(): Refusal {
  return new Refusal('That sheet is no longer open. Get a new one with ', typed('sprint'));
}

function sheetBlock(dates: readonly CalendarDate[]): Block {
  const rows = dates.flatMap((date, index) => {
    const row = [`${index + 1}.`, shortDate(date)];
    return index > 0 && index % GROUP_SIZE === 0 ? [[], row] : [row];
  });
  return table(rows);
}

export function sheetScreen(sprint: SprintRow, size: number | undefined, system: System): Reply {
  const dates = datesOn(sprint);
  return {
    blocks: [
      line('Your minute ends ', clockTime(sprint.startedAt + SPRINT_MS), `. ${howToAnswer(system)}`),
      sheetBlock(dates),
    ],
    prompt: {
      title: 'One-minute sprint',
      label: 'Your answers',
      action: action('sprint submit', sprint.id),
      ifLate: {
        blocks: [
          line('The sheet didn’t open, so your minute hasn’t started. Try a fresh one, or tap your answers.'),
        ],
        controls: [
          [
            button('Start', action('sprint start', size), 'primary'),
            button('Start tapping', action('sprint tapping', size)),
          ],
        ],
        placement: 'in-place',
      },
    },
    data: { dates: dates.map(isoDate) },
  };
}

export function noWeekdayIn(answers: string, system: System): Refusal {
  return new Refusal(
    `I found no weekday in ${quoted(answers)}. ${howToAnswer(system)} For a new sheet: `,
    typed('sprint'),
  );
}
