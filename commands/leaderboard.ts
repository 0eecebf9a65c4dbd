import { action, shareButtons } from '../src/chat/action.ts';
import { type Command, command } from '../src/chat/command.ts';
import { spaceOf } from '../src/chat/context.ts';
import { percent, placeMark, seconds, shortName } from '../src/chat/figures.ts';
import { choice, optional, wholeNumber } from '../src/chat/option.ts';
import {
  type Block,
  button,
  heading,
  line,
  list,
  menu,
  note,
  type Span,
  strong,
  typed,
} from '../src/chat/reply.ts';
import { counted, signed } from '../src/engine/notation.ts';
import { hasTallies } from '../src/features/boards/queries.ts';
import { dailyBoard } from '../src/features/daily/queries.ts';
import { dailyScore } from '../src/features/daily/screens.ts';
import { sprintBoard } from '../src/features/sprint/queries.ts';
import { KIND_NAMES, KINDS } from '../src/quiz/question.ts';
import {
  type Board,
  type Entry,
  pointsBoard,
  readBoard,
  SPEED_FLOOR,
  skillBoard,
  speedBoard,
} from '../src/store/ranking.ts';
import { timeZoneOf } from '../src/store/spaces.ts';
import type { Db, Kind } from '../src/store/tables.ts';
import { formatDay, localDay, periodsOf } from '../src/support/local-time.ts';
import { kindOption } from './options.ts';

interface Query {
  readonly spaceId: string;
  readonly userId: string;
  readonly kind: Kind;
  readonly page: number;
  readonly now: number;
  readonly timeZone: string;
}

interface Row {
  readonly place: number;
  readonly name: string;
  readonly result: string;
}

interface BoardView {
  readonly id: string;
  readonly name: string;
  readonly aliases: readonly string[];
  /** Whether it is kept apart for each kind of question. */
  readonly byKind: boolean;
  /** How to get on it. */
  readonly howTo: readonly Span[];
  footnote(query: Query): string;
  read(
    db: Db,
    query: Query,
  ): Promise<{ rows: Row[]; own: Row | undefined; page: number; pages: number; total: number }>;
}

function reader<Detail>(
  board: (query: Query) => Board<Detail>,
  result: (entry: Entry<Detail>) => string,
): BoardView['read'] {
  const row = (entry: Entry<Detail>): Row => ({
    place: entry.place,
    name: entry.name,
    result: result(entry),
  });
  return async (db, query) => {
    const { entries, own, ...paging } = await readBoard(db, board(query), query);
    return { rows: entries.map(row), own: own && row(own), ...paging };
  };
}

function points(id: 'week' | 'month' | 'all', name: string, footnote: BoardView['footnote']): BoardView {
  return {
    id,
    name,
    aliases: id === 'all' ? [] : [`${id}ly`, ...(id === 'week' ? ['points'] : [])],
    byKind: true,
    howTo: ['Score in a ', typed('challenge')],
    footnote,
    read: reader(
      ({ spaceId, kind, now, timeZone }) => pointsBoard(spaceId, kind, periodsOf(now, timeZone)[id]),
      ({ score, correct, answered }) => `${signed(score)} points, ${correct}/${answered} right`,
    ),
  };
}

const WEEK = points('week', 'This week', ({ timeZone }) => `Weeks start on Monday, ${timeZone}.`);

const BOARDS: readonly BoardView[] = [
  WEEK,
  points('month', 'This month', ({ timeZone }) => `Months turn over at midnight, ${timeZone}.`),
  points('all', 'All time', () => 'Points from every challenge here.'),
  {
    id: 'skill',
    name: 'Skill rating',
    aliases: ['rating'],
    byKind: true,
    howTo: ['Play someone else in a ', typed('challenge')],
    footnote: () => 'Ratings start at 1000, and move only in games of two or more.',
    read: reader(
      ({ spaceId, kind }) => skillBoard(spaceId, kind),
      ({ score, ratedGames }) => `${signed(score)} after ${counted(ratedGames, 'game')}`,
    ),
  },
  {
    id: 'speed',
    name: 'Speed',
    aliases: ['fastest'],
    byKind: true,
    howTo: ['Build up your right answers in a ', typed('challenge')],
    footnote: () =>
      `Mean time of a right answer. It takes ${SPEED_FLOOR.correct} right answers and ${SPEED_FLOOR.accuracyPercent}% accuracy to be listed.`,
    read: reader(
      ({ spaceId, kind }) => speedBoard(spaceId, kind),
      ({ score, correct, answered }) => `${seconds(-10 * score)}, ${percent(correct, answered)} right`,
    ),
  },
  {
    id: 'daily',
    name: 'Today’s daily',
    aliases: ['today'],
    byKind: false,
    howTo: ['Play ', typed('daily')],
    footnote: ({ now, timeZone }) =>
      `For ${formatDay(localDay(now, timeZone))}. Most right first, then fastest.`,
    read: reader(
      ({ spaceId, now, timeZone }) => dailyBoard(spaceId, localDay(now, timeZone)),
      (entry) => `${dailyScore(entry)}, streak ${entry.streak}`,
    ),
  },
  {
    id: 'sprint',
    name: 'Sprint',
    aliases: [],
    byKind: false,
    howTo: ['Run a ', typed('sprint')],
    footnote: () => 'Each player’s best minute here.',
    read: reader(
      ({ spaceId }) => sprintBoard(spaceId),
      ({ score }) => counted(score, 'date'),
    ),
  },
];

/** A server that has only raced at year shares should not be met with an empty board of dates. */
async function firstKindPlayed(db: Db, spaceId: string): Promise<Kind> {
  for (const kind of KINDS) if (await hasTallies(db, spaceId, kind)) return kind;
  return 'date';
}

function ownLine(own: Row | undefined, total: number, board: BoardView, name: string): Block {
  if (own) return line(strong(`${shortName(name)}: #${own.place} of ${total}`), ` · ${own.result}`);
  return line(
    total > 0 ? `${shortName(name)} is not on this board yet. ` : 'Nobody is on this board yet. ',
    ...board.howTo,
  );
}

export const leaderboard: Command = command({
  name: 'leaderboard',
  description: 'See who leads here, and where you stand',
  needsServer: true,
  options: {
    board: optional(
      choice(
        'board',
        `Which one: ${BOARDS.map(({ id }) => id).join(', ')}`,
        BOARDS.map((board) => ({ ...board, value: board })),
      ),
    ),
    kind: optional(kindOption('Which kind of question: date, yearshare or doomsday')),
    page: optional({
      ...wholeNumber('The page', 'Which page', 1, 99_999),
      recognises: (phrase) => /^\d+$/.test(phrase),
    }),
  },
  examples: ['', 'skill', 'speed yearshare', 'daily'],
  shareable: true,

  run({ board = WEEK, kind: wantedKind, page: wantedPage = 1 }, context) {
    const spaceId = spaceOf(context);
    return context.database.use(async (db) => {
      const kind = wantedKind ?? (await firstKindPlayed(db, spaceId));
      const timeZone = await timeZoneOf(db, spaceId);
      const query = {
        spaceId,
        userId: context.user.id,
        kind,
        page: wantedPage,
        now: context.now(),
        timeZone,
      };
      const { rows, own, page, pages, total } = await board.read(db, query);
      const turnTo = (other: number): string => action('leaderboard', board.id, kind, other);
      const otherBoards = BOARDS.filter((other) => other !== board);
      const otherKinds = board.byKind ? KINDS.filter((other) => other !== kind) : [];
      return {
        blocks: [
          heading(board.byKind ? `${board.name}: ${KIND_NAMES[kind]}` : board.name),
          ...(total > 0
            ? [list(rows.map((row) => `${placeMark(row.place)} ${shortName(row.name)}: ${row.result}`))]
            : []),
          ownLine(own, total, board, context.user.name),
          note(`${pages > 1 ? `Page ${page} of ${pages}. ` : ''}${board.footnote(query)}`),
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
    });
  },
});
