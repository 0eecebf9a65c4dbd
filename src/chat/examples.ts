import type { InputError } from '../engine/input-error.ts';
import { say, sentences, typed } from '../wording/words.ts';
import type { Form } from './command.ts';
import { isRequired, type Option } from './option.ts';
import { OptionError, sortOptions } from './read-options.ts';
import { Refusal, tryCommand } from './refusal.ts';

/** A number that most ranges allow. */
const USUAL_NUMBER = 10;

function valueFor({ range, suggest, isChannel }: Option): string | undefined {
  if (range) return `${Math.min(range.max, Math.max(range.min, USUAL_NUMBER))}`;
  return isChannel ? 'here' : suggest?.('')[0]?.value;
}

/** An example's text: the first example's required options, then a valid value for the one that was wrong. */
function exampleFor({ option: wrong, meant }: OptionError, { options, examples }: Form): string | undefined {
  const option = options[wrong];
  const value = option && (meant ?? valueFor(option));
  if (!value) return undefined;
  const given = sortOptions(options, examples[0]);
  const required = Object.entries(options).flatMap(
    ([name, other]) => (name !== wrong && isRequired(other) && given[name]) || [],
  );
  return [...required, `${wrong}:${value}`].join(' ');
}

/** An error, followed by a command that would work. */
export function withExample(error: InputError, form: Form): Refusal {
  const fitting = error instanceof OptionError ? exampleFor(error, form) : undefined;
  const example = `${form.path} ${fitting ?? form.examples.find(Boolean) ?? ''}`.trim();
  const isFix = error.retry || (error instanceof OptionError && error.meant);
  const command = error.retry ? typed(`${form.path} `, error.retry) : typed(example);
  return new Refusal(
    error.problem,
    sentences(error.advice, isFix ? tryCommand(command) : say('For example: {command}', { command })),
  );
}
