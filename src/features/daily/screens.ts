import { action } from '../../chat/action.ts';
import { andMore, hintMark, seconds, thousands } from '../../chat/figures.ts';
import { nameOf, someNames } from '../../chat/names.ts';
import {
  type Block,
  button,
  details,
  gap,
  heading,
  headline,
  line,
  menu,
  note,
  type Rank,
  type Reply,
  ranking,
  strong,
} from '../../chat/reply.ts';
import { at } from '../../engine/arithmetic.ts';
import { weekdayName } from '../../engine/calendar.ts';
import { counted } from '../../engine/notation.ts';
import { cluesFor } from '../../quiz/clue.ts';
import { answerTo, choiceLabels, instructionFor, solutionOf, subjectOf } from '../../quiz/question.ts';
import type { NamedPlayer } from '../../store/members.ts';
import type { Page } from '../../store/ranking.ts';
import { formatDay } from '../../support/local-time.ts';
import type { DailyResult } from './queries.ts';
import { DAILY_LENGTH, DAILY_LIMIT_MS, DAILY_YEARS, type Daily, finishedAttempt, tookHint } from './rules.ts';

const NAMES_SHOWN = 5;

export const DAILY_ORDER = 'Most right with no hint wins. Ties go to most right in all, then to the fastest.';

export function dailyScore({ correct, totalMs }: { correct: number; totalMs: number }): string {
  return `${correct}/${DAILY_LENGTH} in ${seconds(totalMs)}`;
}

function marks({ attempt, questions }: Daily): string[] {
  return [...(attempt?.choices ?? '')].map((choice, index) => {
    if (Number(choice) !== answerTo(at(questions, index))) return '❌';
    return attempt && tookHint(attempt, index) ? '💡' : '✅';
  });
}

/** Buttons name the daily's server only when they are shown outside it. */
function home({ homeSpaceId }: Daily): string[] {
  return homeSpaceId ? [homeSpaceId] : [];
}

function invitation({ day, streakBefore, wasAlreadyPlayed }: Daily): Reply {
  const years = `${DAILY_YEARS.firstYear} to ${DAILY_YEARS.lastYear}`;
  const minutes = DAILY_LIMIT_MS / 60_000;
  return {
    blocks: [
      note(`The daily for ${formatDay(day)}`),
      headline('☀️ Name five weekdays'),
      line(`${DAILY_LENGTH} dates from ${years}, the same for everyone here. You get one attempt.`),
      gap,
      line(DAILY_ORDER),
      line(`The clock starts when you press Start. Finish within ${minutes} minutes to rank.`),
      gap,
      line(
        wasAlreadyPlayed
          ? 'You have already had today’s attempt, so this one stays off the board.'
          : 'New to this? Hint gives a clue that anyone can count from. Looking a date up counts as a hint too.',
      ),
      ...(streakBefore > 0
        ? [line(`🔥 Finish it to keep your streak of ${counted(streakBefore, 'day')}.`)]
        : []),
    ],
    controls: [[button('Start', action('daily start'), 'primary')]],
  };
}

function nextDate(daily: Daily, position: number): Reply {
  const question = at(daily.questions, position);
  const isHinted = daily.attempt !== undefined && tookHint(daily.attempt, position);
  return {
    blocks: [
      note(`Daily, date ${position + 1} of ${DAILY_LENGTH} ${marks(daily).join('')}`.trim()),
      headline(subjectOf(question)),
      line(instructionFor(question)),
      isHinted
        ? line(`💡 ${cluesFor(question)[0]}. Count from there.`)
        : note('With a hint, a right answer only breaks ties.'),
    ],
    controls: [
      choiceLabels('date').map((label, choice) =>
        button(label, action('daily answer', daily.day, position, choice, ...home(daily))),
      ),
      isHinted ? [] : [button('Hint', action('daily hint', daily.day, position, ...home(daily)))],
    ],
  };
}

function result(daily: Daily): Reply {
  const { day, questions, timeZone } = daily;
  const attempt = finishedAttempt(daily);
  const review = marks(daily).map((mark, index) => {
    const slip = mark === '❌' ? `, not ${weekdayName(Number(attempt.choices[index]))}` : '';
    return `${mark} ${solutionOf(at(questions, index))}${slip}`;
  });
  const dates = questions.map((question, index) =>
    button(subjectOf(question), action('daily how', day, index, ...home(daily))),
  );
  const share = button('Share result', action('daily share', day), 'primary');
  const leaderboard = button('Leaderboard', action('leaderboard', 'daily'));
  return {
    blocks: [
      note(`The daily for ${formatDay(day)}`),
      headline(dailyScore(attempt)),
      line(`🔥 Streak: ${counted(attempt.streak, 'day')}`),
      ...(attempt.ranked ? [] : [note('This attempt is not on the board.')]),
      details,
      ...review.map((text) => line(text)),
      note(`The next one comes at midnight, ${timeZone}.`),
    ],
    tone: attempt.correct === DAILY_LENGTH ? 'victory' : 'success',
    controls: [[menu('Show me how', dates)], daily.homeSpaceId ? [] : [share, leaderboard]],
    data: { day, correct: attempt.correct, totalMs: attempt.totalMs, streak: attempt.streak },
  };
}

/** The screen for the player's progress: the invitation, the next date or the result. */
export function dailyScreen(daily: Daily): Reply {
  const position = daily.attempt?.choices.length;
  if (position === undefined) return { ...invitation(daily), placement: 'in-place' };
  const reply = position < DAILY_LENGTH ? nextDate(daily, position) : result(daily);
  return { ...reply, placement: 'in-place' };
}

export function sharedResult(daily: Daily, player: NamedPlayer): Reply {
  const attempt = finishedAttempt(daily);
  return {
    blocks: [
      note(`${nameOf(player)} played the daily for ${formatDay(daily.day)}`),
      headline(marks(daily).join('')),
      line(strong(dailyScore(attempt)), ` · 🔥 streak ${attempt.streak}`),
      ...(attempt.ranked ? [] : [note('This attempt is not on the board.')]),
    ],
    controls: [[button('Play', action('daily'), 'primary')]],
  };
}

export function dailyFigures({ correct, totalMs, unaided }: DailyResult): Pick<Rank, 'score' | 'detail'> {
  const detail = `${seconds(totalMs)}${hintMark(correct - unaided)}`;
  return { score: `${correct}/${DAILY_LENGTH}`, detail };
}

export interface News {
  readonly yesterday: Page<DailyResult>;
  readonly streak: number;
  /** Last week's challenge points. Only on a Monday. */
  readonly lastWeek: Page<object> | undefined;
}

function leadersOf({ entries }: Page<object>): string {
  const names = entries.filter(({ place }) => place === 1);
  return someNames({ names: names.slice(0, NAMES_SHOWN), total: names.length });
}

function championBlocks(lastWeek: News['lastWeek']): Block[] {
  const [first, second] = lastWeek?.entries ?? [];
  if (!lastWeek || !first) return [];
  const title = `👑 Last week’s ${second?.place === 1 ? 'champions' : 'champion'}: `;
  return [line(title, strong(leadersOf(lastWeek)), `, with ${thousands(first.score)} challenge points.`)];
}

export function dailyPost(today: string, { yesterday, streak, lastWeek }: News): Reply {
  const { entries, total } = yesterday;
  const ranks = entries
    .slice(0, NAMES_SHOWN)
    .map((entry) => ({ place: entry.place, player: entry, ...dailyFigures(entry) }));
  return {
    blocks: [
      note(`The daily for ${formatDay(today)}`),
      headline('☀️ Name five weekdays'),
      line(
        streak > 0
          ? `🔥 Together you have played ${counted(streak, 'day')} in a row. Keep it going!`
          : 'Today’s dates are ready, the same for everyone here.',
      ),
      ...championBlocks(lastWeek),
      details,
      ...(total > 0
        ? [heading(`${leadersOf(yesterday)} won yesterday`), ranking(ranks), ...andMore(total - ranks.length)]
        : [line('Nobody scored yesterday, so the top is there for the taking.')]),
    ],
    tone: 'invitation',
    controls: [
      [button('Play', action('daily'), 'primary'), button('Streaks', action('leaderboard', 'streak'))],
    ],
  };
}

export const POST_NOTICE: Reply = {
  blocks: [line('From now on I’ll post the daily here, with yesterday’s results.')],
};

export const POST_PLACEHOLDER: Reply = { blocks: [line('Getting today’s daily ready…')] };
