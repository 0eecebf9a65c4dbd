import { createHmac } from 'node:crypto';
import { type Kysely, sql } from 'kysely';

export const hintsAndNames: readonly string[] = [
  `alter table sprints add column look_ups bigint not null default 0`,
  `alter table dailies add column unaided bigint not null default 0`,
  `update dailies set unaided = correct where hints = 0`,
  `alter table attempts add column other_slips text`,
  `alter table members add column handle text`,
  `create index members_namesakes on members (space_id, substr(name, 1, 13))`,
  // A running game waits for players by `seen_round`, which earlier releases did not move on with each answer.
  `update players set seen_round = latest.number from (
    select game_id, user_id, max(number) as number
    from games join rounds on rounds.game_id = games.id join answers on answers.round_id = rounds.id
    where ending is null group by game_id, user_id
  ) as latest
  where players.game_id = latest.game_id and players.user_id = latest.user_id and seen_round < latest.number`,
];

/** The weekdays of a daily's five dates. It repeats the daily's own draw, so that no later change can alter it. */
function dailyAnswers(secret: string, day: string): number[] {
  let draws = 0;
  const random = (limit: number): number =>
    createHmac('sha256', secret).update(`${day}:${draws++}`).digest().readUIntBE(0, 6) % limit;
  const answers: number[] = [];
  while (answers.length < 5) {
    const [year, month, dayOfMonth] = [1900 + random(200), random(12), 1 + random(31)];
    const date = new Date(Date.UTC(year, month, dayOfMonth));
    if (date.getUTCMonth() === month) answers.push(date.getUTCDay());
  }
  return answers;
}

type HintedDaily = Record<'space_id' | 'day' | 'user_id' | 'choices' | 'secret', string> & { hints: number };

/** Marks each daily that took a hint again, since its row does not say which of its answers were right. */
export async function countUnaidedAnswers(db: Kysely<never>): Promise<void> {
  const { rows } = await sql<HintedDaily>`
    select space_id, day, user_id, choices, hints, secret from dailies join spaces on spaces.id = space_id
    where hints <> 0`.execute(db);
  for (const { space_id, day, user_id, choices, hints, secret } of rows) {
    const unaided = dailyAnswers(secret, day).filter(
      (answer, position) => choices[position] === `${answer}` && (hints & (1 << position)) === 0,
    );
    await sql`update dailies set unaided = ${unaided.length}
      where space_id = ${space_id} and day = ${day} and user_id = ${user_id}`.execute(db);
  }
}
