/** Long enough for a bot that was removed by mistake to be added again with nothing lost. */
export const GRACE_DAYS = 30;
