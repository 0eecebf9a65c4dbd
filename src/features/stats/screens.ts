import { action } from '../../chat/action.ts';
import { percent } from '../../chat/figures.ts';
import {
  type Block,
  button,
  type Chart,
  heading,
  line,
  menu,
  note,
  type Reply,
  strong,
  table,
  typed,
} from '../../chat/reply.ts';
import { range } from '../../engine/arithmetic.ts';
import { METHODS } from '../../engine/methods/index.ts';
import { counted } from '../../engine/notation.ts';
import { SLIPS } from '../../quiz/diagnosis.ts';
import { SKILLS, type Skill } from '../../quiz/skills.ts';
import type { Attempt } from '../practice/queries.ts';
import {
  commonestSlip,
  FORM_WINDOW,
  formOf,
  HEAT,
  type History,
  heatMap,
  nextSkill,
  type Progress,
  trendOf,
} from './rules.ts';

function sparkline({ points }: Chart): string {
  const bars = '▁▂▃▄▅▆▇█';
  const highest = Math.max(0.1, ...points.map(({ value }) => value));
  return points.map(({ value }) => bars.charAt(Math.round((value / highest) * (bars.length - 1)))).join('');
}

function emptyPage(sprintBest: number): Reply {
  return {
    blocks: [
      heading('No practice yet'),
      ...(sprintBest > 0 ? [line(`Your best sprint is ${sprintBest}.`)] : []),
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

function time(ms: number | undefined): string {
  return ms === undefined ? '–' : `${(ms / 1000).toFixed(1)}s`;
}

function skillTable(history: History): Block {
  const rows = Object.values(SKILLS).map(({ id, name }) => {
    const { answered, right, medianMs } = formOf(history[id]);
    return [name, `${answered}`, answered > 0 ? percent(right, answered) : '–', time(medianMs)];
  });
  return table([['', 'done', 'right', 'median'], ...rows]);
}

function heatBlocks(attempts: readonly Attempt[]): Block[] {
  const rows = heatMap(attempts).map((marks, tens) => [`${tens}0`, ...marks]);
  const bands = HEAT.bands.map(
    ({ mark, underMs }) => `${mark} ${underMs < Infinity ? `under ${underMs / 1000} s` : 'slower'}`,
  );
  return [
    heading('The hundred year shares'),
    table([['', ...range(0, 9).map(String)], ...rows]),
    note([...bands, `${HEAT.missed} missed last time`, `${HEAT.unseen} not yet seen`].join(', ')),
  ];
}

function methodBlocks(history: History): Block[] {
  const rows = METHODS.flatMap(({ id }) => {
    const forms = [history.yearshare, history.date].map((attempts) =>
      formOf(attempts.filter(({ method }) => method === id)),
    );
    return forms.some(({ answered }) => answered > 0)
      ? [[id, ...forms.map(({ medianMs }) => time(medianMs))]]
      : [];
  });
  return rows.length > 0 ? [heading('Your speed by method'), table([['', 'share', 'date'], ...rows])] : [];
}

function trendBlocks(chart: Chart | undefined): Block[] {
  if (!chart) return [line('Ten right answers in a skill will start its chart of your speed.')];
  const [first, last] = [chart.points[0]?.value, chart.points.at(-1)?.value];
  return [heading(chart.title), line(`${sparkline(chart)} from ${first} s to ${last} s`)];
}

export function statsScreen({ history, streak, sprintBest }: Progress, charted: Skill | undefined): Reply {
  const skills = Object.values(SKILLS);
  if (skills.every(({ id }) => history[id].length === 0)) return emptyPage(sprintBest);
  const trends = skills.flatMap((skill) => {
    const trend = trendOf(skill, history[skill.id]);
    return trend ? [{ skill, trend }] : [];
  });
  const shown = charted
    ? trends.find(({ skill }) => skill === charted)
    : (trends.find(({ skill }) => skill === SKILLS.date) ?? trends[0]);
  const otherCharts = trends
    .filter((other) => other !== shown)
    .map(({ skill }) => button(`Chart ${skill.name.toLowerCase()}`, action('stats', skill.id)));
  const slip = commonestSlip(history);
  const next = nextSkill(history);
  return {
    blocks: [
      heading(
        `Your streak: ${counted(streak, 'day')}${sprintBest > 0 ? ` · best sprint: ${sprintBest}` : ''}`,
      ),
      line(
        strong('Next: '),
        next ? `${next.skill.name.toLowerCase()} (${next.why}).` : 'a sprint. Every skill is up to pace.',
      ),
      ...(slip
        ? [
            line(
              strong('Likeliest slip: '),
              `${SLIPS[slip.kind].name}. It would explain ${slip.count} of your ${counted(slip.mistakes, 'mistake')}.`,
            ),
          ]
        : []),
      skillTable(history),
      note(
        `From your last ${FORM_WINDOW} practice answers in each skill. One that took a hint is not counted as right.`,
      ),
      ...heatBlocks(history.yearshare),
      ...methodBlocks(history),
      ...trendBlocks(shown?.trend),
    ],
    chart: shown?.trend,
    controls: [
      [
        next
          ? button(`Practise ${next.skill.name.toLowerCase()}`, action('practice', next.skill.id), 'primary')
          : button('Sprint', action('sprint'), 'primary'),
      ],
      otherCharts.length > 0 ? [menu('Another chart', otherCharts)] : [],
    ],
    placement: 'in-place',
    data: {
      streak,
      sprintBest,
      skills: Object.fromEntries(skills.map(({ id }) => [id, formOf(history[id])])),
      slip: slip?.kind,
      next: next?.skill.id ?? 'sprint',
    },
  };
}
