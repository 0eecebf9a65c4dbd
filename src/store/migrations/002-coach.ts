export const coach: readonly string[] = [
  `create table courses (
    user_id text primary key, method text not null, system text not null,
    lesson bigint not null, position bigint not null)`,
  `create table streaks (user_id text primary key, days bigint not null, last_day text not null)`,
  `create table drills (
    user_id text primary key, id text not null, skill text not null, method text not null, system text not null,
    year bigint not null, month bigint not null, day bigint not null, first_choice bigint not null,
    shown_at bigint not null, hints bigint not null, given bigint)`,
  `create table attempts (
    user_id text not null, skill text not null, answered_at bigint not null, item bigint,
    method text not null, outcome text not null, elapsed_ms bigint not null, slip text)`,
  `create index attempts_recent on attempts (user_id, skill, answered_at)`,
  `create table cards (
    user_id text not null, skill text not null, system text not null, item bigint not null,
    due_at bigint not null, memory text not null,
    primary key (user_id, skill, system, item))`,
  `create table sprints (
    id text primary key, user_id text not null, space_id text references spaces (id) on delete set null,
    dates text not null, started_at bigint not null, start_stamp bigint, elapsed_ms bigint, score bigint)`,
  `create index sprints_user on sprints (user_id, score)`,
  `create index sprints_board on sprints (space_id, user_id, score)`,
];
