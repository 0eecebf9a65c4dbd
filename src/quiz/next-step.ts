import { action, LEARN_BUTTON } from '../chat/action.ts';
import type { Button, Control, Finished, Reply } from '../chat/reply.ts';
import { button, line, primary, withLines } from '../chat/reply.ts';
import type { WorkoutStage } from '../store/tables.ts';
import type { Message } from '../wording/words.ts';
import { say } from '../wording/words.ts';
import { DAILY_BUTTON, GAME_BUTTON, SPRINT_BUTTON, WORKOUT_BUTTON } from './menus.ts';

// Every lesson, set, daily and game ends with one next step, and it is chosen here.

export interface NextStep {
  readonly button: Button;
  /** Left out where the button says it all. */
  readonly reason?: Message;
}

/** Where a learner stands today. */
export interface Learner {
  readonly lessonsPassed: number;
  readonly needsCourse: boolean;
  /** There is no daily outside a server or a workspace. */
  readonly daily: 'waiting' | 'played' | 'not here';
  readonly dailiesPlayed: number;
  readonly workout: WorkoutStage | undefined;
  readonly hasPlayedGame: boolean;
  readonly waitingDuelId: string | undefined;
  /** Whether a game or a duel can be started where they are. */
  readonly canInvite: boolean;
}

/** With two lessons a learner can count from any hint, which is all that the daily needs. */
const LESSONS_BEFORE_DAILY = 2;
/** A first game is urged after this many dailies at most. */
const FIRST_DAYS = 3;

const DUEL_BUTTON = button(say('Start a duel'), action('duel'));
const SPRINT = { button: SPRINT_BUTTON, reason: say('See how many dates you can do in a minute.') };
const GAME = { button: GAME_BUTTON, reason: say('Race the channel, live.') };
const DUEL = { button: DUEL_BUTTON, reason: say('Challenge someone. They can play any time.') };
const EASY_GAME = {
  button: button(say('Start an easy game'), action('challenge easy')),
  reason: say('Race the channel. An easy game gives you a hint with each date.'),
};

function workoutStep({ workout }: Learner): NextStep | undefined {
  if (workout === 'review') return { button: WORKOUT_BUTTON, reason: say('Go on with your workout.') };
  if (workout === 'drill')
    return { button: WORKOUT_BUTTON, reason: say('Next in your workout: the step that slows you most.') };
  return workout === 'daily'
    ? { button: DAILY_BUTTON, reason: say('Last in your workout: today’s five dates.') }
    : undefined;
}

/** Undefined means more of the same, which the screen's own button offers. */
export function stepFor(learner: Learner, finished?: Finished): NextStep | undefined {
  const { lessonsPassed, needsCourse, daily, dailiesPlayed, workout, hasPlayedGame, canInvite } = learner;
  const inWorkout = workoutStep(learner);
  if (inWorkout) return inWorkout;
  if (learner.waitingDuelId && finished !== 'duel')
    return {
      button: button(say('Back to the duel'), action('duel play', learner.waitingDuelId)),
      reason: say('A duel of yours is waiting.'),
    };
  if (finished === 'daily' && canInvite && !hasPlayedGame && dailiesPlayed <= FIRST_DAYS)
    return needsCourse ? EASY_GAME : GAME;
  if (!needsCourse && !workout)
    return { button: WORKOUT_BUTTON, reason: say('Take three minutes on what slows you down.') };
  const isReady = lessonsPassed >= LESSONS_BEFORE_DAILY || (finished && finished !== 'lesson');
  if (daily === 'waiting' && (isReady || !needsCourse))
    return { button: DAILY_BUTTON, reason: say('Try today’s five dates. Each has a hint if you need it.') };
  if (needsCourse) {
    const reason =
      lessonsPassed > 0 ? say('Go on with the course.') : say('Learn the trick, in six short lessons.');
    return finished === 'lesson' ? undefined : { button: LEARN_BUTTON, reason };
  }
  if (finished === 'set' || finished === 'sprint') return undefined;
  // These take turns, so that the advice differs from day to day.
  const races = canInvite && finished !== 'duel' ? [DUEL, SPRINT, GAME] : [SPRINT];
  return races[dailiesPlayed % races.length];
}

/** A podium is read by the whole channel, so its step goes by how the game went. */
export function stepAfterGame(
  { players, scorers }: { players: number; scorers: number },
  rematch: Button,
): NextStep {
  if (players > 0 && scorers === 0) return { button: LEARN_BUTTON, reason: say('Want the trick?') };
  if (players === 1)
    return { button: DUEL_BUTTON, reason: say('Nobody else around? A duel waits for them.') };
  return { button: rematch };
}

const MOST_BESIDE_STEP = 2;

/** Makes the step's button the first, and the only one that stands out. */
export function withNextStep(reply: Reply, step: NextStep | undefined): Reply {
  if (!step) return reply;
  const others = (reply.controls ?? []).map((row) =>
    row.flatMap((control): Control[] => {
      if (control.kind === 'menu') return [control];
      return control.action === step.button.action ? [] : [{ ...control, style: undefined }];
    }),
  );
  const lines = step.reason ? [line('👉 ', step.reason)] : [];
  const [first = [], ...rest] = others;
  const sharesRow = first.length <= MOST_BESIDE_STEP && first.every(({ kind }) => kind === 'button');
  const controls = sharesRow
    ? [[primary(step.button), ...first], ...rest]
    : [[primary(step.button)], ...others];
  return { ...withLines(reply, lines), controls };
}
