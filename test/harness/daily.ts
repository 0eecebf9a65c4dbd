import { expect } from 'vitest';
import { DATE_IN_TEXT, solve } from './solve.ts';

export async function playDaily({ client, skip }, who = {}, wrongAt = -1) {
  let seen = await client.press(await client.run('daily', who), 'Start', who);
  const dates = [];
  for (let position = 0; position < 5; position++) {
    dates.push(DATE_IN_TEXT.exec(seen.text)[0]);
    skip(2000);
    seen = await client.press(seen, solve(seen, position === wrongAt ? 1 : 0), who);
    expect(seen).toMatchObject({ isPrivate: true, replaced: true });
  }
  return { dates, result: seen };
}
