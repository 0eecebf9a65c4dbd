import { setTimeout as sleep } from 'node:timers/promises';
import { range } from '../src/engine/arithmetic.ts';
import { KINDS } from '../src/quiz/question.ts';
import { solve, weekdayNumber } from '../test/harness/solve.ts';
import { eventually } from '../test/harness/wait.ts';

const PLAYERS = ['ada', 'bo', 'cy', 'di'];
/** The servers that play on each platform. Each has one channel for each kind of question. */
export const GUILDS = range(1, 4).map((number) => `${BigInt(number) << 22n}`);
const CHANNELS = GUILDS.flatMap((guild, index) =>
  KINDS.map((kind, at) => ({ guild, kind, channel: `${index + 1}${at}` })),
);

const PATIENCE_MS = 3500;
/** An ask can meet a kill or an API fault of its own. */
const MOST_ASKS = 5;

/** Sends a request with a random delay, and sometimes twice. A request sent while the bot is down is lost. */
async function send({ fake }, record, random, seen) {
  const copies = random(100) < 15 ? 2 : 1;
  seen.doubled += copies - 1;
  await Promise.all(range(1, copies).map(() => sleep(random(400)).then(() => fake.deliver(record)))).catch(
    () => {},
  );
}

/** Sends a request once. Returns its reply, or undefined if that is an error or never comes. */
async function tryOnce(client, record, random, seen) {
  await send(client, record, random, seen);
  const response = await eventually('a reply', () => record.responses[0], PATIENCE_MS).catch(() => undefined);
  const reply = response && client.see(response.message);
  return reply?.text.startsWith('⚠️') ? undefined : reply;
}

function idsOf({ payload }, { user, guild }) {
  const id = payload.member?.user.id;
  return id
    ? { userId: `discord:${id}`, spaceId: `discord:${guild}` }
    : { userId: `slack:U${user}`, spaceId: `slack:T${guild}` };
}

/** Players who answer whatever is posted. Returns a way to start a game in every channel that has none. */
export function addRacers(client, random, seen) {
  const clicks = new Map();
  client.fake.on('posted', (message) => {
    const posted = client.see(message);
    if (posted.actions['My answers']) seen.duelResults.push(posted.actions['My answers'].split('|')[1]);
    const { guild } =
      CHANNELS.find(({ channel }) => channel === (message.channel_id ?? message.channel.slice(1))) ?? {};
    // On Slack, a sprint's result comes by direct message when its response URL fails.
    if (!guild) return;
    // The message is copied, because the bot will edit the original into the reveal.
    const asPosted = { ...posted, raw: { ...message } };
    const press = (label, user) => client.pressRequest(asPosted, label, { user, guild });
    if (posted.actions['Start now']) void send(client, press('Start now', PLAYERS[1]), random, seen);
    if (!posted.actions.Sun && !posted.actions[0]) return;
    const [, roundId] = Object.values(posted.actions)[0].split('|');
    seen.rounds.push(roundId);
    PLAYERS.forEach(async (user) => {
      const hint = random(5) === 0 && (await tryOnce(client, press('Hint', user), random, seen));
      // Each player clicks twice, often on different buttons.
      for (const _click of [1, 2]) {
        await sleep(200 + random(1500));
        const label = solve(posted, random(8) === 0 ? 1 : 0);
        const record = press(label, user);
        const { userId } = idsOf(record, { user, guild });
        clicks.set(record, { roundId, userId, choice: posted.actions[label].at(-1), sawHint: Boolean(hint) });
        void send(client, record, random, seen);
      }
    });
  });
  client.fake.on('responded', (record) => {
    if (client.see(record.responses.at(-1).message).text.startsWith('Locked in'))
      seen.confirmations.add(clicks.get(record));
  });
  client.fake.on('edited', (message) => {
    if (/\n[1-9]\d* of \d+ answered/.test(client.see(message).text)) seen.liveUpdates++;
  });
  return () => {
    for (const { kind, ...where } of CHANNELS)
      void send(
        client,
        client.commandRequest(`challenge kind:${kind} rounds:3 seconds:8`, where),
        random,
        seen,
      );
  };
}

const positionOf = ({ actions }) => Number(actions.Mon.split('|')[2]);

/** A player who repeats whatever gets no reply. */
function persistent(client, who, random, seen) {
  let repeats = 0;
  const insist = async (request) => {
    const reply = await tryOnce(client, request(), random, seen);
    if (reply) return reply;
    repeats++;
    return sleep(500).then(() => insist(request));
  };
  const run = (commandLine) => insist(() => client.commandRequest(commandLine, who));
  const press = (screen, label) => insist(() => client.pressRequest(screen, label, who));
  return { run, press, repeats: () => repeats, ids: idsOf(client.commandRequest('help', who), who) };
}

/** Plays a daily's or a duel's five dates from its Start button, and returns the player's own count of them. */
async function playSet(briefing, { press, ids }, random, seen) {
  let screen = await press(briefing, 'Start');
  // A reply that is sent again can put an earlier date back on Slack's screen. Only the first answer to each counts.
  const offsetsGiven = [];
  const hintedPositions = new Set();
  while (screen.actions.Mon) {
    const position = positionOf(screen);
    const isNew = position === offsetsGiven.length;
    if (isNew) offsetsGiven.push(random(4) === 0 ? 1 : 0);
    else seen.datesShownAgain++;
    if (isNew && random(10) === 0) {
      await press(screen, 'Hint');
      hintedPositions.add(position);
    }
    screen = await press(screen, solve(screen, offsetsGiven[position]));
  }
  const right = offsetsGiven.flatMap((offset, position) => (offset === 0 ? position : []));
  return {
    ...ids,
    right: right.length,
    unaided: right.filter((position) => !hintedPositions.has(position)).length,
  };
}

/** Two newcomers who play a duel, both at once. */
async function duel(client, who, random, seen) {
  const sides = ['a', 'b'].map((side) => persistent(client, { ...who, user: who.user + side }, random, seen));
  const opponent = client.mention(`${who.user}b`);
  const findInvitation = () => client.channel(who.channel).find(({ text }) => text.includes(opponent));
  while (!findInvitation()) {
    const request = client.commandRequest(`duel opponent:${opponent}`, { ...who, user: `${who.user}a` });
    await tryOnce(client, request, random, seen).then(() => sleep(500));
  }
  const invitation = findInvitation();
  const play = async (side) => playSet(await side.press(invitation, 'Play'), side, random, seen);
  const id = invitation.actions.Play.split('|')[1];
  const played = await Promise.all(sides.map(play));
  // A player who sees no result presses Play to ask for it.
  const hasResult = () =>
    eventually('the result', () => seen.duelResults.includes(id), PATIENCE_MS).catch(() => false);
  let asked = 0;
  for (; asked < MOST_ASKS && !(await hasResult()); asked++) await sides[0].press(invitation, 'Play');
  seen.duelResultsAskedFor += asked;
  seen.duels.push({
    id,
    sides: played,
    wasTappedAgain: asked > 0 || sides.some(({ repeats }) => repeats() > 0),
  });
}

/** Someone who plays the daily and then a sprint, and keeps their own score. */
async function playAlone(client, who, random, seen) {
  const player = persistent(client, who, random, seen);
  const { run, press } = player;
  const tally = await playSet(await run('daily'), player, random, seen);
  const offsets = range(1, 8).map(() => (random(5) === 0 ? 1 : 0));
  const counted = await (random(2) === 0 ? typeSheet : tapDates)(await run('sprint dates:10'), offsets, {
    client,
    who,
    press,
  });
  const [first, second = counted] = offsets
    .slice(0, counted)
    .flatMap((offset, index) => (offset ? index : []));
  seen.soloists.push({ ...tally, sprint: second - Number(first !== undefined) });
}

// This function and the next each play a sprint, and return how many of the answers were in time.
async function tapDates(invitation, offsets, { press }) {
  let screen = await press(invitation, 'Start tapping');
  // On Slack a repeated reply can put a date back over the result, so the player goes on until they see a result.
  while (screen.actions.Mon) {
    const offset = offsets[positionOf(screen)];
    screen = await press(screen, offset === undefined ? 'Finish' : solve(screen, offset));
  }
  const counted = /of (\d+) right/.exec(screen.text)?.[1];
  if (counted === undefined) console.error(`A sprint ended with no count of its answers: ${screen.text}`);
  return Number(counted ?? 0);
}

async function typeSheet(invitation, offsets, player) {
  const { client, who } = player;
  const opening = client.pressRequest(invitation, 'Start typing', who);
  await client.fake.deliver(opening).catch(() => {});
  const modal = await eventually('the sheet', () => opening.modal, PATIENCE_MS).catch(() => undefined);
  if (!modal) return tapDates(invitation, offsets, player);
  const dates = client.modalText(modal).match(/\d+ \w{3} \d{4}/g);
  const digits = offsets.map((offset, index) => (weekdayNumber(dates[index]) + offset) % 7).join('');
  for (const giveUpAt = Date.now() + 50_000; Date.now() < giveUpAt; ) {
    const record = client.submitRequest(opening, digits, who);
    const earlier = record.responses.length;
    await client.fake.deliver(record).catch(() => {});
    const response = await eventually('the result', () => record.responses[earlier], PATIENCE_MS).catch(
      () => undefined,
    );
    // "No longer open" means that an earlier try got through.
    if (response && /right, at|no longer open/.test(client.see(response.message).text)) break;
  }
  return offsets.length;
}

/** Runs one new solo player after another in each server, and one duel after another, while `goesOn` returns true. */
export function addSoloists(client, random, seen, goesOn) {
  const keepPlaying = async (play, prefix, guild, index) => {
    for (let count = 0; goesOn(); count++)
      await play(
        client,
        { user: `${prefix}${index}x${count}`, guild, channel: `${index + 1}9` },
        random,
        seen,
      );
  };
  return Promise.all(
    GUILDS.flatMap((guild, index) => [
      keepPlaying(playAlone, 's', guild, index),
      keepPlaying(duel, 'd', guild, index),
    ]),
  );
}
