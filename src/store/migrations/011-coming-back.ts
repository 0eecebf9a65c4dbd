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
];
