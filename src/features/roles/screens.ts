import { action } from '../../chat/action.ts';
import type { Obstacle } from '../../chat/refusal.ts';
import type { Reply } from '../../chat/reply.ts';
import { button, headline, line } from '../../chat/reply.ts';
import type { RoleSettingRow } from '../../store/tables.ts';
import { say, sentences } from '../../wording/words.ts';

export function rolesScreen(setting: RoleSettingRow | undefined, isChange: boolean): Reply {
  const isOn = setting?.isOn === 1;
  const { problem, advice }: Partial<Obstacle> = JSON.parse(setting?.problem ?? '{}');
  return {
    blocks: [
      ...(isChange ? [line('✅ ', say('Saved'))] : []),
      headline(isOn ? say('Ranks show as roles') : say('Ranks don’t show as roles')),
      line(
        isOn
          ? say(
              'Each player gets a role named for their rank, within a few minutes. I make those roles myself, with no permissions, and touch no others.',
            )
          : say(
              'Turn this on, and each player gets a role named for their rank. Turning it off deletes those roles.',
            ),
      ),
      ...(problem ? [line('⚠️ ', sentences(problem, advice))] : []),
    ],
    controls: [
      [
        ...(!isOn || problem
          ? [button(isOn ? say('Try again') : say('Turn on'), action('settings roles', 'on'), 'primary')]
          : []),
        ...(isOn ? [button(say('Turn off'), action('settings roles', 'off'))] : []),
      ],
    ],
    placement: 'in-place',
    data: { roles: isOn },
  };
}
