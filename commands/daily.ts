import * as z from 'zod';
import { action } from '../src/chat/action.ts';
import { type Command, command, press } from '../src/chat/command.ts';
import { shortName } from '../src/chat/figures.ts';
import { type Option, wholeNumber } from '../src/chat/option.ts';
import { Refusal } from '../src/chat/refusal.ts';
import { button, heading, line, list, menu, note, type Reply, typed } from '../src/chat/reply.ts';
import { at } from '../src/engine/arithmetic.ts';
import { weekdayName } from '../src/engine/calendar.ts';
import { counted } from '../src/engine/notation.ts';
import {
  answerDaily,
  DAILY_LENGTH,
  DAILY_YEARS,
  type Daily,
  openDaily,
  startDaily,
} from '../src/features/daily/handlers.ts';
import { dailyScore } from '../src/features/daily/job.ts';
import { explain } from '../src/quiz/explain.ts';
import { profileOf, refuseIfInPlay } from '../src/quiz/profile.ts';
import { answerTo, choiceLabels, solutionOf, subjectOf } from '../src/quiz/question.ts';
import { formatDay } from '../src/support/local-time.ts';
import { answerOption } from './options.ts';

const dayOption: Option<string> = { description: 'The daily’s date', schema: z.iso.date() };
const positionOption = wholeNumber('The position', 'Which of its dates', 0, DAILY_LENGTH - 1);

function marks({ attempt, questions }: Daily): string[] {
  return [...(attempt?.choices ?? '')].map((choice, index) =>
    Number(choice) === answerTo(at(questions, index)) ? '✅' : '❌',
  );
}

function finished({ attempt }: Daily): { correct: number; totalMs: number; streak: number; choices: string } {
  if (!attempt || attempt.totalMs === null) throw new Refusal('Finish the daily first: ', typed('daily'));
  return { ...attempt, totalMs: attempt.totalMs };
}

function invitation({ day, streakBefore }: Daily): Reply {
  const { firstYear, lastYear } = DAILY_YEARS;
  return {
    blocks: [
      heading(`The daily for ${formatDay(day)}`),
      line(
        `${DAILY_LENGTH} dates from ${firstYear} to ${lastYear}, the same for everyone here. You get one attempt.`,
      ),
      line('Most right wins, then fastest. The clock starts when you press Start.'),
      ...(streakBefore > 0
        ? [line(`Finish it to keep your streak of ${counted(streakBefore, 'day')}.`)]
        : []),
    ],
    controls: [[button('Start', action('daily start'), 'primary')]],
  };
}

function nextDate(daily: Daily, position: number): Reply {
  return {
    blocks: [
      line(`Daily, date ${position + 1} of ${DAILY_LENGTH} ${marks(daily).join('')}`.trim()),
      heading(subjectOf(at(daily.questions, position))),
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
  const attempt = finished(daily);
  const review = marks(daily).map((mark, index) => {
    const slip = mark === '❌' ? `, not ${weekdayName(Number(attempt.choices[index]))}` : '';
    return `${mark} ${solutionOf(at(questions, index))}${slip}`;
  });
  const dates = questions.map((question, index) =>
    button(subjectOf(question), action('daily how', day, index)),
  );
  return {
    blocks: [
      heading(`The daily for ${formatDay(day)}: ${dailyScore(attempt)}`),
      list(review),
      line(`Streak: ${counted(attempt.streak, 'day')}`),
      note(`The next one comes at midnight, ${timeZone}.`),
    ],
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
function view(daily: Daily): Reply {
  const position = daily.attempt?.choices.length;
  const reply =
    position === undefined
      ? invitation(daily)
      : position < DAILY_LENGTH
        ? nextDate(daily, position)
        : result(daily);
  return { ...reply, placement: 'in-place' };
}

export const daily: Command = command({
  name: 'daily',
  description: 'Play today’s five dates, and keep your streak',
  needsServer: true,
  options: {},
  examples: [''],
  run: async (_values, context) => view(await openDaily(context)),

  presses: [
    press('start', {}, async (_values, context) => view(await startDaily(context))),

    press(
      'answer',
      { day: dayOption, position: positionOption, answer: answerOption },
      async (values, context) => view(await answerDaily(context, values.day, values.position, values.answer)),
    ),

    press('how', { day: dayOption, position: positionOption }, async ({ day, position }, context) => {
      const played = await openDaily(context, day);
      const { choices } = finished(played);
      const question = at(played.questions, position);
      const profile = await profileOf(context);
      refuseIfInPlay(profile, question.year);
      return { blocks: explain(question, profile, Number(choices[position])) };
    }),

    press('share', { day: dayOption }, async ({ day }, context) => {
      const played = await openDaily(context, day);
      const attempt = finished(played);
      return {
        blocks: [
          heading(`${shortName(context.user.name)} played the daily for ${formatDay(day)}`),
          line(`${marks(played).join('')} ${dailyScore(attempt)} · streak ${attempt.streak}`),
        ],
        controls: [[button('Play', action('daily'), 'primary')]],
        placement: 'channel',
      };
    }),
  ],
});
