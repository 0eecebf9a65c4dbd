export const comingBack: readonly string[] = [
  `alter table streaks add column best bigint not null default 0`,
  `update streaks set best = days`,
  `alter table streaks add column forgiven_day text`,
  `alter table sprints add column rules text`,
];
