import { action } from '../../chat/action.ts';
import {
  type Button,
  button,
  details,
  headline,
  line,
  menu,
  note,
  type Reply,
  table,
} from '../../chat/reply.ts';
import { at, range } from '../../engine/arithmetic.ts';
import type { Sign } from '../../engine/methods/method.ts';
import { shareTable } from '../../engine/methods/outside.ts';
import { shareOf } from '../../engine/methods/year-share.ts';
import { twoDigits } from '../../engine/notation.ts';
import type { System } from '../../engine/systems/system.ts';
import { shareName } from '../../quiz/skills.ts';
import { RECALL_MS, REVIEW, TABLE_PARTS, type TablePart } from './table.ts';

function partName({ id, kind, years }: TablePart, sign: Sign): string {
  return kind === 'decade' ? `The ${id}` : `The years with ${shareOf(at(years, 0), sign)}`;
}

export function tableScreen(known: readonly number[], hasBegun: boolean, system: System): Reply {
  const { sign } = system;
  const countIn = ({ years }: TablePart): number => years.filter((year) => known.includes(year)).length;
  const choices = (kind: TablePart['kind']): Button[] =>
    TABLE_PARTS.filter((part) => part.kind === kind).map((part) =>
      button(
        `${partName(part, sign)}: ${countIn(part)} of ${part.years.length} known`,
        action('practice part', part.id),
      ),
    );
  const next = TABLE_PARTS.find((part) => part.kind === 'decade' && countIn(part) < part.years.length);
  return {
    blocks: [
      headline(`${known.length} of 100 ${shareName(system)}s by heart`),
      line(
        'The fastest people don’t work a share out: they remember it. Learn a decade at a time, or a group of years that have one share.',
      ),
      details,
      table(shareTable(sign)),
      note(
        `A year counts as known when its last answer here was right in under ${RECALL_MS / 1000} s. Review brings each back before you would forget it.`,
      ),
    ],
    controls: [
      [
        ...(next ? [button(`Learn the ${next.id}`, action('practice part', next.id), 'primary')] : []),
        ...(hasBegun ? [button('Review', action('practice heart', REVIEW))] : []),
      ],
      [menu('A decade', choices('decade'))],
      [menu('A group', choices('group'))],
    ],
    placement: 'in-place',
    data: { known: known.length },
  };
}

export function partScreen(part: TablePart, { sign }: System): Reply {
  const { kind, years } = part;
  const fives = range(0, 2)
    .map((row) => years.slice(5 * row, 5 * row + 5))
    .filter((row) => row.length > 0);
  const rows = fives.flatMap((five) =>
    kind === 'group'
      ? [five.map(twoDigits)]
      : [[], ['year', ...five.map(twoDigits)], ['share', ...five.map((year) => `${shareOf(year, sign)}`)]],
  );
  const pattern =
    kind === 'decade'
      ? `Each year is one ${sign === 'positive' ? 'more' : 'less'} than the last, or two if it is a leap year, going round from ${sign === 'positive' ? '6 to 0' : '0 to 6'}.`
      : 'Learn those under 28. The rest are the same plus 28, 56 or 84.';
  return {
    blocks: [
      headline(partName(part, sign)),
      table(kind === 'decade' ? rows.slice(1) : rows),
      line(`💡 ${pattern}`),
      ...(kind === 'group'
        ? [note('Other years are mixed into the drill, so that the answer is not always the same.')]
        : []),
    ],
    controls: [
      [
        button('Drill these', action('practice heart', part.id), 'primary'),
        button('The whole table', action('practice', 'table')),
      ],
    ],
    placement: 'in-place',
  };
}
