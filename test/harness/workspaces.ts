import { eventually } from './wait.ts';

/**
 * Goes through the OAuth install as a browser would, skipping Slack's consent page. Returns the response.
 */
export async function installPage(origin: string, team: string, { withCookie = true } = {}) {
  const redirect = await fetch(`${origin}/slack/install`, { redirect: 'manual' });
  const state = new URL(redirect.headers.get('location')).searchParams.get('state');
  const headers = withCookie ? { cookie: redirect.headers.get('set-cookie').split(';')[0] } : {};
  return fetch(`${origin}/slack/oauth_redirect?code=${team}&state=${state}`, { headers });
}

export const install = async (...args) => (await installPage(...args)).status;

export const departed = async (venue) =>
  (await venue.rows('spaces'))
    .filter(({ deleteAt }) => deleteAt)
    .map(({ id }) => id)
    .sort();
/**
 * Runs the scheduler, which is what records departures, until exactly these servers are marked as departed.
 */
export const untilDeparted = (venue, ...ids) =>
  eventually(`${ids} to leave`, async () => {
    await venue.pass();
    return `${await departed(venue)}` === `${ids}`;
  });
