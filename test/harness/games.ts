import { solve } from './solve.ts';
import { eventually } from './wait.ts';

/** Starts a game of one round on the real clock, and returns its question. */
export async function beginGame(client, who = {}) {
  const earlier = client.channel(who.channel).length;
  await client.run('challenge rounds:1', who);
  await client.press(client.channel(who.channel)[earlier], 'Start now', who);
  return eventually('the question', () => client.channel(who.channel)[earlier + 1]);
}

/** Answers a lone player's question rightly, and returns the podium. */
export async function winGame(client, question, who = {}) {
  const confirmation = await client.press(question, solve(question), who);
  await client.press(confirmation, 'Reveal now', who);
  return eventually('the podium', () => {
    const latest = client.channel(who.channel).at(-1);
    return latest.actions.Rematch && latest;
  });
}

export const playGame = async (client, who = {}) => winGame(client, await beginGame(client, who), who);
