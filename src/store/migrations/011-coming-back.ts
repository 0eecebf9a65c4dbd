export const comingBack: readonly string[] = [
  `alter table streaks add column best bigint not null default 0`,
  `update streaks set best = days`,
  `alter table streaks add column forgiven_day text`,
  `alter table sprints add column rules text`,
  `alter table games add column series_id text`,
  `create index games_series on games (series_id) where series_id is not null`,
  `alter table games add column teams bigint not null default 0`,
  `alter table players add column team bigint`,
  `alter table players add column won bigint not null default 0`,
  `create table duels (
    id text primary key, channel_id text not null, dates text not null, level text not null, handicap bigint not null,
    created_at bigint not null, expires_at bigint not null, open_pair text unique,
    is_for_anyone bigint not null, is_invitation_up bigint not null, is_result_posted bigint not null,
    result_sent_at bigint)`,
  `create index duels_open on duels (expires_at) where open_pair is not null`,
  `create table duelists (
    duel_id text not null references duels (id) on delete cascade, seat bigint not null, user_id text not null,
    name text not null, choices text not null, correct bigint not null, unaided bigint not null, hints bigint not null,
    times text not null, points bigint not null, started_at bigint, start_stamp bigint, outcome text,
    primary key (duel_id, seat))`,
  `create index duelists_user on duelists (user_id, started_at)`,
  `alter table users add column refuses_duels bigint not null default 0`,
  `create table reminder_offers (user_id text primary key)`,
  `create table reminders (
    user_id text primary key, space_id text, hour bigint not null, time_zone text not null, due_at bigint not null,
    sent_at bigint, unanswered bigint not null)`,
  `create index reminders_due on reminders (due_at)`,
  `create table role_settings (
    space_id text primary key references spaces (id) on delete cascade, is_on bigint not null,
    retry_at bigint not null, problem text)`,
  `create table rank_roles (
    space_id text not null references role_settings (space_id) on delete cascade, rank text not null,
    role_id text not null, primary key (space_id, rank))`,
  `create table role_holders (
    space_id text not null references role_settings (space_id) on delete cascade, user_id text not null, rank text,
    primary key (space_id, user_id))`,
  `create index role_holders_user on role_holders (user_id)`,
  `alter table attempts add column year bigint`,
  `alter table attempts add column month bigint`,
  `create table workouts (user_id text primary key, day text not null, started_at bigint not null, stage text not null)`,
];
