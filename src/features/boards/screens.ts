import { action, shareButtons } from '../../chat/action.ts';
import { thousands } from '../../chat/figures.ts';
import { alsoPlayed, nameOf } from '../../chat/names.ts';
import {
  type Block,
  button,
  details,
  gap,
  headline,
  line,
  menu,
  note,
  type Reply,
  ranking,
} from '../../chat/reply.ts';
import { KIND_NAMES, KINDS } from '../../quiz/question.ts';
import type { NamedPlayer } from '../../store/members.ts';
import type { Entry, Names, Page } from '../../store/ranking.ts';
import { BOARDS, type BoardDefinition } from './boards.ts';
import type { Scope } from './rules.ts';

interface Row {
  readonly place: number;
  readonly name: string;
  readonly result: string;
}

/** The page's rows, with the asker's own before or after them if it is on another page. */
function rankingOf(board: BoardDefinition, { entries, own }: Page<unknown>): Block {
  const shown = own && !entries.includes(own) ? [...entries, own] : entries;
  const ranks = shown
    .toSorted((left, right) => left.position - right.position)
    .map((entry) => ({ place: entry.place, player: entry, ...board.figures(entry), isOwn: entry === own }));
  return ranking(ranks);
}

export function boardScreen(
  board: BoardDefinition,
  scope: Scope,
  found: Page<unknown>,
  others: Names,
  asker: NamedPlayer,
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
  const otherBoards = BOARDS.filter((other) => other !== board).map(({ id, name }) =>
    button(name, action('leaderboard', id, kind)),
  );
  const otherKinds = KINDS.filter((other) => board.byKind && other !== kind).map((other) =>
    button(`For ${KIND_NAMES[other]}`, action('leaderboard', board.id, other)),
  );
  const notListed = total > 0 ? `Not on this board yet: ${nameOf(asker)}. ` : 'Nobody is on this board yet. ';
  const pageCount = pages > 1 ? `Page ${page} of ${pages}, ${thousands(total)} players. ` : '';
  return {
    blocks: [
      headline(board.byKind ? `${board.name}: ${KIND_NAMES[kind]}` : board.name),
      ...(own ? [] : [line(notListed, ...board.howTo)]),
      ...(total > 0 ? [details, rankingOf(board, found), gap] : []),
      ...alsoPlayed(others),
      note(`${pageCount}${board.footnote(scope)}`),
    ],
    tone: 'victory',
    controls: [
      [menu('Another board', [...otherBoards, ...otherKinds])],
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
