export const delivery: readonly string[] = [
  `alter table games add column replays bigint not null default 0`,
  `alter table games add column podium_id text`,
  `alter table spaces add column daily_posted_day text`,
  `alter table spaces add column daily_message_id text`,
  `alter table spaces add column daily_tried_at bigint`,
  `alter table spaces add column daily_problem text`,
  `alter table spaces add column greeted_for bigint`,
  `alter table streaks add column time_zone text not null default 'UTC'`,
  `create table shares (id text primary key, shared_at bigint not null)`,
];
