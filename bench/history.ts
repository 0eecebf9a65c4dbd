import { sql } from 'kysely';
import { periodsOf } from '../src/support/local-time.ts';
import { median, report, withBot, withDatabase } from './harness.ts';

const [PLAYERS, WARM_UP, REQUESTS] = [1000, 300, 1000];

const upTo = (count) =>
  `with recursive n(i) as (select 0 union all select i + 1 from n where i < ${count - 1})`;

/** One server of 1,000 players, with this many challenge answers, and as many practice answers again. */
function seed(answers: number) {
  const user = `'slack:Up' || (i % ${PLAYERS})`;
  const rounds = answers / 5;
  return [
    `insert into spaces (id, time_zone, secret) values ('slack:T1', 'UTC', 'x')`,
    `${upTo(PLAYERS)} insert into members (space_id, user_id, name) select 'slack:T1', ${user}, 'Player ' || i from n`,
    `${upTo(rounds / 5)} insert into games (id, space_id, channel_id, created_at, kind, rounds, seconds, first_year, last_year,
      calendar, sign, ranked, phase, round_number, idle_rounds, retry_at, ending)
      select 'g' || i, 'slack:T1', 'slack:C1', i, 'date', 5, 30, 1900, 2099, 'gregorian', 'positive', 1, 'over', 5, 0, 0, 'finished' from n`,
    `${upTo(rounds)} insert into rounds (id, game_id, number, year, month, day, closed_at)
      select 'r' || i, 'g' || (i / 5), i % 5 + 1, 1958, 7, 4, i from n`,
    `${upTo(answers)} insert into answers (round_id, user_id, choice, correct, elapsed_ms, points, answered_at) select 'r' || (i / 5), ${user}, 5, 1, 3000 + i % 7919, 500 + i % 499, i from n`,
    ...Object.values(periodsOf(Date.now(), 'UTC')).map(
      (
        period,
      ) => `insert into tallies select 'slack:T1', 'date', '${period}', user_id, sum(points), count(*), sum(correct), sum(elapsed_ms), 0
        from answers group by user_id`,
    ),
    `${upTo(answers)} insert into attempts select ${user},
      case (i / ${PLAYERS}) % 5 when 0 then 'yearshare' when 1 then 'century' when 2 then 'month' when 3 then 'day' else 'date' end,
      i, (i / ${5 * PLAYERS}) % 100, 'odd11', case when i % 11 = 0 then 'wrong' else 'right' end, 3000 + i % 7919, null, 0, null, 1900 + i % 200, 1 + i % 12 from n`,
    'analyze',
  ];
}

async function medianTimes(url: string, answers: number) {
  await withDatabase(url, async (db) => {
    for (const statement of seed(answers)) await sql.raw(statement).execute(db);
  });
  return withBot('slack-socket', { DATABASE_URL: url }, async ({ client, timed }) => {
    const medians = {};
    for (const [command, expected] of [
      ['leaderboard', '1,000 players'],
      ['stats', 'Whole dates'],
    ]) {
      const { text } = await client.run(command, { user: 'p1' });
      if (!text.includes(expected)) throw new Error(`Not the reply that was to be timed: ${text}`);
      const times = [];
      for (let index = 0; index < WARM_UP + REQUESTS; index++) {
        times.push(await timed(client.commandRequest(command, { user: `p${index % PLAYERS}` })));
      }
      medians[command] = median(times.slice(WARM_UP));
    }
    return medians;
  });
}

export async function history(makeDatabase) {
  for (const store of ['SQLite', 'PostgreSQL']) {
    const small = await medianTimes(await makeDatabase(store), 100_000);
    const large = await medianTimes(await makeDatabase(store), 1_000_000);
    for (const command of Object.keys(small)) {
      const ratio = large[command] / small[command];
      const result = `${ratio.toFixed(2)}× (${large[command].toFixed(1)} against ${small[command].toFixed(1)} ms)`;
      report(`\`/${command}\` at 1,000,000 answers against 100,000, ${store}`, result);
    }
  }
}
