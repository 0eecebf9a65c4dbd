/** Long enough for a bot that was removed by mistake to be added again with nothing lost. */
export const GRACE_DAYS = 30;

export const GRACE_MS = GRACE_DAYS * 86_400_000;

/** How long a deletion waits when the platform could not be asked about it. */
export const ASK_AGAIN_MS = 3_600_000;
