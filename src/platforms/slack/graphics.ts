import type { types } from '@slack/bolt';
import type { DayCell, DayRole } from '../../chat/graphics.ts';
import { jumpArrow, pathSum, weeksOf } from '../../chat/graphics.ts';
import type { DrawnMonth, Trend } from '../../chat/reply.ts';
// Slack's own blocks for graphics. A private reply may not show an upload, so none of these needs one.

export function chartBlock({ title, xLabel, yLabel, points }: Trend<string>): types.DataVisualizationBlock {
  return {
    type: 'data_visualization',
    title,
    chart: {
      type: 'line',
      series: [{ name: yLabel, data: [...points] }],
      axis_config: { categories: points.map((point) => point.label), x_label: xLabel, y_label: yLabel },
    },
  };
}

/** Slack refuses an empty cell, so a blank one holds a no-break space. */
function cell(text: string, style?: types.RichTextText['style']): types.RichTextBlock {
  const element: types.RichTextText = { type: 'text', text: text || '\u00a0', style };
  return { type: 'rich_text', elements: [{ type: 'rich_text_section', elements: [element] }] };
}

const DAY_STYLES: Partial<Record<DayRole, types.RichTextText['style']>> = {
  start: { bold: true },
  jump: { bold: true },
  target: { bold: true, code: true },
};

/** The month as a table, under its name and the way through it. Seven columns only just fit a phone. */
export function monthTableBlocks(month: DrawnMonth<string>): types.KnownBlock[] {
  const marks: Partial<Record<DayRole, string>> = { start: '📍', jump: jumpArrow(month) };
  const marked = ({ day, role }: DayCell): string => `${marks[role] ?? ''}${day}`;
  const weeks = weeksOf(month).map((week) =>
    week.map((day) => (day ? cell(marked(day), DAY_STYLES[day.role]) : cell(''))),
  );
  const caption = `${month.title} · ${pathSum(month, ({ day }) => `${day}`)}`;
  return [
    { type: 'context', elements: [{ type: 'plain_text', text: caption, emoji: false }] },
    {
      type: 'table',
      rows: [month.narrowHeadings.map((text) => cell(text)), ...weeks],
      column_settings: month.headings.map(() => ({ align: 'right' })),
    },
  ];
}
