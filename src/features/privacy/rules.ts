/**
 * How many days a removed server's data is kept, so that a bot removed by mistake can be added again with nothing
 * lost. Slack allows 14 business days in all, and a week of backups comes after this.
 */
export const GRACE_DAYS = { server: 30, slackWorkspace: 7 };
