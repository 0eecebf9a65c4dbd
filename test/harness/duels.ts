import { solve } from './solve.ts';
import { eventually } from './wait.ts';

/** Invites a user, and returns the invitation as the channel sees it, or else the refusal. */
export async function invite({ client }, opponent: string | undefined, { options = '', ...who } = {}) {
  const named = opponent ? `opponent:${client.mention(opponent)}` : '';
  return client.run(`duel ${named} ${options}`.replace(/ +/g, ' ').trim(), who);
}

/** Plays one side of a duel. Returns the text of each date's screen, and the last reply. */
export async function playDuel(
  { client, skip },
  invitation,
  { ms = 2000, wrongAt = [], dates = 5, ...who } = {},
) {
  let seen = await client.press(await client.press(invitation, 'Play', who), 'Start', who);
  const screens = [];
  for (let position = 0; position < dates; position++) {
    screens.push(seen.text);
    skip(ms);
    seen = await client.press(seen, solve(seen, wrongAt.includes(position) ? 1 : 0), who);
  }
  return { screens, last: seen };
}

export function duelResult({ client }, channel = '11') {
  return eventually('the duel’s result', () => {
    const latest = client.channel(channel).at(-1);
    return latest.actions['My answers'] && latest;
  });
}
