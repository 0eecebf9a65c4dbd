export const hosting: readonly string[] = [
  `alter table games add column claimed_by text`,
  `alter table games add column claimed_until bigint not null default 0`,
  `create index games_space on games (space_id)`,
  `alter table spaces add column delete_at bigint`,
  `create index spaces_departed on spaces (delete_at) where delete_at is not null`,
  `create table installations (space_id text primary key, sealed_token text not null, installed_at bigint not null)`,
];
