import { action } from '../../chat/action.ts';
import { Refusal } from '../../chat/refusal.ts';
import {
  type Block,
  type Button,
  button,
  details,
  headline,
  line,
  note,
  type Reply,
  table,
  timeAt,
  timer,
} from '../../chat/reply.ts';
import { at } from '../../engine/arithmetic.ts';
import { type CalendarDate, isoDate } from '../../engine/calendar.ts';
import { formatDate, shortDate } from '../../engine/date-names.ts';
import { quoted } from '../../engine/notation.ts';
import type { System } from '../../engine/systems/system.ts';
import { choiceLabels } from '../../quiz/question.ts';
import { PRACTICE_YEARS } from '../../quiz/skills.ts';
import type { SprintRow } from '../../store/tables.ts';
import type { Message, Words } from '../../wording/words.ts';
import { say, sentences, typed } from '../../wording/words.ts';
import type { SprintRecord } from './queries.ts';
import { datesOn, isScoreFinal, SPRINT_MS } from './rules.ts';
import { GROUP_SIZE } from './typed-answers.ts';

function howToAnswer({ sunday = 0 }: System): Message {
  return say(
    'Type a digit for each date: {sunday} for Sunday, up to {saturday} for Saturday. Put a space after every five. A dash skips one.',
    { sunday, saturday: sunday + 6 },
  );
}

export const HISTORY_BUTTON: Button = button(say('History'), action('sprint history'));

function startButtons(dates: number | undefined): Button[] {
  return [
    button(say('Start tapping'), action('sprint tapping', dates), 'primary'),
    button(say('Start typing'), action('sprint start', dates)),
  ];
}

export function anotherSprint(): Message {
  return say('Start another with {command}', { command: typed('sprint') });
}

export function sprintInvitation(
  dates: number | undefined,
  { best }: SprintRecord,
  system: System,
  isInServer: boolean,
): Reply {
  return {
    blocks: [
      headline('⚡ ', say('One-minute sprint')),
      line(
        say(
          'Name as many weekdays as you can, for dates from {firstYear} to {lastYear}. Your second mistake ends the scoring.',
          PRACTICE_YEARS,
        ),
      ),
      ...(best > 0 ? [line(say('Your best is {best}.', { best }))] : []),
      details,
      line(say('<b>On a phone,</b> tap one date at a time.')),
      line(sentences(say('<b>At a keyboard,</b> type a whole sheet.'), howToAnswer(system))),
      ...(isInServer ? [note(say('Your best score goes on the sprint board here.'))] : []),
    ],
    tone: 'invitation',
    controls: [[...startButtons(dates), ...(best > 0 ? [HISTORY_BUTTON] : [])]],
  };
}

function minuteTimer({ startedAt }: SprintRow): Block {
  const end = timeAt(startedAt + SPRINT_MS);
  return timer(say('Ends {time}', end), say('Your minute ends at {time}', end));
}

export function tapScreen(sprint: SprintRow): Reply {
  const position = sprint.answers?.length ?? 0;
  const date = at(datesOn(sprint), position);
  const finalScore = say('Two misses: your score stays at {score}', { score: sprint.score ?? 0 });
  return {
    blocks: [
      note(isScoreFinal(sprint) ? finalScore : say('Sprint, date {number}', { number: position + 1 })),
      headline(formatDate(date)),
      minuteTimer(sprint),
    ],
    controls: [
      choiceLabels('date').map((label, answer) =>
        button(label, action('sprint tap', sprint.id, position, answer)),
      ),
      [button(say('Finish'), action('sprint tap', sprint.id, position))],
    ],
    placement: 'in-place',
    data: { date: isoDate(date) },
  };
}

export function sheetClosed(): Refusal {
  return new Refusal(say('That sheet is no longer open.'), anotherSprint());
}

function sheetBlock(dates: readonly CalendarDate[]): Block {
  const rows = dates.flatMap((date, index): Words[][] => {
    const row = [`${index + 1}.`, shortDate(date)];
    return index > 0 && index % GROUP_SIZE === 0 ? [[], row] : [row];
  });
  return table(rows);
}

export function sheetScreen(sprint: SprintRow, size: number | undefined, system: System): Reply {
  const dates = datesOn(sprint);
  return {
    blocks: [minuteTimer(sprint), line(howToAnswer(system)), sheetBlock(dates)],
    prompt: {
      title: say('One-minute sprint'),
      label: say('Your answers'),
      action: action('sprint submit', sprint.id),
      ifLate: {
        blocks: [
          line(
            say(
              'The sheet didn’t open, so your minute hasn’t started. Try a fresh one, or tap your answers.',
            ),
          ),
        ],
        controls: [startButtons(size)],
        placement: 'in-place',
      },
    },
    data: { dates: dates.map(isoDate) },
  };
}

export function noWeekdayIn(answers: string, system: System): Refusal {
  return new Refusal(
    say('I found no weekday in {text}.', { text: quoted(answers) }),
    sentences(howToAnswer(system), anotherSprint()),
  );
}
