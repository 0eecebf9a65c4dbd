import { at, mod, range } from '../../engine/arithmetic.ts';
import type { Method } from '../../engine/methods/method.ts';
import type { Technique } from '../../engine/systems/weekday.ts';
import type { Step } from '../../engine/worksheet.ts';
import type { CourseRow } from '../../store/tables.ts';
import { type Exercise, LESSONS, type Lesson, SHARE_LESSON } from './lessons.ts';

const CHOICES_SHOWN = 5;

/** A lesson past the last means that the course is done. */
export type Place = Pick<CourseRow, 'lesson' | 'position'>;

export interface Task {
  readonly exercise: Exercise;
  readonly step: Step;
  /** The steps of this exercise that are done. */
  readonly done: readonly Step[];
}

export function tasksOf({ exercises }: Lesson): Task[] {
  return exercises.flatMap((exercise) =>
    exercise.steps.map((step, index) => ({ exercise, step, done: exercise.steps.slice(0, index) })),
  );
}

export function taskAt({ lesson, position }: Place, technique: Technique): Task | undefined {
  const found = LESSONS[lesson]?.(technique);
  return found && tasksOf(found)[position - 1];
}

function placeAfter({ lesson, position }: Place, technique: Technique): Place {
  const next = { lesson, position: position + 1 };
  return taskAt(next, technique) ? next : { lesson: lesson + 1, position: 0 };
}

/** Another method or system has other steps, so the course picks up where they begin to differ. */
export function resumePlace(saved: CourseRow | undefined, { method, system }: Technique): Place {
  if (!saved) return { lesson: 0, position: 0 };
  const isSame = saved.method === method.id && saved.system === system.id;
  const { lesson, position } = saved;
  return isSame || lesson < SHARE_LESSON ? { lesson, position } : { lesson: SHARE_LESSON, position: 0 };
}

/** The right value among near misses, in order. None of them is right give or take sevens. */
export function choicesFor(step: Step): number[] {
  if (step.isWeekday) return range(0, 6);
  const { value, decoy } = step;
  // The right one sits at a different place each time.
  const below = mod(3 * value + step.ask.length, CHOICES_SHOWN);
  const neighbours = range(value - below, value + CHOICES_SHOWN - 1).filter(
    (other) => other >= 0 || value < 0,
  );
  const misses = [decoy, value < 0 ? -value : undefined, ...neighbours].filter(
    (other): other is number => other !== undefined && mod(other - value, 7) !== 0,
  );
  return [value, ...new Set(misses)].slice(0, CHOICES_SHOWN).sort((left, right) => left - right);
}

export function lessonAt({ lesson }: Place, technique: Technique): Lesson {
  return at(LESSONS, lesson)(technique);
}

/** The year whose working a place shows, if it shows any. */
export function yearShownAt(place: Place, technique: Technique): number | undefined {
  if (place.lesson >= LESSONS.length) return undefined;
  return (taskAt(place, technique)?.exercise ?? lessonAt(place, technique).example).problem?.date.year;
}

/** Where a learner is now, and what brought them there. */
export interface Move {
  readonly place: Place;
  readonly newMethod?: Method | undefined;
  /** The last step of an exercise, just done. */
  readonly finished?: Task | undefined;
  readonly mistake?: { readonly task: Task; readonly given: number };
}

/** "My turn" after "Explain again" goes back to the question that was left. */
export function moveTo(wanted: Place, place: Place): Move {
  return {
    place: wanted.position > 0 && place.lesson === wanted.lesson && place.position > 0 ? place : wanted,
  };
}

export function moveByAnswer(pressed: Place, given: number, place: Place, technique: Technique): Move {
  const task = taskAt(place, technique);
  // A button from an older message only brings the learner back to where they are.
  const isCurrent = place.lesson === pressed.lesson && place.position === pressed.position;
  if (!task || !isCurrent || !choicesFor(task.step).includes(given)) return { place };
  if (given !== task.step.value) return { place, mistake: { task, given } };
  const isLastStep = task.done.length === task.exercise.steps.length - 1;
  return { place: placeAfter(place, technique), finished: isLastStep ? task : undefined };
}
