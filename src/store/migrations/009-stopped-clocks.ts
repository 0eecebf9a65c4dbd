export const stoppedClocks: readonly string[] = [
  `create table stopped_clocks (
    user_id text not null, clock text not null, stopped_at bigint not null, primary key (user_id, clock)
  )`,
];
