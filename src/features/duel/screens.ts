import { action } from '../../chat/action.ts';
import { dayCount, roughSeconds, seconds } from '../../chat/figures.ts';
import { nameOf } from '../../chat/names.ts';
import { Refusal, refusalReply } from '../../chat/refusal.ts';
import type { Block, Button, Reply } from '../../chat/reply.ts';
import { button, details, headline, line, mention, note } from '../../chat/reply.ts';
import { at, total } from '../../engine/arithmetic.ts';
import {
  DATES_IN_A_SET,
  marksOf,
  questionsOf,
  reviewLines,
  reviewMenu,
  setDateScreen,
  setScore,
  timesOf,
  tookHint,
} from '../../quiz/date-set.ts';
import type { DuelistRow } from '../../store/tables.ts';
import type { Message, Words } from '../../wording/words.ts';
import { say, sentences, strong, typed } from '../../wording/words.ts';
import type { RankStanding } from '../ranks/rules.ts';
import { promotionBlocks, promotionButtons } from '../ranks/screens.ts';
import type { Duel, DuelRules, PairRecord } from './rules.ts';
import { CHALLENGER, DUEL_DAYS, hasFinished, isSettled, OPPONENT, secondsAllowed } from './rules.ts';

function startYourOwn(): Message {
  return say('Start your own with {command}', { command: typed('duel') });
}

export function duelIsOver(): Refusal {
  return new Refusal(say('That duel is over.'), startYourOwn());
}

export function notYourDuel(): Refusal {
  return new Refusal(say('That duel is between two other people.'), startYourOwn());
}

function playButton(id: string): Button {
  return button(say('Play'), action('duel play', id), 'primary');
}

function rematchButton({ id }: Duel): Button {
  return button(say('Rematch'), action('duel rematch', id), 'primary');
}

function named({ userId, name }: DuelistRow): Words {
  return nameOf({ userId, name, tag: null });
}

/** An opponent who has yet to press Play has no name here, and is already mentioned above. */
function recordLine({ players }: Duel, wins: PairRecord): Message | undefined {
  const [most, fewest] = [Math.max(...wins), Math.min(...wins)];
  const leader = players[wins.indexOf(most)];
  if (most === 0 || !leader) return undefined;
  if (most === fewest) return say('Your duels are level at {most}–{fewest}.', { most, fewest });
  const name = leader.name ? named(leader) : mention(leader.userId);
  return say('Your duels so far: {most}–{fewest} to {name}.', { name, most, fewest });
}

function rulesOf(duel: DuelRules): (Message | false)[] {
  const limit = secondsAllowed(duel);
  return [
    duel.level === 'easy' && say('Easy: this year’s dates, each with a hint.'),
    limit !== undefined && say('Expert: {seconds} seconds a date.', { seconds: limit }),
    duel.handicap === 1 && say('Handicap: beat your own pace.'),
  ];
}

export function invitationScreen(duel: Duel, wins: PairRecord): Reply {
  const [challenger, opponent] = [at(duel.players, CHALLENGER), duel.players[OPPONENT]];
  const name = named(challenger);
  const record = recordLine(duel, wins);
  return {
    blocks: [
      headline('⚔️ ', say('A duel with {name}', { name })),
      line(
        opponent
          ? say('{opponent}, who is better at naming a date’s weekday?', {
              opponent: mention(opponent.userId),
            })
          : say('Who is better at naming a date’s weekday? The first to tap Play finds out.'),
      ),
      line(
        sentences(
          say('You both get the same five dates. Tap Play when you like, within {days}.', {
            days: dayCount(DUEL_DAYS),
          }),
          ...rulesOf(duel),
        ),
      ),
      ...(record ? [line(record)] : []),
    ],
    tone: 'invitation',
    controls: [[playButton(duel.id)]],
    placement: 'channel',
    language: duel.language,
    data: { level: duel.level, handicap: duel.handicap === 1, record: wins },
  };
}

/** Play is offered only in the duel's own channel, since its result can be posted nowhere else. */
export function duelInTheWay({ id, players, channelId }: Duel, askedIn: string): Reply {
  const problem =
    players.length === 1
      ? say('Your last invitation here is still open.')
      : say('You two have a duel open already.');
  if (channelId !== askedIn) return refusalReply(problem, say('Play it in the chat where it began.'));
  const advice = say('It ends when both sides have played, or after {days}.', { days: dayCount(DUEL_DAYS) });
  return { ...refusalReply(problem, advice), controls: [[playButton(id)]] };
}

function markingOf({ handicap, level }: DuelRules): Message {
  if (handicap) return say('You score against your own usual pace and accuracy.');
  return level === 'easy'
    ? say('Most right wins, then the faster.')
    : say('Most right without a hint wins, then most right, then fastest.');
}

export function duelBriefing(duel: Duel, own: DuelistRow): Reply {
  const optOut = say('To get no more invitations: {command}', { command: typed('settings me duels:off') });
  return {
    blocks: [
      headline('⚔️ ', say('Five dates, one try')),
      line(sentences(say('Tap each date’s weekday.'), markingOf(duel), ...rulesOf({ ...duel, handicap: 0 }))),
      ...(duel.level === 'normal' ? [line(say('New to this? Hint gives you a date to count from.'))] : []),
      line(say('The clock runs from Start. An unfinished duel counts as lost.')),
      ...(own.seat === OPPONENT && !duel.isForAnyone ? [note(optOut)] : []),
    ],
    controls: [[button(say('Start'), action('duel start', duel.id), 'primary')]],
  };
}

/**
 * How both did on a date that this player has answered, if the other has got that far.
 * Both go by name, since the terminal's first player is called "You".
 */
function comparison(duel: Duel, own: DuelistRow, position: number, asBlock: typeof line): Block[] {
  const other = duel.players.find(({ seat, choices }) => seat !== own.seat && choices.length > position);
  if (position < 0 || !other) return [];
  const resultOf = (player: DuelistRow): Words => [
    `${marksOf(questionsOf(duel), player)[position]} `,
    roughSeconds(at(timesOf(player), position)),
  ];
  const values = {
    number: position + 1,
    ownName: named(own),
    own: resultOf(own),
    name: named(other),
    other: resultOf(other),
  };
  return [asBlock(say('Date {number}: {ownName} {own}, {name} {other}', values))];
}

export function duelDate(duel: Duel, own: DuelistRow): Reply {
  const [questions, position] = [questionsOf(duel), own.choices.length];
  const title = say('Duel, date {number} of {count}', { number: position + 1, count: DATES_IN_A_SET });
  const above = [
    ...comparison(duel, own, position - 1, line),
    note(sentences(title, marksOf(questions, own).join(''))),
  ];
  return setDateScreen(above, at(questions, position), duel.level === 'easy' || tookHint(own, position), {
    answer: (choice) => action('duel answer', duel.id, position, choice),
    hint: action('duel hint', duel.id, position),
    hintCost: say('A hint or a look-up counts against you.'),
  });
}

function scoreOf(duel: Duel, player: DuelistRow): Words {
  const name = strong(named(player));
  if (!hasFinished(player)) return say('{name} did not finish.', { name });
  const figure = duel.handicap
    ? say('{points, plural, one {# point} other {# points}}', { points: Math.max(0, player.points) })
    : seconds(total(timesOf(player)));
  return [marksOf(questionsOf(duel), player).join(''), ' ', name, ' · ', figure];
}

function verdictOf({ players }: Duel): Block {
  const winner = players.find(({ outcome }) => outcome === 'won');
  return winner
    ? headline('🏆 ', say('{name} won the duel', { name: named(winner) }))
    : headline('🤝 ', say('The duel was a draw'));
}

/** The winner is first. */
function scoreLines(duel: Duel, players: readonly DuelistRow[]): Block[] {
  return players
    .toSorted((left, right) => Number(right.outcome === 'won') - Number(left.outcome === 'won'))
    .map((player) => line(scoreOf(duel, player)));
}

function outcomeData({ players }: Duel, wins: PairRecord): object {
  return { players: players.map(({ name, correct, outcome }) => ({ name, correct, outcome })), record: wins };
}

/** It tells the player who is not here. A score of nothing is not made public. */
export function duelResult(duel: Duel, wins: PairRecord, askerId: string): Reply {
  const away = duel.players.find(({ userId }) => userId !== askerId);
  const news = away && say('{name}, your duel is over.', { name: mention(away.userId) });
  return {
    blocks: [
      verdictOf(duel),
      ...scoreLines(
        duel,
        duel.players.filter(({ correct }) => correct > 0),
      ),
      ...[recordLine(duel, wins), news].flatMap((text) => (text ? line(text) : [])),
    ],
    tone: 'victory',
    controls: [[rematchButton(duel), button(say('My answers'), action('duel answers', duel.id))]],
    placement: 'channel',
    language: duel.language,
    data: outcomeData(duel, wins),
  };
}

export function ownDuelResult(duel: Duel, seat: number, wins: PairRecord, rank: RankStanding): Reply {
  const own = duel.players.find((player) => player.seat === seat);
  if (!own) throw duelIsOver();
  const questions = questionsOf(duel);
  const record = recordLine(duel, wins);
  const review = reviewLines(questions, own).flatMap((mark, position) => [
    mark,
    ...comparison(duel, own, position, note),
  ]);
  const waiting = isSettled(duel)
    ? say('This duel ended without a result.')
    : say('Now it is your opponent’s turn. I’ll post the result when they finish.');
  const outcome = own.outcome
    ? [verdictOf(duel), ...scoreLines(duel, duel.players), ...(record ? [line(record)] : [])]
    : [
        headline(
          hasFinished(own)
            ? setScore({ correct: own.correct, totalMs: total(timesOf(own)) })
            : say('That duel is over.'),
        ),
        line(waiting),
      ];
  return {
    blocks: [...outcome, ...promotionBlocks(rank), ...(own.choices ? [details, ...review] : [])],
    tone: own.outcome === 'won' ? 'victory' : 'plain',
    controls: [
      [...(own.outcome && duel.players.length === 2 ? [rematchButton(duel)] : []), ...promotionButtons(rank)],
      [reviewMenu(questions, (position) => action('duel how', duel.id, position))],
    ],
    placement: 'in-place',
    moment: 'duel',
    data: outcomeData(own.outcome ? duel : { ...duel, players: [own] }, wins),
  };
}
