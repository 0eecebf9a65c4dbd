export const games: readonly string[] = [
  `create table users (
    id text primary key, method text, system text, date_order text, time_zone text)`,
  `create table spaces (
    id text primary key, time_zone text not null, secret text not null,
    daily_channel_id text, daily_hour bigint, daily_due_at bigint)`,
  `create index spaces_due on spaces (daily_due_at) where daily_due_at is not null`,
  `create table members (
    space_id text not null references spaces (id) on delete cascade,
    user_id text not null, name text not null,
    primary key (space_id, user_id))`,
  `create index members_user on members (user_id)`,
  `create table games (
    id text primary key,
    space_id text not null references spaces (id) on delete cascade,
    channel_id text not null, starter_id text, created_at bigint not null,
    kind text not null, rounds bigint not null, seconds bigint not null,
    first_year bigint not null, last_year bigint not null, calendar text not null, sign text not null,
    ranked bigint not null, phase text not null, round_id text, round_number bigint not null,
    idle_rounds bigint not null, due_at bigint, retry_at bigint not null, ending text)`,
  `create unique index games_one_per_channel on games (space_id, channel_id) where ending is null`,
  `create index games_due on games (due_at) where due_at is not null`,
  `create index games_starter on games (starter_id)`,
  `create table rounds (
    id text primary key,
    game_id text not null references games (id) on delete cascade,
    number bigint not null, year bigint not null, month bigint not null, day bigint not null,
    sent_at bigint, message_id text, opened_at bigint, closed_at bigint,
    unique (game_id, number))`,
  `create table players (
    game_id text not null references games (id) on delete cascade,
    user_id text not null, new_best_ms bigint, new_best_points bigint,
    primary key (game_id, user_id))`,
  `create index players_user on players (user_id)`,
  `create table answers (
    round_id text not null references rounds (id) on delete cascade,
    user_id text not null, choice bigint not null, correct bigint not null,
    elapsed_ms bigint not null, points bigint not null,
    primary key (round_id, user_id))`,
  `create index answers_user on answers (user_id)`,
  `create table tallies (
    space_id text not null references spaces (id) on delete cascade,
    kind text not null, period text not null, user_id text not null,
    points bigint not null, answered bigint not null, correct bigint not null, correct_ms bigint not null,
    primary key (space_id, kind, period, user_id))`,
  `create index tallies_user on tallies (user_id)`,
  `create table records (
    space_id text not null references spaces (id) on delete cascade,
    kind text not null, user_id text not null,
    mu double precision not null, sigma double precision not null, rated_games bigint not null,
    best_ms bigint, best_points bigint,
    primary key (space_id, kind, user_id))`,
  `create index records_user on records (user_id)`,
  `create table dailies (
    space_id text not null references spaces (id) on delete cascade,
    day text not null, user_id text not null, choices text not null, correct bigint not null,
    started_at bigint not null, start_stamp bigint, total_ms bigint,
    streak bigint not null, ranked bigint not null,
    primary key (space_id, day, user_id))`,
  `create index dailies_user on dailies (user_id)`,
];
