import { action } from '../../chat/action.ts';
import { seconds, shortName } from '../../chat/figures.ts';
import {
  button,
  details,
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
import { answerTo, choiceLabels, instructionFor, solutionOf, subjectOf } from '../../quiz/question.ts';
import type { Page } from '../../store/ranking.ts';
import { formatDay } from '../../support/local-time.ts';
import type { DailyResult } from './queries.ts';
import { DAILY_LENGTH, DAILY_YEARS, type Daily, finishedAttempt } from './rules.ts';

const NAMES_SHOWN = 5;

export function dailyScore({ correct, totalMs }: { correct: number; totalMs: number }): string {
  return `${correct}/${DAILY_LENGTH} in ${seconds(totalMs)}`;
}

function marks({ attempt, questions }: Daily): string[] {
  return [...(attempt?.choices ?? '')].map((choice, index) =>
    Number(choice) === answerTo(at(questions, index)) ? '✅' : '❌',
  );
}

function invitation({ day, streakBefore }: Daily): Reply {
  const { firstYear, lastYear } = DAILY_YEARS;
  return {
    blocks: [
      note(`The daily for ${formatDay(day)}`),
      headline('☀️ Name five weekdays'),
      line(
        `${DAILY_LENGTH} dates from ${firstYear} to ${lastYear}, the same for everyone here. You get one attempt.`,
      ),
      line('Most right wins, then fastest. The clock starts when you press Start.'),
      ...(streakBefore > 0
        ? [line(`🔥 Finish it to keep your streak of ${counted(streakBefore, 'day')}.`)]
        : []),
    ],
    controls: [[button('Start', action('daily start'), 'primary')]],
  };
}

function nextDate(daily: Daily, position: number): Reply {
  return {
    blocks: [
      note(`Daily, date ${position + 1} of ${DAILY_LENGTH} ${marks(daily).join('')}`.trim()),
      headline(subjectOf(at(daily.questions, position))),
      line(instructionFor(at(daily.questions, position))),
    ],
    controls: [
      choiceLabels('date').map((label, choice) =>
        button(label, action('daily answer', daily.day, position, choice)),
      ),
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
    button(subjectOf(question), action('daily how', day, index)),
  );
  return {
    blocks: [
      note(`The daily for ${formatDay(day)}`),
      headline(dailyScore(attempt)),
      line(`🔥 Streak: ${counted(attempt.streak, 'day')}`),
      details,
      ...review.map((text) => line(text)),
      note(`The next one comes at midnight, ${timeZone}.`),
    ],
    tone: attempt.correct === DAILY_LENGTH ? 'victory' : 'success',
    controls: [
      [menu('Show me how', dates)],
      [
        button('Share result', action('daily share', day), 'primary'),
        button('Leaderboard', action('leaderboard', 'daily')),
      ],
    ],
    data: { day, correct: attempt.correct, totalMs: attempt.totalMs, streak: attempt.streak },
  };
}

/** Wherever the player has got to. */
export function dailyScreen(daily: Daily): Reply {
  const position = daily.attempt?.choices.length;
  const reply =
    position === undefined
      ? invitation(daily)
      : position < DAILY_LENGTH
        ? nextDate(daily, position)
        : result(daily);
  return { ...reply, placement: 'in-place' };
}

export function sharedResult(daily: Daily, name: string): Reply {
  const attempt = finishedAttempt(daily);
  return {
    blocks: [
      note(`${shortName(name)} played the daily for ${formatDay(daily.day)}`),
      headline(marks(daily).join('')),
      line(strong(dailyScore(attempt)), ` · 🔥 streak ${attempt.streak}`),
    ],
    controls: [[button('Play', action('daily'), 'primary')]],
    placement: 'channel',
  };
}

export function dailyFigures({ correct, totalMs }: DailyResult): Pick<Rank, 'score' | 'detail'> {
  return { score: `${correct}/${DAILY_LENGTH}`, detail: seconds(totalMs) };
}

export function dailyPost(today: string, { entries, total }: Page<DailyResult>): Reply {
  const ranks = entries
    .slice(0, NAMES_SHOWN)
    .map((entry) => ({ place: entry.place, name: entry.name, ...dailyFigures(entry) }));
  return {
    blocks: [
      note(`The daily for ${formatDay(today)}`),
      headline('☀️ Name five weekdays'),
      line('Today’s dates are ready, the same for everyone here.'),
      details,
      ...(total > 0
        ? [heading(`Yesterday, out of ${counted(total, 'player')}`), ranking(ranks)]
        : [line('Nobody played yesterday, so the top is there for the taking.')]),
    ],
    tone: 'invitation',
    controls: [[button('Play', action('daily'), 'primary')]],
  };
}

export const POST_NOTICE: Reply = {
  blocks: [line('From now on I’ll post the daily here, with yesterday’s results.')],
};

export const POST_PLACEHOLDER: Reply = { blocks: [line('Getting today’s daily ready…')] };
