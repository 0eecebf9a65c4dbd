export const cardsAndRatings: readonly string[] = [
  `alter table courses add column card integer not null default 0`,
  `alter table players add column rating_change integer`,
];
