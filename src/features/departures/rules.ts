import { platformOf } from '../../chat/ids.ts';
import { GRACE_DAYS } from '../privacy/rules.ts';

/** A Slack account belongs to its workspace, so there the users' own data goes with the workspace's. */
export function isWorkspace(spaceId: string): boolean {
  return platformOf(spaceId) === 'slack';
}

export function graceMs(spaceId: string): number {
  return (isWorkspace(spaceId) ? GRACE_DAYS.slackWorkspace : GRACE_DAYS.server) * 86_400_000;
}

/** How long a deletion waits when the platform could not be asked about it. */
export const ASK_AGAIN_MS = 3_600_000;
