import { action } from '../../chat/action.ts';
import { seconds } from '../../chat/figures.ts';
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
import { formatDate, formatYear, shortMonthName, withCalendar, yearSpan } from '../../engine/date-names.ts';
import { quoted } from '../../engine/notation.ts';
import type { System } from '../../engine/systems/system.ts';
import { choiceLabels } from '../../quiz/question.ts';
import type { SprintRules } from '../../quiz/sprint-rules.ts';
import { isStandard, sprintRulesOf, storedRules } from '../../quiz/sprint-rules.ts';
import type { SprintRow } from '../../store/tables.ts';
import type { Message, Words } from '../../wording/words.ts';
import { say, sentences, typed } from '../../wording/words.ts';
import type { SprintRecord } from './queries.ts';
import { datesOn, isScoreFinal, isTwenty, SPRINT_MS, TWENTY } from './rules.ts';
import { GROUP_SIZE } from './typed-answers.ts';

function howToAnswer({ sunday = 0 }: System): Message {
  return say(
    'Type a digit for each date: {sunday} for Sunday, up to {saturday} for Saturday. Put a space after every five. A dash skips one.',
    { sunday, saturday: sunday + 6 },
  );
}

export const HISTORY_BUTTON: Button = button(say('History'), action('sprint history'));

/** Starts a sprint by these rules. The usual minute's action has none, as on old messages. */
export function startAction(way: 'tapping' | 'start', dates: number | undefined, rules: SprintRules): string {
  const { format, years, calendar } = rules;
  const span = [years.firstYear, years.lastYear].map((year) => `${year}`.padStart(4, '0')).join('-');
  const unusual = isStandard(rules) ? [format] : [format, span, calendar];
  return action(`sprint ${way}`, dates, ...(storedRules(rules) === null ? [] : unusual));
}

function startButtons(dates: number | undefined, rules: SprintRules): Button[] {
  return [
    button(say('Start tapping'), startAction('tapping', dates, rules), 'primary'),
    button(say('Start typing'), startAction('start', dates, rules)),
  ];
}

function sprintTitle({ format }: SprintRules): Message {
  return format === 'twenty' ? say('Twenty dates') : say('One-minute sprint');
}

export function anotherSprint(): Message {
  return say('Start another with {command}', { command: typed('sprint') });
}

function bestOf(rules: SprintRules, { best, bestTwentyMs }: SprintRecord): Message | false {
  if (!isStandard(rules)) return say('With these dates it sets no best, and stays off the board.');
  if (rules.format === 'minute') return best > 0 && say('Your best is {best}.', { best });
  return bestTwentyMs !== null && say('Your best is {best}.', { best: seconds(bestTwentyMs) });
}

export function sprintInvitation(
  dates: number | undefined,
  rules: SprintRules,
  record: SprintRecord,
  system: System,
  isInServer: boolean,
): Reply {
  const { firstYear, lastYear } = rules.years;
  const span =
    firstYear === lastYear
      ? yearSpan(firstYear, lastYear)
      : say('{first} to {last}', { first: formatYear(firstYear), last: formatYear(lastYear) });
  const years = withCalendar(span, rules.calendar);
  const isUsual = storedRules(rules) === null;
  const best = bestOf(rules, record);
  const twenty = button(say('Twenty dates'), action('sprint', undefined, 'twenty'));
  return {
    blocks: [
      headline('⚡ ', sprintTitle(rules)),
      line(
        rules.format === 'twenty'
          ? say('Name twenty weekdays as fast as you can, for dates from {years}. One mistake ends it.', {
              years,
            })
          : say(
              'Name as many weekdays as you can, for dates from {years}. Your second mistake ends the scoring.',
              { years },
            ),
      ),
      ...(best ? [line(best)] : []),
      details,
      line(say('<b>On a phone,</b> tap one date at a time.')),
      line(sentences(say('<b>At a keyboard,</b> type a whole sheet.'), howToAnswer(system))),
      ...(isInServer && isUsual ? [note(say('Your best score goes on the sprint board here.'))] : []),
    ],
    tone: 'invitation',
    controls: [
      startButtons(dates, rules),
      record.count > 0 ? [HISTORY_BUTTON, ...(isUsual ? [twenty] : [])] : [],
    ],
    moment: 'arrival',
  };
}

function minuteTimer(sprint: SprintRow): Block {
  if (isTwenty(sprint)) return line('⏱️ ', say('The clock is running.'));
  const end = timeAt(sprint.startedAt + SPRINT_MS);
  return timer(say('Ends {time}', end), say('Your minute ends at {time}', end));
}

export function tapScreen(sprint: SprintRow): Reply {
  const position = sprint.answers?.length ?? 0;
  const date = at(datesOn(sprint), position);
  const finalScore = say('Two misses: your score stays at {score}', { score: sprint.score ?? 0 });
  return {
    blocks: [
      note(
        isScoreFinal(sprint)
          ? finalScore
          : isTwenty(sprint)
            ? say('Date {number} of {count}', { number: position + 1, count: TWENTY.dates })
            : say('Sprint, date {number}', { number: position + 1 }),
      ),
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

/** Every date is as wide as the next, so that the years line up whichever end they are at. */
function sheetDate({ year, month, day }: CalendarDate): Words {
  return say('{paddedDay} {month} {year}', {
    paddedDay: `${day}`.padStart(2),
    month: shortMonthName(month),
    year,
  });
}

function sheetBlock(dates: readonly CalendarDate[]): Block {
  const rows = dates.flatMap((date, index): Words[][] => {
    const row = [`${index + 1}.`, sheetDate(date)];
    return index > 0 && index % GROUP_SIZE === 0 ? [[], row] : [row];
  });
  return table(rows);
}

export function sheetScreen(sprint: SprintRow, size: number | undefined, system: System): Reply {
  const [dates, rules] = [datesOn(sprint), sprintRulesOf(sprint)];
  const calendar = rules.calendar === 'julian' && say('These dates are Julian.');
  return {
    blocks: [minuteTimer(sprint), line(sentences(calendar, howToAnswer(system))), sheetBlock(dates)],
    prompt: {
      title: sprintTitle(rules),
      label: say('Your answers'),
      action: action('sprint submit', sprint.id),
      ifLate: {
        blocks: [
          line(
            say('The sheet didn’t open, so your time hasn’t started. Try a fresh one, or tap your answers.'),
          ),
        ],
        controls: [startButtons(size, rules)],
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
