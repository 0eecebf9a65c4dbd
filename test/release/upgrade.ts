import { openVenue } from '../harness/venue.ts';
import { recorded, restoreDatabase } from './recorded.ts';

/** Starts the current bot on a release's recorded database, five seconds after that release stopped. */
export async function upgrade(release: string, platform: string, store: string, settings = {}) {
  const { time, screens, sheet, posted } = recorded(release, `${platform.split('-')[0]}-messages`);
  const startTime = new Date(time + 5000).toISOString();
  const venue = await openVenue(platform, store, {
    startTime,
    settings,
    prepare: (url) => restoreDatabase(release, url),
  });
  const { client, fake } = venue;
  for (const message of posted) fake.restore(message);
  const carrier = await client.run('help');
  /** Builds a press of a recorded button. A press needs a message, and any private message will do. */
  const request = (screen: string, label: string) =>
    client.pressRequest({ ...carrier, actions: screens[screen].actions }, label, screens[screen].who);
  const press = (screen: string, label: string) => client.send(request(screen, label));
  return { ...venue, screens, sheet, request, press };
}
