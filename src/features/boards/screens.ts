import { action, shareButtons } from '../../chat/action.ts';
import { alsoPlayed } from '../../chat/figures.ts';
import {
  type Block,
  button,
  details,
  gap,
  headline,
  line,
  menu,
  note,
  primary,
  type Reply,
  ranking,
} from '../../chat/reply.ts';
import { KINDS } from '../../quiz/question.ts';
import type { Entry, Page } from '../../store/ranking.ts';
import type { Kind } from '../../store/tables.ts';
import type { Message } from '../../wording/words.ts';
import { say, sentences } from '../../wording/words.ts';
import { BOARDS, type BoardDefinition } from './boards.ts';
import type { Scope } from './rules.ts';

const KIND_LABELS: Record<Kind, { choice: Message; title(board: Message): Message }> = {
  date: { choice: say('For dates'), title: (board) => say('{board}: dates', { board }) },
  yearshare: { choice: say('For year shares'), title: (board) => say('{board}: year shares', { board }) },
  doomsday: { choice: say('For doomsdays'), title: (board) => say('{board}: doomsdays', { board }) },
};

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
  { unplaced, isSharing }: { unplaced: number; isSharing: boolean | undefined },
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
    button(KIND_LABELS[other].choice, action('leaderboard', board.id, other)),
  );
  const notListed = total > 0 ? say('You are not on this board yet.') : say('Nobody is on this board yet.');
  const pageCount =
    pages > 1 && say('Page {page} of {pages}, {total, number} players.', { page, pages, total });
  return {
    blocks: [
      headline(board.byKind ? KIND_LABELS[kind].title(board.name) : board.name),
      ...(own || (isSharing && total > 0) ? [] : [line(sentences(notListed, board.howTo))]),
      ...(total > 0 ? [details, rankingOf(board, found), gap] : []),
      ...alsoPlayed(unplaced),
      ...(total > 0 ? [note(sentences(pageCount, board.footnote(scope)))] : []),
    ],
    tone: 'victory',
    controls: [
      own ? [] : [primary(board.playButton(kind))],
      [menu(say('Another board'), [...otherBoards, ...otherKinds])],
      [
        ...(page > 1 ? [button(say('Previous'), turnTo(page - 1))] : []),
        ...(page < pages ? [button(say('Next'), turnTo(page + 1))] : []),
        ...shareButtons(turnTo(page)),
      ],
    ],
    placement: 'in-place',
    data: { board: board.id, kind: board.byKind ? kind : undefined, page, pages, rows, own },
  };
}
