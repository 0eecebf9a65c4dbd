export const fairPlay: readonly string[] = [
  `alter table games add column level text not null default 'normal'`,
  `alter table games add column handicap bigint not null default 0`,
  `alter table games add column wishes text`,
  `alter table games add column lobby_id text`,
  `alter table games add column is_solo bigint not null default 0`,
  `alter table players add column seen_round bigint not null default 0`,
  `alter table players add column is_out bigint not null default 0`,
  `alter table answers add column hinted bigint not null default 0`,
  `alter table tallies add column hinted bigint not null default 0`,
  `create table hints (
    round_id text not null references rounds (id) on delete cascade, user_id text not null,
    primary key (round_id, user_id))`,
  `create index hints_user on hints (user_id)`,
  `alter table dailies add column hints bigint not null default 0`,
  `alter table dailies add column time_zone text not null default 'UTC'`,
  `update dailies set time_zone = (select time_zone from spaces where spaces.id = dailies.space_id)`,
  `create table spent_dailies (mark text primary key, expires_at bigint not null)`,
];
