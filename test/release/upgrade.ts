import { openVenue } from '../harness/venue.ts';
import { recorded, restoreDatabase } from './recorded.ts';

/** Today's bot, started on a release's database five seconds after that was stopped. */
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
  /** Presses a recorded button. It needs a message to be on, and any private one will do. */
  const request = (screen: string, label: string) =>
    client.pressRequest({ ...carrier, actions: screens[screen].actions }, label, screens[screen].who);
  const press = (screen: string, label: string) => client.send(request(screen, label));
  return { ...venue, screens, sheet, request, press };
}
