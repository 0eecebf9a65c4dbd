import { seconds, tenths } from '../../chat/figures.ts';
import {
  type Block,
  button,
  details,
  headline,
  line,
  note,
  primary,
  type Reply,
  table,
} from '../../chat/reply.ts';
import { at, range } from '../../engine/arithmetic.ts';
import { formatDate, shortDate, weekdayName } from '../../engine/date-names.ts';
import { weekdayOf } from '../../engine/systems/weekday.ts';
import { diagnosisBlocks } from '../../quiz/diagnosis.ts';
import { leaderboardButton, SPRINT_BUTTON } from '../../quiz/menus.ts';
import type { Profile } from '../../quiz/profile.ts';
import { choiceLabels } from '../../quiz/question.ts';
import { problemOf, SKILLS } from '../../quiz/skills.ts';
import { isStandard, sprintRulesOf, storedRules } from '../../quiz/sprint-rules.ts';
import type { SprintRow } from '../../store/tables.ts';
import { localDate } from '../../support/local-time.ts';
import type { Message, Words } from '../../wording/words.ts';
import { say } from '../../wording/words.ts';
import type { RankStanding } from '../ranks/rules.ts';
import { promotionBlocks, promotionButtons } from '../ranks/screens.ts';
import { isTwenty, type MarkedSheet, SPRINT_GRACE_MS, TWENTY } from './rules.ts';
import { HISTORY_BUTTON, startAction } from './screens.ts';
import { GROUP_SIZE } from './typed-answers.ts';

const MARKS_IN_A_ROW = 2 * GROUP_SIZE;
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
  const values = { number: position + 1, date: formatDate(date), weekday: weekdayName(weekdayOf(date)) };
  const miss =
    answer === undefined
      ? say('Date {number}, {date}, is a {weekday}. You left it blank.', values)
      : say('Date {number}, {date}, is a {weekday}. You gave {given}.', {
          ...values,
          given: weekdayName(answer),
        });
  return [
    line('❌ ', miss),
    ...(answer === undefined ? [] : diagnosisBlocks(problemOf(SKILLS.date, date, profile), answer)),
  ];
}

function laterMisses({ dates, misses }: MarkedSheet): Block[] {
  const later = misses.slice(2);
  const rows = later.slice(0, MISSES_LISTED).map((position) => {
    const date = at(dates, position);
    return [`${position + 1}.`, shortDate(date), at(choiceLabels('date'), weekdayOf(date))];
  });
  const unlisted = later.length - rows.length;
  return rows.length > 0
    ? [
        line(say('The other misses, with their weekdays:')),
        table(rows),
        ...(unlisted > 0
          ? [note(say('and {count, plural, one {# more date} other {# more dates}}', { count: unlisted }))]
          : []),
      ]
    : [];
}

interface ResultFacts {
  readonly best: number;
  readonly bestTwentyMs: number | null;
  readonly rank: RankStanding;
  readonly isInServer: boolean;
  readonly wasTapped: boolean;
}

/** What a result leads with, by its format. */
interface Verdict {
  readonly title: Message;
  readonly isBest: boolean;
  readonly best: Words | number | undefined;
  readonly remarks: readonly Message[];
}

function minuteVerdict(
  { score, unscaledScore, elapsedMs, misses }: MarkedSheet,
  { best }: ResultFacts,
): Verdict {
  const remarks = [
    score < unscaledScore &&
      say('You sent it after the minute, so {unscaledScore} is scaled down to {score}.', {
        unscaledScore,
        score,
      }),
    misses.length > 1 && say('Your second mistake ended the scoring.'),
  ];
  return {
    title: say('{score, plural, one {# point} other {# points}} in {time}', {
      score,
      time: seconds(elapsedMs),
    }),
    isBest: score > best,
    best: best || undefined,
    remarks: remarks.filter((remark) => remark !== false),
  };
}

function twentyVerdict(
  { score, elapsedMs, misses, answers }: MarkedSheet,
  { bestTwentyMs }: ResultFacts,
): Verdict {
  const isClean = misses.length === 0 && answers.length === TWENTY.dates;
  return {
    title: isClean
      ? say('Twenty dates in {time}', { time: seconds(elapsedMs) })
      : say('{score} of {count} in a row', { score: misses[0] ?? score, count: TWENTY.dates }),
    isBest: isClean && elapsedMs < (bestTwentyMs ?? Infinity),
    best: bestTwentyMs === null ? undefined : seconds(bestTwentyMs),
    remarks: isClean ? [] : [say('Only all twenty, with no mistake, sets a time.')],
  };
}

function whyUncounted({ rules, isInTime, hadLookUp }: MarkedSheet): Words | undefined {
  if (!isInTime)
    return rules.format === 'twenty'
      ? say('That took over {minutes} minutes, so it doesn’t count.', { minutes: TWENTY.limitMs / 60_000 })
      : say('That came over {seconds} s after the minute, so it doesn’t count.', {
          seconds: SPRINT_GRACE_MS / 1000,
        });
  if (hadLookUp)
    return ['💡 ', say('You looked something up, so this one sets no best and stays off the board.')];
  return isStandard(rules) ? undefined : say('With these dates it sets no best, and stays off the board.');
}

function bestNews({ isBest, best }: Verdict): Words {
  if (isBest) return ['🏆 ', say('A new personal best!')];
  return best ? say('Your best is {best}.', { best }) : say('Go again to set a best.');
}

export function sprintResult(sheet: MarkedSheet, facts: ResultFacts, profile: Profile): Reply {
  const { rules, score, misses, answers, elapsedMs } = sheet;
  const { rank, isInServer, wasTapped } = facts;
  const right = answers.length - misses.length;
  const verdict = (rules.format === 'twenty' ? twentyVerdict : minuteVerdict)(sheet, facts);
  const uncounted = whyUncounted(sheet);
  const marking = (): Block[] => [
    headline(verdict.title),
    line(uncounted ?? bestNews(verdict)),
    ...verdict.remarks.map((remark) => line(remark)),
    ...promotionBlocks(rank),
    details,
    line(
      say('{right} of {count} right, at {time} a date.', {
        right,
        count: answers.length,
        time: seconds(elapsedMs / answers.length),
      }),
    ),
    markRows(sheet),
    ...misses.slice(0, 2).flatMap((position) => missBlocks(position, sheet, profile)),
    ...laterMisses(sheet),
  ];
  return {
    blocks: [note(say('Sprint')), ...(answers.length > 0 ? marking() : [headline(say('No dates answered'))])],
    controls: [
      [
        button(say('Go again'), startAction(wasTapped ? 'tapping' : 'start', undefined, rules), 'primary'),
        HISTORY_BUTTON,
      ],
      [
        ...(isInServer && storedRules(rules) === null ? [leaderboardButton('sprint')] : []),
        ...promotionButtons(rank),
      ],
    ],
    tone: !uncounted && verdict.isBest ? 'victory' : 'plain',
    placement: wasTapped ? 'in-place' : undefined,
    moment: 'sprint',
    data: { score, elapsedMs, counted: !uncounted, answered: answers.length, right, format: rules.format },
  };
}

function setsNoBest(sprint: Pick<SprintRow, 'lookUps' | 'rules'>): boolean {
  return sprint.lookUps > 0 || !isStandard(sprintRulesOf(sprint));
}

export function historyScreen(sprints: readonly SprintRow[], timeZone: string): Reply {
  const rows = sprints.map(({ startedAt, score, answers, answeredMs, lookUps, rules }) => [
    shortDate(localDate(startedAt, timeZone)),
    `${score}${isTwenty({ rules }) ? `/${TWENTY.dates}` : ''}${setsNoBest({ lookUps, rules }) ? '*' : ''}`,
    tenths(answers && answeredMs ? answeredMs / answers.length : undefined),
  ]);
  return {
    blocks: [
      headline(say('Your latest sprints')),
      rows.length > 0
        ? table([['', say('score'), say('per date')], ...rows])
        : line(say('None has counted yet.')),
      ...(sprints.some(setsNoBest)
        ? [note(say('* It had a look-up or dates of your own choosing, so it set no best.'))]
        : []),
    ],
    controls: [[primary(SPRINT_BUTTON)]],
    data: { scores: sprints.map(({ score }) => score) },
  };
}
