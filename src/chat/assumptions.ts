/**
 * What the bot takes on trust, since only a live platform can confirm it, and works round when it fails. Each reads
 * as the start of a bug report.
 */
export const ASSUMPTIONS = {
  click_time:
    'A click’s time could not be compared with its message’s, so the answer was timed by when it reached the bot',
  live_update:
    'A game’s message could not be edited through a click, so it did not show who has joined or answered',
  graphic: 'A reply’s picture or chart was refused, so it was sent as text',
  layout: 'A reply’s layout was refused, so it was sent as plain text with no buttons',
  modal: 'A sprint’s sheet was refused, so the player was offered tapping',
  modal_reply:
    'A sprint’s result could not go by the URL of the click that opened its sheet, so it went by direct message',
  shared_channel:
    'A click on a game’s message named another server or workspace, and was counted for the game’s own',
};

export interface FailedAssumption {
  readonly assumption: keyof typeof ASSUMPTIONS;
  readonly platform: string;
  /** What the platform said or sent. It holds nothing that a user wrote. */
  readonly evidence: string;
}
