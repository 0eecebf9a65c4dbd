import { action } from '../../chat/action.ts';
import { andMore, dayCount, hintMark, seconds, welcomeBack } from '../../chat/figures.ts';
import { nameOf, someNames } from '../../chat/names.ts';
import {
  type Block,
  button,
  details,
  heading,
  headline,
  line,
  note,
  primary,
  type Rank,
  type Reply,
  ranking,
} from '../../chat/reply.ts';
import { at } from '../../engine/arithmetic.ts';
import {
  DATES_IN_A_SET,
  marksOf,
  reviewLines,
  reviewMenu,
  setDateScreen,
  setScore,
  tookHint,
} from '../../quiz/date-set.ts';
import { DAILY_BUTTON, leaderboardButton } from '../../quiz/menus.ts';
import type { NamedPlayer } from '../../store/members.ts';
import type { Page } from '../../store/ranking.ts';
import type { DailyRow } from '../../store/tables.ts';
import { formatDay } from '../../support/local-time.ts';
import type { Words } from '../../wording/words.ts';
import { say, sentences, strong, untranslated } from '../../wording/words.ts';
import { promotionBlocks, promotionButtons } from '../ranks/screens.ts';
import type { DailyResult } from './queries.ts';
import type { DailyRace } from './rules.ts';
import { DAILY_LIMIT_MS, type Daily, finishedAttempt } from './rules.ts';

const NAMES_SHOWN = 5;

function titleNote(day: string): Block {
  return note(say('The daily for {day}', { day: formatDay(day) }));
}

const INVITATION = headline('☀️ ', say('Five dates, one try'));
const OFF_THE_BOARD = note(say('This try is not on the board.'));

/** Buttons name the daily's server only when they are shown outside it. */
function home({ homeSpaceId }: Daily): string[] {
  return homeSpaceId ? [homeSpaceId] : [];
}

function invitation({ day, streakBefore, bestStreak = 0, wasAlreadyPlayed }: Daily): Reply {
  const minutes = DAILY_LIMIT_MS / 60_000;
  return {
    blocks: [
      ...(bestStreak > 1 ? [welcomeBack(bestStreak)] : []),
      titleNote(day),
      INVITATION,
      line(
        say(
          'Tap each date’s weekday. Everyone here gets the same five. Finish within {minutes} minutes to rank.',
          { minutes },
        ),
      ),
      line(
        wasAlreadyPlayed
          ? say('You have already had today’s try, so this one stays off the board.')
          : say('New to this? Tap Hint for a nearby date to count from.'),
      ),
      ...(streakBefore > 0
        ? [line('🔥 ', say('Finish it to keep your streak of {days}.', { days: dayCount(streakBefore) }))]
        : []),
    ],
    controls: [[button(say('Start'), action('daily start'), 'primary')]],
  };
}

function nextDate(daily: Daily, attempt: DailyRow): Reply {
  const { day, questions } = daily;
  const position = attempt.choices.length;
  const title = say('Daily, date {number} of {count}', { number: position + 1, count: DATES_IN_A_SET });
  return setDateScreen(
    [note(sentences(title, marksOf(questions, attempt).join('')))],
    at(questions, position),
    tookHint(attempt, position),
    {
      answer: (choice) => action('daily answer', day, position, choice, ...home(daily)),
      hint: action('daily hint', day, position, ...home(daily)),
      hintCost: say('Hints and look-ups lower your place.'),
    },
  );
}

function raceBlocks({ today, yesterday, rank }: DailyRace): Block[] {
  const place =
    today.own &&
    say(
      'You are {place, selectordinal, one {#st} two {#nd} few {#rd} other {#th}} of {total, number} so far.',
      { place: today.own.place, total: today.total },
    );
  const winner = yesterday.total > 0 && say('{names} won yesterday.', { names: leadersOf(yesterday) });
  return [...(place || winner ? [line('🏅 ', sentences(place, winner))] : []), ...promotionBlocks(rank)];
}

function result(daily: Daily): Reply {
  const { day, questions, timeZone, race } = daily;
  const attempt = finishedAttempt(daily);
  const share = button(say('Share result'), action('daily share', day), 'primary');
  return {
    blocks: [
      titleNote(day),
      headline(setScore(attempt)),
      line('🔥 ', say('Streak: {days}', { days: dayCount(attempt.streak) })),
      ...(race ? raceBlocks(race) : []),
      ...(attempt.ranked ? [] : [OFF_THE_BOARD]),
      details,
      ...reviewLines(questions, attempt),
      note(say('The next one comes at midnight, {zone}.', { zone: untranslated(timeZone) })),
    ],
    tone: attempt.correct === DATES_IN_A_SET ? 'victory' : 'success',
    controls: [
      [
        ...(daily.homeSpaceId ? [] : [share, leaderboardButton('daily')]),
        ...(race ? promotionButtons(race.rank) : []),
      ],
      [reviewMenu(questions, (position) => action('daily how', day, position, ...home(daily)))],
    ],
    moment: 'daily',
    data: {
      day,
      correct: attempt.correct,
      totalMs: attempt.totalMs,
      streak: attempt.streak,
      place: race?.today.own?.place,
    },
  };
}

/** The screen for the player's progress: the invitation, the next date or the result. */
export function dailyScreen(daily: Daily): Reply {
  const { attempt } = daily;
  const reply = !attempt
    ? invitation(daily)
    : attempt.totalMs === null
      ? nextDate(daily, attempt)
      : result(daily);
  return { ...reply, placement: 'in-place' };
}

export function sharedResult(daily: Daily, player: NamedPlayer): Reply {
  const attempt = finishedAttempt(daily);
  return {
    blocks: [
      note(say('{name} played the daily for {day}', { name: nameOf(player), day: formatDay(daily.day) })),
      headline(marksOf(daily.questions, attempt).join('')),
      line(strong(setScore(attempt)), ' · 🔥 ', say('Streak: {days}', { days: dayCount(attempt.streak) })),
      ...(attempt.ranked ? [] : [OFF_THE_BOARD]),
    ],
    controls: [[primary(DAILY_BUTTON)]],
  };
}

export function dailyFigures({ correct, totalMs, unaided }: DailyResult): Pick<Rank, 'score' | 'detail'> {
  const detail = [seconds(totalMs), hintMark(correct - unaided)];
  return { score: `${correct}/${DATES_IN_A_SET}`, detail };
}

export interface News {
  readonly yesterday: Page<DailyResult>;
  readonly streak: number;
  /** Last week's challenge points. Only on a Monday. */
  readonly lastWeek: Page<object> | undefined;
}

function leadersOf({ entries }: Page<object>): Words {
  const names = entries.filter(({ place }) => place === 1);
  return someNames({ names: names.slice(0, NAMES_SHOWN), total: names.length });
}

function championBlocks(lastWeek: News['lastWeek']): Block[] {
  const [first, second] = lastWeek?.entries ?? [];
  if (!lastWeek || !first) return [];
  const values = { champions: second?.place === 1 ? 2 : 1, names: leadersOf(lastWeek), points: first.score };
  return [
    line(
      '👑 ',
      say(
        'Last week’s {champions, plural, one {champion} other {champions}}: <b>{names}</b>, with {points, number} points.',
        values,
      ),
    ),
  ];
}

export function dailyPost(today: string, { yesterday, streak, lastWeek }: News): Reply {
  const { entries, total } = yesterday;
  const ranks = entries
    .slice(0, NAMES_SHOWN)
    .map((entry) => ({ place: entry.place, player: entry, ...dailyFigures(entry) }));
  return {
    blocks: [
      titleNote(today),
      INVITATION,
      line(
        streak > 0
          ? [
              '🔥 ',
              say('Together you have played {days} in a row. Keep it going!', { days: dayCount(streak) }),
            ]
          : say('Can you name their weekdays? Everyone here gets the same five.'),
      ),
      ...championBlocks(lastWeek),
      details,
      ...(total > 0
        ? [
            heading(say('{names} won yesterday', { names: leadersOf(yesterday) })),
            ranking(ranks),
            ...andMore(total - ranks.length),
          ]
        : [line(say('Nobody scored yesterday, so first place is open.'))]),
    ],
    tone: 'invitation',
    controls: [
      [
        primary(DAILY_BUTTON),
        button(say('This week’s dailies'), action('leaderboard', 'dailies')),
        button(say('Daily streaks'), action('leaderboard', 'streak')),
      ],
    ],
  };
}

export const POST_NOTICE: Reply = {
  blocks: [line(say('From now on I’ll post the daily here, with yesterday’s results.'))],
};

export const POST_PLACEHOLDER: Reply = { blocks: [line(say('Getting today’s daily ready…'))] };
