/** Each lesson, the place in the first course by which its topic was done, and what it was learnt in. */
const DONE_BY: readonly [lesson: number, place: number, variant: string][] = [
  [1, 2, 'method'],
  [2, 3, 'system'],
  [3, 4, 'system'],
  [7, 4, 'system'],
  [0, 5, 'system'],
  [5, 6, 'system'],
];

export const teaching: readonly string[] = [
  `alter table courses add column progress text`,
  `create table passes (
    user_id text not null, lesson bigint not null, variant text not null,
    primary key (user_id, lesson, variant))`,
  ...DONE_BY.map(
    ([lesson, place, variant]) =>
      `insert into passes select user_id, ${lesson}, ${variant} from courses where lesson >= ${place}`,
  ),
  `create table trials (user_id text primary key, id text not null, questions text not null, answers text not null, shown_at bigint)`,
  `create table ranks (user_id text primary key, rank text not null, reached_at bigint not null)`,
  `alter table drills add column focus text not null default '{}'`,
  `alter table drills add column answered bigint not null default 0`,
  `alter table attempts add column is_narrow bigint not null default 0`,
  // It holds every column, so that a learner's latest answers are read from one place and not from all over the table.
  `drop index attempts_recent`,
  `create index attempts_recent on attempts (user_id, skill, answered_at, item, method, outcome, elapsed_ms, slip, is_narrow)`,
  `alter table answers add column answered_at bigint not null default 0`,
  // Only the latest get their time, so that a long history upgrades quickly. The rest sort as older.
  `update answers set answered_at = elapsed_ms + (select opened_at from rounds where rounds.id = answers.round_id)
    where round_id in (select id from rounds where opened_at is not null order by opened_at desc limit 20000)`,
  `drop index answers_user`,
  `create index answers_user on answers (user_id, answered_at)`,
  `drop index dailies_user`,
  `create index dailies_user on dailies (user_id, started_at)`,
  `alter table sprints add column answers text`,
  `alter table sprints add column correct bigint`,
  `alter table sprints add column answered_ms bigint`,
  `create index sprints_recent on sprints (user_id, started_at)`,
];
