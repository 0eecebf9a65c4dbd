import { setTimeout as sleep } from 'node:timers/promises';
import { range } from '../src/engine/arithmetic.ts';
import { TIMING } from '../src/features/challenge/rules.ts';
import { guildData } from '../test/fakes/discord.ts';
import { seededRandom } from '../test/harness/random.ts';

export const PLAYERS = 5;
export const MOST_LATE_MS = 500;

const channelOf = (game) => `${100 + game}`;
const guildOf = (channel) => `${1000 + Number(channel)}`;

/**
 * Seats five players in each of `count` servers, who join and answer whatever is posted there. Lateness runs from
 * when a round should close, by the time of its last click, to its reveal arriving.
 */
export async function seatPlayers({ client, fake, timed }, count, onPodium) {
  const random = seededRandom('games');
  const closesAt = new Map();
  const seen = { lateness: [], confirmations: [], refused: 0 };
  const whereIs = (message) => message.channel_id ?? message.channel.slice(1);
  if (fake.guilds) {
    fake.guilds = range(1, count).map(channelOf).map(guildOf);
    for (const id of fake.guilds) await fake.dispatch('GUILD_CREATE', guildData(id));
  }
  fake.on('posted', (message) => {
    const [posted, channel] = [client.see(message), whereIs(message)];
    if (posted.actions.Rematch) onPodium(Number(channel) - 100);
    const label = ['Join', 'Mon'].find((candidate) => posted.actions[candidate]);
    if (!label) return;
    range(1, PLAYERS).forEach(async (player) => {
      await sleep(3000 + random(10_000));
      closesAt.set(message, performance.now() + TIMING.graceMs);
      const click = client.pressRequest(posted, label, {
        user: `${channel}p${player}`,
        guild: guildOf(channel),
      });
      seen.confirmations.push(await timed(click).catch(() => Infinity));
    });
  });
  fake.on('edited', (message) => {
    const { actions } = client.see(message);
    if (actions['Show me how'] && closesAt.has(message))
      seen.lateness.push(performance.now() - closesAt.get(message));
    if (actions['Show me how']) closesAt.delete(message);
    // On Slack, the podium is an edit.
    if (actions.Rematch) onPodium(Number(whereIs(message)) - 100);
  });
  /** Starts a game in the server with this number, from 1 up. */
  async function start(game, rounds) {
    const channel = channelOf(game);
    const who = { channel, guild: guildOf(channel), user: `${channel}p1` };
    const request = client.commandRequest(`challenge rounds:${rounds}`, who);
    await timed(request);
    if (client.see(request.responses.at(-1).message).text.startsWith('⚠️')) seen.refused++;
  }
  return { seen, start };
}
