export const hintsAndNames: readonly string[] = [
  `alter table sprints add column look_ups bigint not null default 0`,
];
