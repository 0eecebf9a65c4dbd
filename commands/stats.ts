import { action } from '../src/chat/action.ts';
import { type Command, command } from '../src/chat/command.ts';
import { percent } from '../src/chat/figures.ts';
import { optional } from '../src/chat/option.ts';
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
} from '../src/chat/reply.ts';
import { range } from '../src/engine/arithmetic.ts';
import { METHODS } from '../src/engine/methods/index.ts';
import { counted } from '../src/engine/notation.ts';
import type { Attempt } from '../src/features/practice/queries.ts';
import { recentAttempts } from '../src/features/practice/queries.ts';
import { streakOn } from '../src/features/practice/streak.ts';
import { bestSprint } from '../src/features/sprint/queries.ts';
import {
  commonestSlip,
  FORM_WINDOW,
  formOf,
  HEAT,
  HISTORY_LENGTH,
  type History,
  heatMap,
  nextSkill,
  sparkline,
  trendOf,
} from '../src/features/stats/rules.ts';
import { SLIPS } from '../src/quiz/diagnosis.ts';
import { profileOf } from '../src/quiz/profile.ts';
import { SKILLS } from '../src/quiz/skills.ts';
import { localDay } from '../src/support/local-time.ts';
import { skillOption } from './options.ts';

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

export const stats: Command = command({
  name: 'stats',
  description: 'See your accuracy, your speed and what to practise next',
  options: { skill: optional(skillOption('Which skill to chart')) },
  examples: ['', 'yearshare'],

  async run({ skill: charted }, context) {
    const userId = context.user.id;
    const { timeZone } = await profileOf(context);
    const skills = Object.values(SKILLS);
    const [streak, sprintBest, histories] = await context.database.use((db) =>
      Promise.all([
        streakOn(db, userId, localDay(context.now(), timeZone)),
        bestSprint(db, userId),
        Promise.all(
          skills.map(
            async ({ id }) => [id, await recentAttempts(db, { userId, skill: id }, HISTORY_LENGTH)] as const,
          ),
        ),
      ]),
    );
    if (histories.every(([, attempts]) => attempts.length === 0)) return emptyPage(sprintBest);

    const history = Object.fromEntries(histories) as unknown as History;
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
            ? button(
                `Practise ${next.skill.name.toLowerCase()}`,
                action('practice', next.skill.id),
                'primary',
              )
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
  },
});
