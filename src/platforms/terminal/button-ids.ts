import { readAction } from '../../chat/action.ts';
import type { Catalogue } from '../../chat/catalogue.ts';
import type { Button, Control } from '../../chat/reply.ts';

/** A control with a name for scripts, which does not depend on its wording, or on which game or day it is for. */
export type Identified = Control<string> & { readonly id: string; readonly choices?: readonly Identified[] };

/** "challenge.answer:3" for the fourth answer to any round. */
function idOf({ action }: Button<string>, catalogue: Catalogue): string {
  const { path, values, shared } = readAction(action);
  if (shared) return 'show-in-channel';
  const options = Object.values(catalogue.handler(path)?.options ?? {});
  const kept = values.filter(
    (value, index) => value && !options[index]?.isContext && !options[index]?.ownsWord,
  );
  return [path.replace(' ', '.'), ...kept].join(':');
}

/** Controls that would share an id are numbered from 1. */
function numbered(controls: readonly Identified[]): Identified[] {
  return controls.map((control) => {
    const alike = controls.filter(({ id }) => id === control.id);
    return alike.length > 1 ? { ...control, id: `${control.id}:${alike.indexOf(control) + 1}` } : control;
  });
}

export function withIds(controls: readonly Control<string>[], catalogue: Catalogue): Identified[] {
  const identified = controls.map((control): Identified => {
    if (control.kind === 'button') return { ...control, id: idOf(control, catalogue) };
    return { ...control, id: 'menu', choices: withIds(control.choices, catalogue) } as Identified;
  });
  // A button can repeat a menu's choice, which keeps the plain id since it is always there.
  const choiceIds = identified.flatMap(({ choices = [] }) => choices.map(({ id }) => id));
  return numbered(
    identified.map((control) =>
      choiceIds.includes(control.id) ? { ...control, id: `${control.id}:button` } : control,
    ),
  );
}
