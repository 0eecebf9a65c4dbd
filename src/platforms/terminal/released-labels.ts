import { action, readAction } from '../../chat/action.ts';
import type { Button, Control } from '../../chat/reply.ts';
import { METHODS } from '../../engine/methods/index.ts';
import { doomsday } from '../../engine/systems/doomsday.ts';
import { SYSTEMS } from '../../engine/systems/index.ts';
import type { System } from '../../engine/systems/system.ts';
import { TERMS_BUTTON } from '../../features/help/screens.ts';
import { SKILLS } from '../../quiz/skills.ts';
import { inEnglish } from '../../wording/language.ts';

// People and scripts type a button's label, so each one that was released keeps working, though it is not shown.

type Released = Control<string>;

function named(label: string, target: string): Button<string> {
  return { kind: 'button', label, action: target };
}

/** The earlier labels of renamed buttons and menus, by a pattern for the action. A menu goes by its first choice. */
const RENAMED: readonly [kind: Control['kind'], action: RegExp, ...labels: string[]][] = [
  ['button', /^learn$/, 'Start the course', 'Go on with the course'],
  ['button', /^learn test\|/, 'Test me'],
  ['button', /^daily$/, 'Play', 'See today’s daily'],
  ['button', /^sprint$/, 'Sprint'],
  ['button', /^sprint start\b/, 'Start'],
  ['button', /^practice\|table$/, 'The whole table'],
  ['button', /^leaderboard\|streak$/, 'Streaks'],
  ['menu', /^challenge how\|/, 'Go over a round'],
  ['menu', /^practice part\|group/, 'A group'],
  ['menu', /^settings me\|\|/, 'Another system'],
];

function systemLabel({ id, name }: System): string {
  return id === doomsday.id ? 'Doomsday' : inEnglish(name);
}

/** `/dow` had its methods and systems on its first screen. */
function lookUpControls([date, method, system, calendar]: readonly string[]): Released[] {
  const methods = METHODS.map(({ id, name }) =>
    named(inEnglish(name), action('dow', date, id, system, calendar)),
  );
  const systems = SYSTEMS.map((other) =>
    named(systemLabel(other), action('dow', date, method, other.id, calendar)),
  );
  return [
    { kind: 'menu', label: 'Another method', choices: methods },
    { kind: 'menu', label: 'Another system', choices: systems },
    named('Julian', action('dow', date, method, system, 'julian')),
  ];
}

/** Labels that were made from a name, and buttons that have left their screen. */
function derivedFrom(target: string): Released[] {
  const { path, values } = readAction(target);
  const [first = '', second] = values;
  const skill = Object.values(SKILLS).find(({ id }) => id === first);
  const system = SYSTEMS.find(({ id }) => id === second);
  if (path === 'learn test') return [named('My turn', action('learn go', first, 1))];
  if (path === 'settings me' && system) return [named(`Use ${systemLabel(system)}`, target)];
  if (path === 'stats' && skill) return [named(`Chart ${inEnglish(skill.name)}`, target)];
  if (path !== 'practice' || !skill) return [];
  return [
    named(inEnglish(skill.name), target),
    named('Practise year shares', action('practice', 'yearshare')),
  ];
}

/** What else can be typed for a message that has these controls. */
export function releasedControls(controls: readonly Control<string>[]): Released[] {
  const all = controls.flatMap((control) =>
    control.kind === 'menu' ? [control, ...control.choices] : control,
  );
  const renamed = all.flatMap((control) => {
    const target = control.kind === 'menu' ? (control.choices[0]?.action ?? '') : control.action;
    return RENAMED.filter(([kind, pattern]) => kind === control.kind && pattern.test(target)).flatMap(
      ([, , ...labels]) => labels.map((label) => ({ ...control, label })),
    );
  });
  const actions = all.flatMap((control) => (control.kind === 'button' ? control.action : []));
  // Show in channel says how the look-up was asked for, and Every step fills in what that leaves out.
  // An opened menu has neither, and leaves these labels to the look-up that it came from.
  const lookUp = actions.map(readAction).filter(({ path }) => path === 'dow');
  const sharing = lookUp.find(({ shared }) => shared);
  const asShown = sharing && !sharing.values[1] ? lookUp[0] : sharing;
  return [...renamed, ...actions.flatMap(derivedFrom), ...(asShown ? lookUpControls(asShown.values) : [])];
}

/** Most screens had this button. */
export const GLOSSARY: Button<string> = named('Glossary', TERMS_BUTTON.action);
