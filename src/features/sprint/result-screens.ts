import { action, TERMS_BUTTON } from '../../chat/action.ts';
import { andMore, seconds, tenths } from '../../chat/figures.ts';
import { type Block, button, details, headline, line, note, type Reply, table } from '../../chat/reply.ts';
import { at, range } from '../../engine/arithmetic.ts';
import { formatDate, weekdayName } from '../../engine/calendar.ts';
import { counted } from '../../engine/notation.ts';
import { weekdayOf } from '../../engine/systems/weekday.ts';
import { diagnosisBlocks } from '../../quiz/diagnosis.ts';
import type { Profile } from '../../quiz/profile.ts';
import { choiceLabels } from '../../quiz/question.ts';
import { problemOf, SKILLS } from '../../quiz/skills.ts';
import type { SprintRow } from '../../store/tables.ts';
import { localDate } from '../../support/local-time.ts';
import type { RankStanding } from '../ranks/rules.ts';
import { promotionBlocks, promotionButtons } from '../ranks/screens.ts';
import { type MarkedSheet, SPRINT_GRACE_MS } from './rules.ts';
import { HISTORY_BUTTON, shortDate } from './screens.ts';
import { GROUP_SIZE } from './typed-answers.ts';

const MARKS_IN_A_ROW = 4 * GROUP_SIZE;
/** The two misses that decide the score are explained, and this many more are listed. */
const MISSES_LISTED = 20;

function markRows({ answers, misses }: MarkedSheet): Block {
  const marks = answers.map((answer, index) => {
    const mark = answer === undefined ? '-' : misses.includes(index) ? '✗' : '✓';
    return index % GROUP_SIZE === 0 ? ` ${mark}` : mark;
  });
  const starts = range(0, Math.ceil(marks.length / MARKS_IN_A_ROW) - 1).map((row) => row * MARKS_IN_A_ROW);
  return table(
    starts.map((start) => [`${start + 1}`.padStart(3) + marks.slice(start, start + MARKS_IN_A_ROW).join('')]),
  );
}

function missBlocks(position: number, { dates, answers }: MarkedSheet, profile: Profile): Block[] {
  const [date, answer] = [at(dates, position), answers[position]];
  const given = answer === undefined ? 'that counts as a blank' : `you gave ${weekdayName(answer)}`;
  return [
    line(`❌ Date ${position + 1}, ${formatDate(date)}, is a ${weekdayName(weekdayOf(date))}: ${given}.`),
    ...(answer === undefined ? [] : diagnosisBlocks(problemOf(SKILLS.date, date, profile), answer)),
  ];
}

function laterMisses({ dates, misses }: MarkedSheet): Block[] {
  const later = misses.slice(2);
  const rows = later.slice(0, MISSES_LISTED).map((position) => {
    const date = at(dates, position);
    return [`${position + 1}.`, shortDate(date), at(choiceLabels('date'), weekdayOf(date))];
  });
  return rows.length > 0
    ? [line('The other misses, with their weekdays:'), table(rows), ...andMore(later.length - rows.length)]
    : [];
}

interface ResultFacts {
  readonly best: number;
  readonly rank: RankStanding;
  readonly isInServer: boolean;
  readonly wasTapped: boolean;
}

function verdictOn({ score, isInTime, hadLookUp }: MarkedSheet, best: number): string {
  if (!isInTime)
    return `By my clock that is over ${SPRINT_GRACE_MS / 1000} s past the minute, so it doesn’t count.`;
  if (hadLookUp) return '💡 You looked something up, so this one sets no best and stays off the board.';
  if (score > best) return '🏆 A new personal best!';
  return best > 0 ? `Your best is ${best}.` : 'Go again to set a best.';
}

export function sprintResult(
  sheet: MarkedSheet,
  { best, rank, isInServer, wasTapped }: ResultFacts,
  profile: Profile,
): Reply {
  const { score, unscaledScore, misses, answers, elapsedMs, isInTime, hadLookUp } = sheet;
  const right = answers.length - misses.length;
  const isCounted = isInTime && !hadLookUp;
  const marking = [
    line(verdictOn(sheet, best)),
    ...(score < unscaledScore
      ? [line(`You sent it after the minute, so ${unscaledScore} is scaled down to ${score}.`)]
      : []),
    ...promotionBlocks(rank),
    details,
    line(`${right} of ${answers.length} right, at ${seconds(elapsedMs / answers.length)} a date.`),
    markRows(sheet),
    ...misses.slice(0, 2).flatMap((position) => missBlocks(position, sheet, profile)),
    ...(misses.length > 1 ? [note('Nothing counts from the second mistake on.')] : []),
    ...laterMisses(sheet),
  ];
  return {
    blocks: [
      note('Sprint'),
      ...(answers.length > 0
        ? [headline(`${counted(score, 'point')} in ${seconds(elapsedMs)}`), ...marking]
        : [headline('No dates answered')]),
    ],
    controls: [
      [button('Go again', action(wasTapped ? 'sprint tapping' : 'sprint start'), 'primary'), HISTORY_BUTTON],
      [
        ...(isInServer ? [button('Leaderboard', action('leaderboard', 'sprint'))] : []),
        ...promotionButtons(rank),
        ...(misses.length > 0 ? [TERMS_BUTTON] : []),
      ],
    ],
    tone: isCounted && score > best ? 'victory' : 'plain',
    placement: wasTapped ? 'in-place' : undefined,
    data: { score, elapsedMs, counted: isCounted, answered: answers.length, right },
  };
}

export function historyScreen(sprints: readonly SprintRow[], timeZone: string): Reply {
  const rows = sprints.map(({ startedAt, score, answers, answeredMs, lookUps }) => [
    shortDate(localDate(startedAt, timeZone)),
    `${score}${lookUps > 0 ? '*' : ''}`,
    tenths(answers && answeredMs ? answeredMs / answers.length : undefined),
  ]);
  return {
    blocks: [
      headline('Your latest sprints'),
      rows.length > 0 ? table([['', 'score', 'a date'], ...rows]) : line('None has counted yet.'),
      ...(sprints.some(({ lookUps }) => lookUps > 0) ? [note('* had a look-up, so it set no best.')] : []),
    ],
    controls: [[button('Sprint', action('sprint'), 'primary')]],
    data: { scores: sprints.map(({ score }) => score) },
  };
}
