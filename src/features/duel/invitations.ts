import type { Context } from '../../chat/context.ts';
import { refuseIfMuted } from '../../chat/context.ts';
import { channelLanguage } from '../../chat/languages.ts';
import { Refusal } from '../../chat/refusal.ts';
import type { Reply } from '../../chat/reply.ts';
import { quoted } from '../../engine/notation.ts';
import { profileOf } from '../../quiz/profile.ts';
import { unlessStorage } from '../../store/faults.ts';
import type { Db, Tx } from '../../store/tables.ts';
import { flag } from '../../store/tables.ts';
import { findUser } from '../../store/users.ts';
import { localDate } from '../../support/local-time.ts';
import { newId } from '../../support/random.ts';
import { say, typed } from '../../wording/words.ts';
import { findOpenDuel, insertDuel, invitationsSince, pairRecord, updateDuel } from './queries.ts';
import type { Duel, DuelRules } from './rules.ts';
import {
  CHALLENGER,
  DUEL_MS,
  drawDuelDates,
  INVITATION_LIMIT,
  isSettled,
  newDuelist,
  OPPONENT,
  pairKey,
  wasInvitationLost,
} from './rules.ts';
import { duelInTheWay, invitationScreen, notYourDuel } from './screens.ts';
import { loadDuel } from './settling.ts';

async function opponentFrom(text: string, { findUser, user }: Context): Promise<string> {
  const found = await findUser?.(text);
  if (!found)
    throw new Refusal(
      say('I can’t tell who {text} is.', { text: quoted(text) }),
      say('Type @ and pick them from the list, or name nobody to let anyone play.'),
    );
  if (found.id === user.id)
    throw new Refusal(
      say('You can’t duel yourself.'),
      say('To race your own best, try {command}', { command: typed('sprint') }),
    );
  if (found.isBot)
    throw new Refusal(
      say('A bot can’t play a duel.'),
      say('Pick a person, or name nobody to let anyone play.'),
    );
  return found.id;
}

async function refuseIfPestering(
  db: Db,
  opponentId: string | undefined,
  { user, now }: Context,
): Promise<void> {
  const { count, withinMs } = INVITATION_LIMIT;
  const hasHadEnough = async (userId: string, seat: number): Promise<boolean> =>
    (await invitationsSince(db, userId, seat, now() - withinMs)) >= count;
  const tomorrow = say('Try again tomorrow.');
  if (await hasHadEnough(user.id, CHALLENGER))
    throw new Refusal(
      say('You have sent {count} invitations in a day, which is the most.', { count }),
      tomorrow,
    );
  if (!opponentId) return;
  if ((await findUser(db, opponentId))?.refusesDuels)
    throw new Refusal(say('They have turned duel invitations off.'), say('Name nobody to let anyone play.'));
  if (await hasHadEnough(opponentId, OPPONENT))
    throw new Refusal(say('They have had enough invitations for one day.'), tomorrow);
}

function newDuel(
  opponentId: string | undefined,
  rules: DuelRules & Pick<Duel, 'language'>,
  timeZone: string,
  context: Context,
): Duel {
  const { user, channelId, now, random } = context;
  const id = newId();
  const invited = opponentId ? [newDuelist(id, OPPONENT, { id: opponentId, name: '' })] : [];
  return {
    ...rules,
    id,
    channelId,
    dates: drawDuelDates(rules, localDate(now(), timeZone).year, random),
    createdAt: now(),
    expiresAt: now() + DUEL_MS,
    openPair: pairKey(user.id, opponentId ?? channelId),
    isForAnyone: flag(!opponentId),
    isInvitationUp: 0,
    isResultPosted: 0,
    resultSentAt: null,
    players: [newDuelist(id, CHALLENGER, user), ...invited],
  };
}

async function postInvitation(db: Db, duel: Duel, { database, delivery }: Context): Promise<Reply> {
  const markUp = (on: Db): Promise<void> => updateDuel(on, duel.id, { isInvitationUp: 1 });
  if (!delivery) await markUp(db);
  delivery?.whenOver((arrival) => arrival === 'arrived' && database.use(markUp).catch(unlessStorage));
  return invitationScreen(duel, await pairRecord(db, duel));
}

async function openDuelLike(tx: Tx, duel: Duel, now: number): Promise<Duel | undefined> {
  const id = await findOpenDuel(tx, duel);
  return id === undefined ? undefined : loadDuel(tx, id, now);
}

async function invite(opponentId: string | undefined, rules: DuelRules, context: Context): Promise<Reply> {
  const { database, user, channelId, now } = context;
  refuseIfMuted(context);
  if (await context.isAlone?.())
    throw new Refusal(
      say('Nobody else can see a duel here.'),
      say('Start it in a channel, or in your chat with a friend.'),
    );
  const language = await database.use((db) => channelLanguage(db, context));
  const duel = newDuel(opponentId, { ...rules, language }, (await profileOf(context)).timeZone, context);
  return database.transaction(async (tx) => {
    const earlier = await openDuelLike(tx, duel, now());
    if (earlier && !isSettled(earlier))
      return wasInvitationLost(earlier, user.id, channelId, now())
        ? postInvitation(tx, earlier, context)
        : duelInTheWay(earlier, channelId);
    await refuseIfPestering(tx, opponentId, context);
    if (await insertDuel(tx, duel)) return postInvitation(tx, duel, context);
    return duelInTheWay((await openDuelLike(tx, duel, now())) ?? duel, channelId);
  });
}

export async function startDuel(
  { opponent, level = 'normal', handicap = 0 }: Partial<DuelRules> & { opponent?: string | undefined },
  context: Context,
): Promise<Reply> {
  return invite(opponent ? await opponentFrom(opponent, context) : undefined, { level, handicap }, context);
}

export async function rematchDuel(id: string, context: Context): Promise<Reply> {
  const duel = await context.database.transaction((tx) => loadDuel(tx, id, context.now()));
  const [own, other] = [true, false].map((isOwn) =>
    duel?.players.find(({ userId }) => (userId === context.user.id) === isOwn),
  );
  if (!duel || !own || !other) throw notYourDuel();
  return invite(other.userId, { level: duel.level, handicap: duel.handicap }, context);
}
