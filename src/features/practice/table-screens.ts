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
import { decadeName, shareTable } from '../../engine/methods/outside.ts';
import { shareOf } from '../../engine/methods/year-share.ts';
import { twoDigits } from '../../engine/notation.ts';
import type { System } from '../../engine/systems/system.ts';
import { TABLE_BUTTON } from '../../quiz/menus.ts';
import type { Message, Words } from '../../wording/words.ts';
import { say } from '../../wording/words.ts';
import { RECALL_MS, REVIEW, TABLE_PARTS, type TablePart } from './table.ts';

function decadeOf({ years }: TablePart): Message {
  return decadeName(at(years, 0) / 10);
}

function partName(part: TablePart, sign: Sign): Message {
  return part.kind === 'decade'
    ? say('The {decade}', { decade: decadeOf(part) })
    : say('The years with {share}', { share: shareOf(at(part.years, 0), sign) });
}

function patternIn({ kind }: TablePart, sign: Sign): Message {
  if (kind === 'group') return say('Learn those under 28. The rest are the same plus 28, 56 or 84.');
  return sign === 'positive'
    ? say('Each year is one more than the last, or two in a leap year. After 6 comes 0.')
    : say('Each year is one less than the last, or two in a leap year. After 0 comes 6.');
}

export function tableScreen(known: readonly number[], hasBegun: boolean, system: System): Reply {
  const { sign } = system;
  const countIn = ({ years }: TablePart): number => years.filter((year) => known.includes(year)).length;
  const choices = (kind: TablePart['kind']): Button[] =>
    TABLE_PARTS.filter((part) => part.kind === kind).map((part) =>
      button(
        say('{part}: {known} of {count} known', {
          part: partName(part, sign),
          known: countIn(part),
          count: part.years.length,
        }),
        action('practice part', part.id),
      ),
    );
  const next = TABLE_PARTS.find((part) => part.kind === 'decade' && countIn(part) < part.years.length);
  return {
    blocks: [
      headline(
        sign === 'positive'
          ? say('{known} of 100 shares by heart', { known: known.length })
          : say('{known} of 100 negative shares by heart', { known: known.length }),
      ),
      line(say('The fastest people don’t work out a year’s share: they remember it. Learn ten at a time.')),
      details,
      table(shareTable(sign)),
      note(say('You know a year once you get it right in under {seconds} s.', { seconds: RECALL_MS / 1000 })),
    ],
    controls: [
      [
        ...(next
          ? [
              button(
                say('Learn the {decade}', { decade: decadeOf(next) }),
                action('practice part', next.id),
                'primary',
              ),
            ]
          : []),
        ...(hasBegun ? [button(say('Review'), action('practice heart', REVIEW))] : []),
      ],
      [menu(say('A decade'), choices('decade'))],
      [menu(say('Years with the same share'), choices('group'))],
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
  const rows = fives.flatMap((five): Words[][] =>
    kind === 'group'
      ? [five.map(twoDigits)]
      : [
          [],
          [say('year'), ...five.map(twoDigits)],
          [say('share'), ...five.map((year) => `${shareOf(year, sign)}`)],
        ],
  );
  return {
    blocks: [
      headline(partName(part, sign)),
      table(kind === 'decade' ? rows.slice(1) : rows),
      line('💡 ', patternIn(part, sign)),
      ...(kind === 'group'
        ? [note(say('Other years are mixed into the drill, so that the answer is not always the same.'))]
        : []),
    ],
    controls: [[button(say('Drill these'), action('practice heart', part.id), 'primary'), TABLE_BUTTON]],
    placement: 'in-place',
  };
}
