import { action, LEARN_BUTTON } from '../../chat/action.ts';
import { dayCount, percent, roughSeconds, tenths } from '../../chat/figures.ts';
import {
  type Block,
  button,
  details,
  heading,
  headline,
  line,
  menu,
  note,
  primary,
  type Reply,
  type Trend,
  table,
} from '../../chat/reply.ts';
import { at } from '../../engine/arithmetic.ts';
import { centuryName, monthName } from '../../engine/date-names.ts';
import { METHODS } from '../../engine/methods/index.ts';
import { twoDigits } from '../../engine/notation.ts';
import { SLIPS } from '../../quiz/diagnosis.ts';
import type { Attempt } from '../../quiz/history.ts';
import { practiceButton } from '../../quiz/menus.ts';
import { SKILLS, type Skill } from '../../quiz/skills.ts';
import type { StreakState } from '../../quiz/streak.ts';
import type { Words } from '../../wording/words.ts';
import { say, sentences, seriesOf } from '../../wording/words.ts';
import type { RankStanding } from '../ranks/rules.ts';
import { nextRankLine, SHARE_RANK } from '../ranks/screens.ts';
import { type Habit, habitualSlip } from './habits.ts';
import {
  type History,
  hasPractised,
  heatBands,
  heatOf,
  nextSkill,
  type Progress,
  RECENT_ANSWERS,
  recentPerformance,
  trendOf,
} from './rules.ts';
import type { SlowSpot } from './slow-spots.ts';
import { slowSpots } from './slow-spots.ts';

function emptyPage(): Reply {
  return {
    blocks: [
      headline(say('No practice yet')),
      line(say('Your speed and weak spots will show here. New to this? Start with the trick.')),
    ],
    controls: [[primary(LEARN_BUTTON), button(say('Practise'), action('practice'))]],
  };
}

function skillTable(history: History): Block {
  const rows = Object.values(SKILLS).flatMap(({ id, name }) => {
    const { answered, right, medianMs } = recentPerformance(history[id]);
    return answered > 0 ? [[name, `${answered}`, percent(right, answered), tenths(medianMs)]] : [];
  });
  return table([['', say('done'), say('right'), say('time')], ...rows]);
}

function heatBlocks(attempts: readonly Attempt[]): Block[] {
  if (attempts.length === 0) return [];
  const { fast, fair } = heatBands(attempts);
  const legend = {
    fast: say('under {seconds, number} s', { seconds: fast / 1000 }),
    fair: say('under {seconds, number} s', { seconds: fair / 1000 }),
    slow: say('slower'),
    missed: say('missed'),
    unseen: say('not seen'),
  };
  return [{ kind: 'heatmap', title: say('Your year shares, 00 to 99'), cells: heatOf(attempts), legend }];
}

function methodBlocks(history: History): Block[] {
  const rows = METHODS.flatMap(({ id, name }) => {
    const forms = [history.yearshare, history.date].map((attempts) =>
      recentPerformance(attempts.filter(({ method }) => method === id)),
    );
    return forms.some(({ answered }) => answered > 0)
      ? [[name, ...forms.map(({ medianMs }) => tenths(medianMs))]]
      : [];
  });
  // With one method, the skills' own times have said it all.
  return rows.length > 1
    ? [heading(say('Your speed by method')), table([['', say('share'), say('date')], ...rows])]
    : [];
}

type Chart = { skill: Skill; points: Trend['points'] };

function trendBlock({ skill, points }: Chart): Trend {
  const summary = say('From {first, number} s to {last, number} s.', {
    first: at(points, 0).value,
    last: at(points, points.length - 1).value,
  });
  return {
    kind: 'trend',
    title: say('{skill}: your pace', { skill: skill.name }),
    xLabel: say('Right answers so far'),
    yLabel: say('Seconds'),
    summary,
    points,
  };
}

function detailBlocks(history: History, chart: Chart | undefined): Block[] {
  return [
    skillTable(history),
    note(
      say(
        'Your last {count} answers in each, from games too. An answer with a hint doesn’t count as right.',
        { count: RECENT_ANSWERS },
      ),
    ),
    ...methodBlocks(history),
    ...heatBlocks(history.yearshare),
    chart ? trendBlock(chart) : note(say('Get ten right in one skill, and I’ll chart your speed.')),
  ];
}

function habitLine({ kind, count, mistakes }: Habit): Block {
  return line(
    say('<b>Your likeliest slip:</b> {slip} It fits {count} of your {mistakes} mistakes.', {
      slip: SLIPS[kind].name,
      count,
      mistakes,
    }),
  );
}

export function bestSprintBlocks(best: number): Block[] {
  return best > 0
    ? [line(say('<b>Best sprint:</b> {best, plural, one {# date} other {# dates}} in a minute', { best }))]
    : [];
}

function spotName({ kind, value }: SlowSpot): Words {
  if (kind === 'month') return monthName(value);
  return kind === 'century'
    ? centuryName(value)
    : say('years ending in {digits}', { digits: twoDigits(value) });
}

function spotBlocks(spots: readonly SlowSpot[]): Block[] {
  const named = spots.map((spot) => [spotName(spot), ' (+', roughSeconds(spot.extraMs), ')']);
  return spots.length > 0 ? [line(say('<b>Slow spots:</b> {spots}', { spots: seriesOf(named) }))] : [];
}

function streakLine({ days, best }: StreakState): Block {
  const bestSoFar = best > days && say('(best {best})', { best });
  return line(sentences(say('<b>Practice streak:</b> {days}', { days: dayCount(days) }), bestSoFar));
}

function rankHeadline({ held, isPromotion }: RankStanding): Block {
  if (!held) return headline(say('No rank yet'));
  const rank = held.name;
  return headline('🎖️ ', isPromotion ? say('New rank: {rank}', { rank }) : say('Rank: {rank}', { rank }));
}

export function statsScreen(progress: Progress, charted: Skill | undefined): Reply {
  const { history, streak, sprintBest, rank } = progress;
  const skills = Object.values(SKILLS);
  if (!progress.hasBegun) return emptyPage();
  const trends = skills.flatMap((skill) => {
    const points = trendOf(history[skill.id]);
    return points ? [{ skill, points }] : [];
  });
  const shown = charted
    ? trends.find(({ skill }) => skill === charted)
    : (trends.find(({ skill }) => skill === SKILLS.date) ?? trends[0]);
  const otherCharts = trends
    .filter((other) => other !== shown)
    .map(({ skill }) => button(skill.name, action('stats', skill.id)));
  const slip = habitualSlip(history);
  const [next, spots] = [nextSkill(progress), slowSpots(history)];
  const advice = [
    ...(next
      ? [line(sentences(say('<b>To practise:</b> {skill}.', { skill: next.skill.name }), next.why))]
      : []),
    ...spotBlocks(spots),
    ...(slip ? [habitLine(slip)] : []),
  ];
  return {
    blocks: [
      rankHeadline(rank),
      nextRankLine(rank),
      streakLine(streak),
      ...bestSprintBlocks(sprintBest),
      ...(hasPractised(history) ? [details, ...advice, ...detailBlocks(history, shown)] : []),
    ],
    controls: [
      [
        ...(next ? [practiceButton(next.skill)] : []),
        ...(spots.length > 0 ? [button(say('Drill my slow spots'), action('stats drill'))] : []),
      ],
      rank.held ? [SHARE_RANK] : [],
      otherCharts.length > 0 ? [menu(say('Another chart'), otherCharts)] : [],
    ],
    placement: 'in-place',
    moment: 'overview',
    data: {
      streak: streak.days,
      bestStreak: streak.best,
      slowSpots: spots,
      sprintBest,
      rank: rank.held?.id,
      skills: Object.fromEntries(skills.map(({ id }) => [id, recentPerformance(history[id])])),
      slip: slip?.kind,
      next: next?.skill.id ?? 'sprint',
    },
  };
}
