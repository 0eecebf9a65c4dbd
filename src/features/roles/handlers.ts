import { trySending } from '../../chat/channels.ts';
import type { Context } from '../../chat/context.ts';
import { spaceOf, spaceOfAdmin } from '../../chat/context.ts';
import { platformOf } from '../../chat/ids.ts';
import { Refusal } from '../../chat/refusal.ts';
import type { Reply } from '../../chat/reply.ts';
import { lockSpace } from '../../store/spaces.ts';
import type { Flag, RankRoleRow } from '../../store/tables.ts';
import { say, typed } from '../../wording/words.ts';
import { clearRoleProblem, findRoleSetting, turnRolesOn, updateRoleSetting } from './queries.ts';
import { rolesScreen } from './screens.ts';

export async function changeRoles({ show }: { show?: Flag | undefined }, context: Context): Promise<Reply> {
  const spaceId = show === undefined ? spaceOf(context) : await spaceOfAdmin(context);
  const { database, rolesProblem } = context;
  if (platformOf(spaceId) !== 'discord')
    throw new Refusal(
      say('Only Discord has roles.'),
      say('Ranks show in {command}', { command: typed('stats') }),
    );
  if (show === 1 && rolesProblem) throw Refusal.of(rolesProblem);
  return database.transaction(async (tx) => {
    await lockSpace(tx, spaceId);
    if (show === 1) await turnRolesOn(tx, spaceId);
    if (show === 0) await updateRoleSetting(tx, spaceId, { isOn: 0 });
    if (show !== undefined) await clearRoleProblem(tx, spaceId);
    return rolesScreen(await findRoleSetting(tx, spaceId), show !== undefined);
  });
}

/** For a user whose data has been deleted. It is tried once, since nothing is left to try again by. */
export async function takeRolesBack(held: readonly RankRoleRow[], { outbox, user }: Context): Promise<void> {
  for (const { spaceId, roleId } of held)
    await trySending(async () => outbox.to(spaceId).roles?.take(user.id, roleId));
}
