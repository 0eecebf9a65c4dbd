import { action, TERMS_BUTTON } from '../../chat/action.ts';
import { percent, tenths } from '../../chat/figures.ts';
import {
  type Block,
  type Button,
  button,
  details,
  heading,
  headline,
  line,
  menu,
  note,
  type Reply,
  strong,
  type Trend,
  table,
  typed,
} from '../../chat/reply.ts';
import { METHODS } from '../../engine/methods/index.ts';
import { allOf, counted } from '../../engine/notation.ts';
import { SLIPS } from '../../quiz/diagnosis.ts';
import type { Attempt } from '../../quiz/history.ts';
import { LEARN_BUTTON } from '../../quiz/menus.ts';
import { SKILLS, type Skill } from '../../quiz/skills.ts';
import { LESSONS } from '../course/lessons.ts';
import { nextRankLine, SHARE_RANK } from '../ranks/screens.ts';
import { type Habit, habitualSlip } from './habits.ts';
import {
  type History,
  hasPractised,
  heatBands,
  heatOf,
  judgedSkills,
  needsCourse,
  nextSkill,
  type Progress,
  RECENT_ANSWERS,
  recentPerformance,
  trendOf,
} from './rules.ts';

function emptyPage(): Reply {
  return {
    blocks: [
      headline('No practice yet'),
      line('New to this? ', typed('learn'), ' takes you from nothing to your first date.'),
      line(
        'Know a method already? Do a few rounds of ',
        typed('practice'),
        ', and your speed and weak spots will show here.',
      ),
    ],
    controls: [
      [button('Start the course', action('learn'), 'primary'), button('Practise', action('practice'))],
    ],
  };
}

function skillTable(history: History): Block {
  const rows = Object.values(SKILLS).flatMap(({ id, name }) => {
    const { answered, right, medianMs } = recentPerformance(history[id]);
    return answered > 0 ? [[name, `${answered}`, percent(right, answered), tenths(medianMs)]] : [];
  });
  return table([['', 'done', 'right', 'time'], ...rows]);
}

function heatBlocks(attempts: readonly Attempt[]): Block[] {
  if (attempts.length === 0) return [];
  const { fast, fair } = heatBands(attempts);
  const legend = {
    fast: `under ${fast / 1000} s`,
    fair: `under ${fair / 1000} s`,
    slow: 'slower',
    missed: 'missed',
    unseen: 'not seen',
  };
  return [{ kind: 'heatmap', title: 'Your year shares, 00 to 99', cells: heatOf(attempts), legend }];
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
  return rows.length > 1 ? [heading('Your speed by method'), table([['', 'share', 'date'], ...rows])] : [];
}

type Chart = { skill: Skill; points: Trend['points'] };

function trendBlock({ skill, points }: Chart): Trend {
  const summary = `from ${points[0]?.value} s to ${points.at(-1)?.value} s`;
  return {
    kind: 'trend',
    title: `${skill.name}: your pace`,
    xLabel: 'Right answers so far',
    yLabel: 'Seconds',
    summary,
    points,
  };
}

function detailBlocks(history: History, chart: Chart | undefined): Block[] {
  return [
    details,
    skillTable(history),
    note(
      `Up to your last ${RECENT_ANSWERS} answers, games and sprints included, with the median time. The % is answers right with no hint.`,
    ),
    ...methodBlocks(history),
    ...heatBlocks(history.yearshare),
    chart ? trendBlock(chart) : note('Ten right answers in a skill will start its chart of your speed.'),
  ];
}

function habitLine({ kind, count, mistakes }: Habit): Block {
  const evidence = `It would explain ${count} of your ${counted(mistakes, 'mistake')}.`;
  return line(strong('Likeliest slip: '), `${SLIPS[kind].name}. ${evidence}`);
}

function paceNews(history: History): string {
  const judged = judgedSkills(history);
  return judged.length === Object.keys(SKILLS).length
    ? 'Every skill is up to pace.'
    : `You are up to pace at ${allOf(judged.map(({ name }) => name.toLowerCase()))}.`;
}

/** What to do next, and the button that starts it. */
export function suggestion(progress: Progress): { words: string; control: Button } {
  if (needsCourse(progress)) {
    const { length } = progress.passed;
    if (length === 0)
      return { words: 'a short course, from nothing to your first date.', control: LEARN_BUTTON };
    return {
      words: `the course, with ${counted(LESSONS.length - length, 'lesson')} to pass.`,
      control: button('Go on with the course', action('learn'), 'primary'),
    };
  }
  const next = nextSkill(progress);
  if (!next)
    return {
      words: `a sprint. ${paceNews(progress.history)}`,
      control: button('Sprint', action('sprint'), 'primary'),
    };
  const name = next.skill.name.toLowerCase();
  return {
    words: `${name} (${next.why}).`,
    control: button(`Practise ${name}`, action('practice', next.skill.id), 'primary'),
  };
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
    .map(({ skill }) => button(`Chart ${skill.name.toLowerCase()}`, action('stats', skill.id)));
  const slip = habitualSlip(history);
  const { words, control } = suggestion(progress);
  return {
    blocks: [
      headline(rank.held ? `🎖️ ${rank.isPromotion ? 'New rank' : 'Rank'}: ${rank.held.name}` : 'No rank yet'),
      nextRankLine(rank),
      line(strong('Practice streak: '), counted(streak, 'day')),
      ...(sprintBest > 0 ? [line(strong('Best sprint: '), `${sprintBest}`)] : []),
      line(strong('Next: '), words),
      ...(slip ? [habitLine(slip)] : []),
      ...(hasPractised(history) ? detailBlocks(history, shown) : []),
    ],
    controls: [
      [control],
      [...(rank.held ? [SHARE_RANK] : []), TERMS_BUTTON],
      otherCharts.length > 0 ? [menu('Another chart', otherCharts)] : [],
    ],
    placement: 'in-place',
    data: {
      streak,
      sprintBest,
      rank: rank.held?.id,
      skills: Object.fromEntries(skills.map(({ id }) => [id, recentPerformance(history[id])])),
      slip: slip?.kind,
      next: nextSkill(progress)?.skill.id ?? 'sprint',
    },
  };
}
