import { action, shareButtons } from '../../chat/action.ts';
import type { Irreversible } from '../../chat/confirmation.ts';
import { placeMark, shortName } from '../../chat/figures.ts';
import { type Block, button, heading, line, list, menu, note, type Reply, strong } from '../../chat/reply.ts';
import { KIND_NAMES, KINDS } from '../../quiz/question.ts';
import type { Entry, Page } from '../../store/ranking.ts';
import { BOARDS, type BoardDefinition } from './boards.ts';
import type { Scope } from './rules.ts';

interface Row {
  readonly place: number;
  readonly name: string;
  readonly result: string;
}

function ownLine(own: Row | undefined, total: number, board: BoardDefinition, name: string): Block {
  if (own) return line(strong(`${shortName(name)}: #${own.place} of ${total}`), ` · ${own.result}`);
  return line(
    total > 0 ? `${shortName(name)} is not on this board yet. ` : 'Nobody is on this board yet. ',
    ...board.howTo,
  );
}

export function boardScreen(
  board: BoardDefinition,
  scope: Scope,
  found: Page<unknown>,
  askerName: string,
): Reply {
  const { kind } = scope;
  const { page, pages, total } = found;
  const rowOf = (entry: Entry<unknown>): Row => ({
    place: entry.place,
    name: entry.name,
    result: board.result(entry),
  });
  const [rows, own] = [found.entries.map(rowOf), found.own && rowOf(found.own)];
  const turnTo = (other: number): string => action('leaderboard', board.id, kind, other);
  const otherBoards = BOARDS.filter((other) => other !== board);
  const otherKinds = board.byKind ? KINDS.filter((other) => other !== kind) : [];
  return {
    blocks: [
      heading(board.byKind ? `${board.name}: ${KIND_NAMES[kind]}` : board.name),
      ...(total > 0
        ? [list(rows.map((row) => `${placeMark(row.place)} ${shortName(row.name)}: ${row.result}`))]
        : []),
      ownLine(own, total, board, askerName),
      note(`${pages > 1 ? `Page ${page} of ${pages}. ` : ''}${board.footnote(scope)}`),
    ],
    controls: [
      [
        menu('Another board', [
          ...otherBoards.map(({ id, name }) => button(name, action('leaderboard', id, kind))),
          ...otherKinds.map((other) =>
            button(`For ${KIND_NAMES[other]}`, action('leaderboard', board.id, other)),
          ),
        ]),
      ],
      [
        ...(page > 1 ? [button('Previous', turnTo(page - 1))] : []),
        ...(page < pages ? [button('Next', turnTo(page + 1))] : []),
        ...shareButtons(turnTo(page)),
      ],
    ],
    placement: 'in-place',
    data: { board: board.id, kind: board.byKind ? kind : undefined, page, pages, rows, own },
  };
}

export const RESET: Irreversible = {
  path: 'settings reset',
  warning:
    'Empty every board in this server, with its ratings and challenge bests? Streaks, settings and everyone’s own practice stay.',
  label: 'Reset the boards',
  done: 'This server’s boards are empty again.',
};
