export const workspaceUsers: readonly string[] = [
  `create table workspace_users (
    space_id text not null references spaces on delete cascade, user_id text not null, primary key (space_id, user_id)
  )`,
  `create index workspace_users_user on workspace_users (user_id)`,
  `create table unplaced_users (user_id text primary key)`,
  `insert into unplaced_users select user_id from (
    select id as user_id from users union select user_id from members union select user_id from courses
    union select user_id from trials union select user_id from drills union select user_id from attempts
    union select user_id from sprints
  ) as stored where user_id like 'slack:%'`,
  // A removed Slack workspace was kept for 30 days, and is now kept for 7. This is the difference.
  `update spaces set delete_at = delete_at - 1987200000 where id like 'slack:%' and delete_at is not null`,
];
