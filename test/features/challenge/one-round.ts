import { expect } from 'vitest';
import { openVenue } from '../../harness/venue.ts';

const QUESTION_POST = /POST \S*(channels\/11\/messages|postMessage).*Round/;

export const questionsIn = (client) => client.channel().filter(({ text }) => text.startsWith('Round'));

/** Opens the lobby of a one-round game. The fault hits the question's post, unless it has its own `match`. */
export async function lobbyWithFault(platform, store, fault) {
  const venue = await openVenue(platform, store);
  await venue.client.run('challenge rounds:1 seconds:10');
  venue.fake.faults.push({ match: QUESTION_POST, ...fault });
  return venue;
}

export async function expectToFinish(venue) {
  expect(questionsIn(venue.client)).toHaveLength(1);
  expect((await venue.answer(venue.latest())).text).toContain('Locked in');
  await venue.closeEarly();
  expect(venue.client.channel().map(({ text }) => text.split(/\n| · /)[0])).toEqual([
    'Started by ada',
    'Round 1 of 1',
    'Game over',
  ]);
}
